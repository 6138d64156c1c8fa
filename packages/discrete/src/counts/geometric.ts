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
import { successChance } from "../domains";
import { lawOfFirstSuccess } from "./geometric-law";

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
};

/** The geometric mass, for prob in (0, 1]. */
export const dgeom: DensityFunction<[prob: Numbers]> = /* @__PURE__ */ densityFunction(family);
/** The geometric tail probability, for prob in (0, 1]. */
export const pgeom: TailFunction<[prob: Numbers]> = /* @__PURE__ */ probabilityFunction(family);
/** The geometric quantile, rounded up, for prob in (0, 1]. */
export const qgeom: TailFunction<[prob: Numbers]> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the geometric distribution, for prob in (0, 1]. */
export const rgeom: RandomFunction<[prob: Numbers]> = /* @__PURE__ */ randomFunction(family);
