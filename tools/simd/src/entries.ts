/**
 * Where compiled formulas start. These functions are bundled with the library, and the interpreter runs them. They ask a
 * law just as the fast path of R's functions does, and give NaN where that would turn to the general path.
 */
import type { ContinuousLaw, Family, Law } from "@dist/core";
import { intervalOf } from "../../../packages/core/src/family/parameter";
import { complementIf } from "../../../packages/core/src/numerics/sides";
import { admits, type Bounds, boundsOf, isInside } from "../../../packages/core/src/r/bounds";
import type { Formula } from "./targets";

/** The bounds of a family's parameters. */
export function boundsOfFamily(family: Family): Bounds[] {
  return boundsOf(Object.values(family.params).map(intervalOf));
}

/** The law of these parameters, if they are plainly valid. */
export function lawOfRow(family: Family, bounds: Bounds[], first?: number, second?: number, third?: number): unknown {
  return admits(bounds, first, second, third) && family.law(first, second, third);
}

/** A law's formula, at a point inside its support or at a probability up to 1/2. */
export function askLaw(law: Law, isDiscrete: boolean, formula: Formula, x: number, upper: boolean): number {
  if (formula === "inverse") return (law as ContinuousLaw).inverse(x, upper);
  // The high end has a mass, though no upper tail.
  const high = isDiscrete && formula !== "tail" ? law.high + 1 : law.high;
  return isInside(x, law.low, high, isDiscrete) ? law[formula](x, upper) : NaN;
}

/** The answer of a d, p or q function for one row, from what `lawOfRow` gave. */
export function askRow(
  law: Law | string | false,
  isDiscrete: boolean,
  formula: Formula,
  x: number,
  isLower: boolean,
): number {
  if (typeof law !== "object") return NaN;
  // Adding 0 turns -0 into a count.
  if (formula !== "inverse") return askLaw(law, isDiscrete, formula, x + 0, !isLower);
  return x > 0 && x < 1 ? askLaw(law, isDiscrete, formula, complementIf(x > 0.5, x), x > 0.5 === isLower) : NaN;
}
