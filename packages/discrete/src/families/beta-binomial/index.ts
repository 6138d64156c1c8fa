import type { DiscreteLaw, ParamsOf } from "@dist/core";
import {
  type DensityOf,
  defineDiscreteFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { PointMass } from "../../shared/point-mass";
import { estimator } from "./estimate";
import { BetaBinomialLaw } from "./law";

const SHAPE = { low: 1e-300, high: 1e300 };

/** The descriptor of `BetaBinomial`. */
export const betaBinomial = /* @__PURE__ */ defineDiscreteFamily({
  name: "BetaBinomial",
  r: "betabinom",
  params: {
    /** The number of trials: a whole number from 0 to 10,000,000. */
    trials: { domain: { low: 0, high: 1e7, whole: true }, r: "size" },
    /** The first shape of the beta law of the chance, which favours success: from 1e-300 to 1e300. */
    alpha: { domain: SHAPE },
    /** The second shape, which favours failure: from 1e-300 to 1e300. */
    beta: { domain: SHAPE },
  },
  law: (size: number, alpha: number, beta: number): DiscreteLaw =>
    size > 0 ? new BetaBinomialLaw(size, alpha, beta) : new PointMass(0),
});

/** The parameters of `BetaBinomial`. */
export type BetaBinomialParams = ParamsOf<typeof betaBinomial>;

/** The successes, from 0 to `trials`, in trials that share one chance drawn from a beta distribution. */
export class BetaBinomial extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(betaBinomial),
  estimator,
) {}

/** The beta-binomial mass, for a whole size up to 1e7 and shapes from 1e-300 to 1e300. */
export const dbetabinom: DensityOf<typeof betaBinomial> = /* @__PURE__ */ densityOf(betaBinomial);
/** The beta-binomial tail probability, for a whole size up to 1e7 and shapes from 1e-300 to 1e300. */
export const pbetabinom: TailOf<typeof betaBinomial> = /* @__PURE__ */ probabilityOf(betaBinomial);
/** The beta-binomial quantile, rounded up, for a whole size up to 1e7 and shapes from 1e-300 to 1e300. */
export const qbetabinom: TailOf<typeof betaBinomial> = /* @__PURE__ */ quantileOf(betaBinomial);
/** Draws from the beta-binomial distribution, for a whole size up to 1e7 and shapes from 1e-300 to 1e300. */
export const rbetabinom: RandomOf<typeof betaBinomial> = /* @__PURE__ */ randomOf(betaBinomial);
