import {
  type DensityOf,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { drawRows } from "./draw-rows";
import { estimator } from "./estimate";
import { lawOfHugeTrials } from "./huge-law";
import { keptWith, lawOfTrials } from "./law";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The descriptor of `Binomial`. */
export const binomial = /* @__PURE__ */ defineDiscreteFamily({
  name: "Binomial",
  r: "binom",
  params: {
    /** How many trials there are: a whole number up to 2^53 - 1. */
    trials: { domain: "count", r: "size" },
    /** The chance of a success, in [0, 1]. */
    p: { domain: "chance", r: "prob" },
  },
  law: (size: number, prob: number) => lawOfTrials(size, prob),
  limit: lawOfHugeTrials,
  reuse: keptWith,
  loops: { sample: drawRows, takesWholeColumns: true },
});

/** The parameters of `Binomial`. */
export type BinomialParams = ParamsOf<typeof binomial>;

/** The number of successes in independent trials, from 0 to `trials`. */
export class Binomial extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(binomial), estimator) {}

const inR = /* @__PURE__ */ simd.addTo(binomial);

/** The binomial mass, for a whole size and prob in [0, 1]. */
export const dbinom: DensityOf<typeof inR> = /* @__PURE__ */ densityOf(inR);
/** The binomial tail probability, for a whole size and prob in [0, 1]. */
export const pbinom: TailOf<typeof binomial> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(binomial));
/** The binomial quantile, rounded up, for a whole size and prob in [0, 1]. */
export const qbinom: TailOf<typeof binomial> = /* @__PURE__ */ quantileOf(binomial);
/** Draws from the binomial distribution, for a whole size and prob in [0, 1]. */
export const rbinom: RandomOf<typeof binomial> = /* @__PURE__ */ randomOf(binomial);
