/** The doubly non-central beta distribution, as a monotone map of the logarithm of a ratio of chi-squares. */
import {
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { MonotoneLaw } from "@dist/special-functions/internal";
import { exp, logOf, scaled, wide } from "@dist/special-functions/kernels";
import { RATIO_PARAMS, termsOf } from "../../shared/products/chi-squared-ratio";
import { LogSumLaw } from "../../shared/products/log-sum-law";

/** X₁ / (X₁ + X₂) is the logistic function of log(X₁ / X₂). */
function betaLaw(df1: number, df2: number, ncp1: number, ncp2: number): MonotoneLaw {
  const logOdds = new LogSumLaw(termsOf({ df1, df2, ncp1, ncp2 }));
  return new MonotoneLaw(logOdds, {
    low: 0,
    high: 1,
    forward: (y) => (y < 0 ? exp(y) / (1 + exp(y)) : 1 - exp(-y) / (1 + exp(-y))),
    backward: (x) => logOf(x).minus(wide(-x).log1p()),
    jacobian: (x) => scaled(1 / (1 - x)).over(x),
    densityAtEnd: (isHigh) => logOdds.densityOfExponential(isHigh),
  });
}

const doublyNoncentralBeta = /* @__PURE__ */ defineFamily({ name: "dnbeta", params: RATIO_PARAMS, law: betaLaw });

/** The density of X₁ / (X₁ + X₂), for X₁ = χ²(df1, ncp1) and X₂ = χ²(df2, ncp2), with parameters as for `ddnf`. */
export const ddnbeta: DensityOf<typeof doublyNoncentralBeta> = /* @__PURE__ */ densityOf(doublyNoncentralBeta);
/** The doubly non-central beta tail probability, for parameters as for `ddnbeta`. */
export const pdnbeta: TailOf<typeof doublyNoncentralBeta> = /* @__PURE__ */ probabilityOf(doublyNoncentralBeta);
/** The doubly non-central beta quantile, for parameters as for `ddnbeta`. */
export const qdnbeta: TailOf<typeof doublyNoncentralBeta> = /* @__PURE__ */ quantileOf(doublyNoncentralBeta);
/** Draws from the doubly non-central beta distribution, for parameters as for `ddnbeta`. */
export const rdnbeta: RandomOf<typeof doublyNoncentralBeta> = /* @__PURE__ */ randomOf(doublyNoncentralBeta);
