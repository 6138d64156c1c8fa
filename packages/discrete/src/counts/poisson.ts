import {
  type DensityFunction,
  DiscreteDistribution,
  DiscreteEvaluator,
  type DiscreteLaw,
  densityFunction,
  type Numbers,
  type Policy,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
} from "@dist/core";
import { countableMean, isCount, MAX_MEAN } from "../domains";
import { lawOfMean, poissonMass, poissonTail } from "./poisson-law";

/** The parameter of `Poisson`: a mean from 0 to 9e15. */
export interface PoissonParams {
  readonly mean: number;
}

/** The number of independent events in an interval, from 0 up. */
export class Poisson extends DiscreteDistribution<PoissonParams> {
  constructor(params: PoissonParams, policy?: Policy) {
    const { mean } = readParameters("Poisson", params, ["mean"]);
    super("Poisson", { mean }, countableMean("mean", mean) ?? lawOfMean(mean), policy);
  }
}

function isOrdinary(k: number, lambda: number): boolean {
  return isCount(k) && lambda > 0 && lambda <= MAX_MEAN;
}

const family: RFamily<DiscreteLaw> = {
  name: "pois",
  evaluator: DiscreteEvaluator,
  required: ["lambda"],
  law: (lambda: number) => countableMean("lambda", lambda) ?? lawOfMean(lambda),
  shortcuts: {
    density: (k, _, log, lambda) => (isOrdinary(k, lambda) ? poissonMass(k, lambda, log) : NaN),
    tail: (k, upper, log, lambda) => (isOrdinary(k, lambda) ? poissonTail(k, lambda, upper, log) : NaN),
  },
};

const generalMass = /* @__PURE__ */ densityFunction(family);

// This formula is so short that the dispatch shared by all families would add a quarter to its time.
const mass: typeof generalMass = (k, lambda, options, extra) => {
  const isPlain = typeof k === "number" && typeof lambda === "number" && options === undefined && extra === undefined;
  return isPlain && isOrdinary(k, lambda) ? poissonMass(k, lambda, false) : generalMass(k, lambda, options, extra);
};

/** The Poisson mass, for a mean lambda from 0 to 9e15. */
export const dpois: DensityFunction<[lambda: Numbers]> = mass;
/** The Poisson tail probability, for a mean lambda from 0 to 9e15. */
export const ppois: TailFunction<[lambda: Numbers]> = /* @__PURE__ */ probabilityFunction(family);
/** The Poisson quantile, rounded up, for a mean lambda from 0 to 9e15. */
export const qpois: TailFunction<[lambda: Numbers]> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the Poisson distribution, for a mean lambda from 0 to 9e15. */
export const rpois: RandomFunction<[lambda: Numbers]> = /* @__PURE__ */ randomFunction(family);
