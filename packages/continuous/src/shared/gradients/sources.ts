/**
 * The two places where a distribution's score can stand. A user's law has it as a method. Our families keep it in a
 * module beside the law, so that a bundle without gradients leaves it out. Both give the engine a `LawDerivatives`.
 */

import { type ContinuousDistribution, type ContinuousLaw, lawOf, type Numbers } from "@dist/core";
import { entryOfFamily, layoutOf, noGradients, partialsByName } from "@dist/special-functions/internal";
import { FAMILY_GRADIENTS } from "../../families/gradients";
import { formulasOf, type LawDerivatives } from "./protocol";
import { signed } from "./signed";

type NamedPartials = Readonly<Record<string, Numbers>>;

/** A user's law, as `docs/gradients.md` describes it. */
interface ScoredLaw extends ContinuousLaw {
  /** The derivatives of the log density in `x` and in each real parameter, by name. */
  score(x: number): NamedPartials;
  /** The derivatives of the high end of the support, or of the low one, in each real parameter. By default, 0. */
  endGradient?(upper: boolean): NamedPartials;
}

/** The derivatives of a member of one of this package's families, or nothing for any other distribution. */
export function listedDerivatives(d: ContinuousDistribution): LawDerivatives | undefined {
  return entryOfFamily(FAMILY_GRADIENTS, d)?.derivatives(d, formulasOf(lawOf(d)));
}

/** The derivatives that a law states by name in its own methods. It throws a `TypeError` if the law has no score. */
export function derivativesFromMethods(owner: string, d: ContinuousDistribution): LawDerivatives {
  const law = lawOf(d) as ScoredLaw;
  if (typeof law.score !== "function") throw noGradients(owner, d, "x", FAMILY_GRADIENTS);
  const layout = layoutOf(owner, d, "x");
  const endGradient = law.endGradient?.bind(law);
  return {
    score: (x) => partialsByName(owner, layout, law.score(x)).map((partial) => signed(partial)),
    endGradient: endGradient && ((upper) => partialsByName(owner, layout.slice(1), endGradient(upper))),
  };
}
