import {
  type DensityFunction,
  DiscreteDistribution,
  DiscreteEvaluator,
  type DiscreteLaw,
  densityFunction,
  type Numbers,
  type Policy,
  type Problem,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
  within,
} from "@dist/core";
import { count, isCount, nearCount } from "../domains";
import { binomialMass, binomialTail, lawOfTrials } from "./binomial-law";

/** The parameters of `Binomial`: a whole number of trials up to 2^53 - 1, and the chance p of a success, in [0, 1]. */
export interface BinomialParams {
  readonly trials: number;
  readonly p: number;
}

/** The number of successes in independent trials, from 0 to `trials`. */
export class Binomial extends DiscreteDistribution<BinomialParams> {
  declare readonly trials: number;
  declare readonly p: number;

  constructor(params: BinomialParams, policy?: Policy) {
    const { trials, p } = readParameters("Binomial", params, ["trials", "p"]);
    super("Binomial", { trials, p }, count("trials", trials) ?? within("p", p, 0, 1) ?? lawOfTrials(trials, p), policy);
  }
}

function sizeLaw(size: number, prob: number): DiscreteLaw | Problem {
  const trials = nearCount(size);
  return count("size", trials) ?? within("prob", prob, 0, 1) ?? lawOfTrials(trials, prob);
}

function isOrdinary(k: number, n: number, p: number): boolean {
  return isCount(k) && isCount(n) && k < n && p > 0 && p < 1;
}

const family: RFamily<DiscreteLaw> = {
  name: "binom",
  evaluator: DiscreteEvaluator,
  required: ["size", "prob"],
  law: sizeLaw,
  shortcuts: {
    density: (k, _, log, n, p) => (isOrdinary(k, n, p) ? binomialMass(k, n, p, log) : NaN),
    tail: (k, upper, log, n, p) => (isOrdinary(k, n, p) ? binomialTail(k, n, p, upper, log) : NaN),
  },
};

/** The binomial mass, for a whole size and prob in [0, 1]. */
export const dbinom: DensityFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ densityFunction(family);
/** The binomial tail probability, for a whole size and prob in [0, 1]. */
export const pbinom: TailFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ probabilityFunction(family);
/** The binomial quantile, rounded up, for a whole size and prob in [0, 1]. */
export const qbinom: TailFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the binomial distribution, for a whole size and prob in [0, 1]. */
export const rbinom: RandomFunction<[size: Numbers, prob: Numbers]> = /* @__PURE__ */ randomFunction(family);
