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
  type RandomSource,
  type RFamily,
  randomFunction,
  readParameters,
  type TailFunction,
} from "@dist/core";
import { exp, log, logMinusDigamma, MIN_NORMAL, scaledExp } from "@dist/special-functions/kernels";
import { ScaledGammaDistribution } from "./scaled-gamma-distribution";
import { ScaledGammaLaw, stirlingEntropy } from "./scaled-gamma-law";
import { Scaling } from "./scaling";
import { quickDensity, quickTail } from "./shortcuts";

/** The formulas of the inverse gamma distribution: cdf Q(shape, scale / x). */
export class InverseGammaLaw extends ScaledGammaLaw implements ContinuousLaw {
  sample(source: RandomSource): number {
    const { sampler } = this;
    const base = sampler.base(source);
    const draw = this.scaleOver(base);
    if (this.shape >= 1) return draw;
    if (draw >= MIN_NORMAL) return scaledExp(draw, -sampler.logBoost(source), 0);
    // The boost may bring back what has underflowed.
    return exp(this.logScale() - log(base) - sampler.logBoost(source));
  }

  mean(): number | Problem {
    return this.needsShapeAbove(1) ?? this.scaleOver(this.shape - 1);
  }

  variance(): number | Problem {
    const mean = this.scaleOver(this.shape - 1);
    return this.needsShapeAbove(2) ?? mean * (mean / (this.shape - 2));
  }

  standardDeviation(): number | Problem {
    return this.needsShapeAbove(2) ?? this.scaleOver(this.shape - 1) / Math.sqrt(this.shape - 2);
  }

  skewness(): number | Problem {
    return this.needsShapeAbove(3) ?? (4 * Math.sqrt(this.shape - 2)) / (this.shape - 3);
  }

  kurtosisExcess(): number | Problem {
    return this.needsShapeAbove(4) ?? (30 + 24 / (this.shape - 3)) / (this.shape - 4);
  }

  mode(): number {
    return this.scaleOver(this.shape + 1);
  }

  entropy(): number {
    return (
      this.logScale() -
      2 * log(this.shape) +
      stirlingEntropy(this.shape) +
      (this.shape + 1) * logMinusDigamma(this.shape)
    );
  }

  protected densityAtZero(): number {
    return 0;
  }

  protected hazardAtInfinity(): number {
    return 0;
  }

  protected needsShapeAbove(bound: number): Problem | undefined {
    return above("shape", this.shape, bound);
  }

  private logScale(): number {
    return log(this.scaling.value) + log(this.scaling.factor);
  }

  private scaleOver(x: number): number {
    const { value, factor } = this.scaling;
    return factor === 1 ? value / x : value * (factor / x);
  }
}

function inverseGammaLaw(shape: number, scale = 1): InverseGammaLaw | Problem {
  return positive("shape", shape) ?? positive("scale", scale) ?? new InverseGammaLaw(shape, new Scaling("c/x", scale));
}

/** The parameters of `InverseGamma`, positive and finite. Both are 1 by default. */
export interface InverseGammaParams {
  readonly shape?: number;
  readonly scale?: number;
}

/** The inverse gamma distribution on [0, ∞): the law of scale / G, where G is Gamma(shape, 1). */
export class InverseGamma extends ScaledGammaDistribution<Required<InverseGammaParams>> {
  declare readonly shape: number;
  declare readonly scale: number;

  constructor(params: InverseGammaParams = {}, policy?: Policy) {
    const { shape = 1, scale = 1 } = readParameters("InverseGamma", params, [], ["shape", "scale"]);
    super("InverseGamma", { shape, scale }, inverseGammaLaw(shape, scale), policy);
  }
}

const family: RFamily<ContinuousLaw> = {
  name: "invgamma",
  evaluator: ContinuousEvaluator,
  required: ["shape"],
  optional: ["scale"],
  law: inverseGammaLaw,
  shortcuts: {
    density: (x, _, log, shape, scale = 1) => quickDensity(x, log, shape, "c/x", scale),
    tail: (x, upper, log, shape, scale = 1) => quickTail(x, !upper, log, shape, "c/x", scale),
  },
};

/** The inverse gamma density, for a positive shape and scale. */
export const dinvgamma: DensityFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ densityFunction(family);
/** The inverse gamma tail probability, for a positive shape and scale. */
export const pinvgamma: TailFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ probabilityFunction(family);
/** The inverse gamma quantile, for a positive shape and scale. */
export const qinvgamma: TailFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ quantileFunction(family);
/** Draws from the inverse gamma distribution, for a positive shape and scale. */
export const rinvgamma: RandomFunction<[shape: Numbers], "scale"> = /* @__PURE__ */ randomFunction(family);
