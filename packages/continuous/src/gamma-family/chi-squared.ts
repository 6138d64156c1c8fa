import {
  atLeast,
  ContinuousEvaluator,
  type ContinuousLaw,
  type DensityFunction,
  densityFunction,
  type Numbers,
  type Policy,
  type Problem,
  positive,
  probabilityFunction,
  quantileFunction,
  type RandomFunction,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
} from "@dist/core";
import { GammaLaw } from "./gamma";
import { ScaledGammaDistribution } from "./scaled-gamma-distribution";
import { halve, Scaling } from "./scaling";
import { quickDensity, quickTail } from "./shortcuts";

class ChiSquaredLaw extends GammaLaw {
  override mode(): number | Problem {
    return atLeast("df", 2 * this.shape, 2) ?? super.mode();
  }
}

function chiSquaredLaw(df: number): ChiSquaredLaw | Problem {
  return positive("df", df) ?? new ChiSquaredLaw(halve(df), new Scaling("x/c", 2));
}

/** The parameter of `ChiSquared`: the degrees of freedom, positive and finite but not necessarily whole. */
export interface ChiSquaredParams {
  readonly df: number;
}

/** The chi-squared distribution on [0, ∞): Gamma(df / 2, 2). */
export class ChiSquared extends ScaledGammaDistribution<ChiSquaredParams> {
  declare readonly df: number;

  constructor(params: ChiSquaredParams, policy?: Policy) {
    const { df } = readParameters("ChiSquared", params, ["df"]);
    super("ChiSquared", { df }, chiSquaredLaw(df), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "chisq",
  evaluator: ContinuousEvaluator,
  required: ["df"],
  law: chiSquaredLaw,
  shortcuts: {
    density: (x, _, log, df) => quickDensity(x, log, df / 2, "x/c", 2),
    tail: (x, upper, log, df) => quickTail(x, upper, log, df / 2, "x/c", 2),
  },
};

/** The chi-squared density, for df > 0. */
export const dchisq: DensityFunction<[df: Numbers]> = /* @__PURE__ */ densityFunction(family);
/** The chi-squared tail probability, for df > 0. */
export const pchisq: TailFunction<[df: Numbers]> = /* @__PURE__ */ probabilityFunction(family);
/** The chi-squared quantile, for df > 0. */
export const qchisq: TailFunction<[df: Numbers]> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the chi-squared distribution, for df > 0. */
export const rchisq: RandomFunction<[df: Numbers]> = /* @__PURE__ */ randomFunction(family);
