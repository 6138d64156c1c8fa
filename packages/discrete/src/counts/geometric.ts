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
import { isCount, successChance } from "../domains";
import { geometricMass, geometricTail, lawOfFirstSuccess, locateGeometric } from "./geometric-law";

/** The parameter of `Geometric`: the chance p of a success, in (0, 1]. */
export interface GeometricParams {
  readonly p: number;
}

/** The number of failures before the first success, from 0 up. */
export class Geometric extends DiscreteDistribution<GeometricParams> {
  declare readonly p: number;

  constructor(params: GeometricParams, policy?: Policy) {
    const { p } = readParameters("Geometric", params, ["p"]);
    super("Geometric", { p }, successChance("p", p) ?? lawOfFirstSuccess(p), policy);
  }
}

const family: RFamily<DiscreteLaw> = {
  name: "geom",
  evaluator: DiscreteEvaluator,
  required: ["prob"],
  law: (prob: number) => successChance("prob", prob) ?? lawOfFirstSuccess(prob),
  shortcuts: {
    density: (k, _, log, p) => (isCount(k) && p > 0 && p < 1 ? geometricMass(k, p, log) : NaN),
    tail: (k, upper, log, p) => (isCount(k) && p > 0 && p < 1 ? geometricTail(k, p, upper, log) : NaN),
    inverse: (tail, upper, log, p) =>
      !log && tail > 0 && tail < 1 && p > 0 && p < 1 ? locateGeometric(tail, p, upper) : NaN,
  },
};

/** The geometric mass, for prob in (0, 1]. */
export const dgeom: DensityFunction<[prob: Numbers]> = /* @__PURE__ */ densityFunction(family);
/** The geometric tail probability, for prob in (0, 1]. */
export const pgeom: TailFunction<[prob: Numbers]> = /* @__PURE__ */ probabilityFunction(family);
/** The geometric quantile, rounded up, for prob in (0, 1]. */
export const qgeom: TailFunction<[prob: Numbers]> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the geometric distribution, for prob in (0, 1]. */
export const rgeom: RandomFunction<[prob: Numbers]> = /* @__PURE__ */ randomFunction(family);
