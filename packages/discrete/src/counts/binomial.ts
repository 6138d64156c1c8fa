import {
  classOf,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  randomOf,
} from "@dist/core";
import { isCount } from "../domains";
import { lawOfHugeTrials } from "../huge/binomial";
import { binomialMass, binomialTail, lawOfTrials } from "./binomial-law";

function isOrdinary(k: number, n: number, p: number): boolean {
  return isCount(k) && isCount(n) && k < n && p > 0 && p < 1;
}

const binomial = /* @__PURE__ */ defineDiscreteFamily({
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
  shortcuts: {
    density: (k, _, log, n, p) => (isOrdinary(k, n, p) ? binomialMass(k, n, p, log) : NaN),
    tail: (k, upper, log, n, p) => (isOrdinary(k, n, p) ? binomialTail(k, n, p, upper, log) : NaN),
  },
});

/** The parameters of `Binomial`. */
export type BinomialParams = ParamsOf<typeof binomial>;

/** The number of successes in independent trials, from 0 to `trials`. */
export class Binomial extends /* @__PURE__ */ classOf(binomial) {}

/** The binomial mass, for a whole size and prob in [0, 1]. */
export const dbinom = /* @__PURE__ */ densityOf(binomial);
/** The binomial tail probability, for a whole size and prob in [0, 1]. */
export const pbinom = /* @__PURE__ */ probabilityOf(binomial);
/** The binomial quantile, rounded up, for a whole size and prob in [0, 1]. */
export const qbinom = /* @__PURE__ */ quantileOf(binomial);
/** Draws from the binomial distribution, for a whole size and prob in [0, 1]. */
export const rbinom = /* @__PURE__ */ randomOf(binomial);
