import {
  atLeast,
  type DensityFunction,
  type DensityOptions,
  DiscreteDistribution,
  DiscreteEvaluator,
  type DiscreteLaw,
  densityFunction,
  finite,
  type Numbers,
  type Policy,
  type Problem,
  positive,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RandomOptions,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
  type TailOptions,
} from "@dist/core";
import { addWide, carry, divideWide, MIN_NORMAL } from "@dist/special-functions/kernels";
import { countableMean, successChance } from "../domains";
import { lawOfFirstSuccess } from "./geometric-law";
import { NegativeBinomialLaw } from "./negative-binomial-law";
import { lawOfMean } from "./poisson-law";

function lawOfSuccesses(r: number, p: number): DiscreteLaw | Problem {
  if (r === 0 || p === 1) return lawOfMean(0);
  if (r === 1) return lawOfFirstSuccess(p);
  const q = 1 - p;
  return countableMean("the mean", (r * q) / p) ?? new NegativeBinomialLaw(r, p, 0, q, 1 - q - p);
}

/** The parameters of `NegativeBinomial`. The mean, successes × (1 - p) / p, is at most 9e15. */
export interface NegativeBinomialParams {
  /** How many successes to wait for: any positive number, whole or not. */
  readonly successes: number;
  /** The chance of a success, in (0, 1]. */
  readonly p: number;
}

/** The number of failures before a given number of successes, from 0 up. */
export class NegativeBinomial extends DiscreteDistribution<NegativeBinomialParams> {
  declare readonly successes: number;
  declare readonly p: number;

  constructor(params: NegativeBinomialParams, policy?: Policy) {
    const { successes, p } = readParameters("NegativeBinomial", params, ["successes", "p"]);
    const law = positive("successes", successes) ?? successChance("p", p) ?? lawOfSuccesses(successes, p);
    super("NegativeBinomial", { successes, p }, law, policy);
  }
}

function lawOfSizeAndMean(size: number, mu: number): DiscreteLaw | Problem {
  if (size === 0 || mu === 0) return lawOfMean(0);
  // Beyond this size no double tells it from a Poisson law, at any count up to 2^53.
  if (size > 1e50) return lawOfMean(mu);
  const sum = addWide(size, 0, mu, 0);
  const sumLow = carry.low;
  const p = divideWide(size, 0, sum, sumLow);
  const pLow = carry.low;
  const q = divideWide(mu, 0, sum, sumLow);
  return (
    atLeast("the ratio of size and mu", Math.min(p, q), MIN_NORMAL) ??
    new NegativeBinomialLaw(size, p, pLow, q, carry.low)
  );
}

const byChance: RFamily<DiscreteLaw> = {
  name: "nbinom",
  evaluator: DiscreteEvaluator,
  required: ["size", "prob"],
  law: (size: number, prob: number) =>
    atLeast("size", size, 0) ?? finite("size", size) ?? successChance("prob", prob) ?? lawOfSuccesses(size, prob),
};

const byMean: RFamily<DiscreteLaw> = {
  name: "nbinom",
  evaluator: DiscreteEvaluator,
  required: ["size"],
  optional: ["mu"],
  law: (size: number, mu?: number) => {
    if (mu === undefined) throw new TypeError("nbinom: give prob after size, or mu in the options");
    return atLeast("size", size, 0) ?? countableMean("mu", mu) ?? lawOfSizeAndMean(size, mu);
  },
};

/** R takes `prob` or `mu`. Here the third argument tells: it is `prob`, or else the options, with `mu` among them. */
function eitherForm(make: typeof densityFunction): ReturnType<typeof densityFunction> {
  const withChance = make(byChance);
  const withMean = make(byMean);
  return (x, size, third, fourth, fifth) => {
    const isOptions = typeof third === "object" && third !== null && "mu" in third;
    return isOptions ? withMean(x, size, third, fourth) : withChance(x, size, third, fourth, fifth);
  };
}

type ByChance = [size: Numbers, prob: Numbers];

/** The form of a d, p or q function that takes the mean. */
interface ByMean<Flags> {
  (x: number, size: number, options: { readonly mu: number } & Flags): number;
  (x: Numbers, size: Numbers, options: { readonly mu: Numbers } & Flags): Float64Array;
}

type DrawsByMean = (n: Numbers, size: Numbers, options: { readonly mu: Numbers } & RandomOptions) => Float64Array;

/** The negative binomial mass, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const dnbinom: DensityFunction<ByChance> & ByMean<DensityOptions> = /* @__PURE__ */ eitherForm(densityFunction);
/** The negative binomial tail probability, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const pnbinom: TailFunction<ByChance> & ByMean<TailOptions> = /* @__PURE__ */ eitherForm(probabilityFunction);
/** The negative binomial quantile, rounded up, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const qnbinom: TailFunction<ByChance> & ByMean<TailOptions> = /* @__PURE__ */ eitherForm(quantileFunction);
/** Draws from the negative binomial distribution, for size >= 0 and either prob in (0, 1] or the mean, as `{ mu }`. */
export const rnbinom: RandomFunction<ByChance> & DrawsByMean = /* @__PURE__ */ eitherForm(randomFunction);
