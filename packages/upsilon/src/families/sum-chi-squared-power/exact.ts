/** The sums of powers of chi-squares that have an exact law. */
import type { ContinuousLaw } from "@dist/core";
import { type BaseLaw, MonotoneLaw } from "@dist/special-functions/internal";
import { logOf, scaled, wide } from "@dist/special-functions/kernels";
import { DF, NCP } from "../../shared/domains";
import { productLaw } from "../../shared/products/log-sum-law";
import { QuadraticLaw } from "../generalized-chi-squared/law";
import type { PowerTerm } from "./cumulants";

/** The law of shift + Y, where the support of Y ends nowhere but at 0. */
function shifted(law: BaseLaw, shift: number): ContinuousLaw {
  if (shift === 0) return law;
  return new MonotoneLaw(law, {
    low: law.low + shift,
    high: law.high + shift,
    forward: (y) => y + shift,
    backward: (x) => wide(x).minus(shift),
    jacobian: () => scaled(1),
    densityAtEnd: () => scaled(law.pdf(0)),
  });
}

/** The law of shift + Σ terms, none of them constant, if all have the power 1 or there is only one. */
export function exactLaw(terms: readonly PowerTerm[], shift: number): ContinuousLaw | undefined {
  if (terms.length === 0) return undefined;
  if (terms.every(({ pow }) => pow === 1)) return shifted(new QuadraticLaw(terms, 0), shift);
  const [{ weight, df, ncp, pow }] = terms;
  if (terms.length > 1 || df < DF.low || df > DF.high || ncp > NCP.high) return undefined;
  return shifted(productLaw([{ weight: pow, df, ncp }], logOf(Math.abs(weight)), Math.sign(weight)), shift);
}
