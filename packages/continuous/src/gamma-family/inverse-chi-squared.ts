import {
  above,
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
import { InverseGammaLaw } from "./inverse-gamma";
import { ScaledGammaDistribution } from "./scaled-gamma-distribution";
import { halve, Scaling } from "./scaling";

class InverseChiSquaredLaw extends InverseGammaLaw {
  protected override needsShapeAbove(bound: number): Problem | undefined {
    return above("df", 2 * this.shape, 2 * bound);
  }
}

function inverseChiSquaredLaw(df: number, scale?: number): InverseChiSquaredLaw | Problem {
  const problem = positive("df", df) ?? positive("scale", scale ?? 1);
  if (problem) return problem;
  // The default scale makes df × scale exactly 1, though 1 / df would round.
  return new InverseChiSquaredLaw(
    halve(df),
    scale === undefined ? new Scaling("c/x", 0.5) : new Scaling("c/x", scale, halve(df)),
  );
}

// Kept beside the objects, which are frozen before a subclass can add a field.
const withDefaultScale = /* @__PURE__ */ new WeakSet<object>();

/** The parameters of `InverseChiSquared`, positive and finite. The scale is 1 / df by default. */
export interface InverseChiSquaredParams {
  readonly df: number;
  readonly scale?: number;
}

/**
 * The scaled inverse chi-squared distribution on [0, ∞): InverseGamma(df / 2, df × scale / 2). The default scale
 * gives the law of 1 / χ²; a scale of 1 gives that of df / χ².
 */
export class InverseChiSquared extends ScaledGammaDistribution<Required<InverseChiSquaredParams>> {
  declare readonly df: number;
  declare readonly scale: number;

  constructor(params: InverseChiSquaredParams, policy?: Policy) {
    const { df, scale } = readParameters("InverseChiSquared", params, ["df"], ["scale"]);
    super("InverseChiSquared", { df, scale: scale ?? 1 / df }, inverseChiSquaredLaw(df, scale), policy);
    if (scale === undefined) withDefaultScale.add(this);
  }

  /** Whether the scale was left at 1 / df, and so moves with `df`. */
  get hasDefaultScale(): boolean {
    return withDefaultScale.has(this);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "invchisq",
  evaluator: ContinuousEvaluator,
  required: ["df"],
  optional: ["scale"],
  law: inverseChiSquaredLaw,
};

/** The inverse chi-squared density, for df > 0 and scale > 0 (1 / df by default). */
export const dinvchisq: DensityFunction<[df: Numbers], "scale"> = /* @__PURE__ */ densityFunction(family);
/** The inverse chi-squared tail probability, for df > 0 and scale > 0 (1 / df by default). */
export const pinvchisq: TailFunction<[df: Numbers], "scale"> = /* @__PURE__ */ probabilityFunction(family);
/** The inverse chi-squared quantile, for df > 0 and scale > 0 (1 / df by default). */
export const qinvchisq: TailFunction<[df: Numbers], "scale"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the inverse chi-squared distribution, for df > 0 and scale > 0 (1 / df by default). */
export const rinvchisq: RandomFunction<[df: Numbers], "scale"> = /* @__PURE__ */ randomFunction(family);
