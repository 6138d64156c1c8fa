import {
  above,
  type ContinuousLaw,
  classOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  type RandomSource,
  randomOf,
} from "@dist/core";
import { exp, log, logMinusDigamma, MIN_NORMAL, scaledExp } from "@dist/special-functions/kernels";
import { positivePoint } from "../../shared/limits";
import { ScaledGammaLaw, stirlingEntropy } from "../../shared/scaled-gamma/law";
import { Scaling } from "../../shared/scaled-gamma/scaling";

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

const kept = /* @__PURE__ */ new InverseGammaLaw(1, /* @__PURE__ */ new Scaling("c/x", 1));

/** The descriptor of `InverseGamma`. */
export const inverseGamma = /* @__PURE__ */ defineFamily({
  name: "InverseGamma",
  r: "invgamma",
  params: {
    /** The power at which the upper tail falls: positive, and 1 by default. */
    shape: { domain: "positive", default: 1 },
    /** Positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (shape: number, scale: number) => new InverseGammaLaw(shape, new Scaling("c/x", scale)),
  limit: (shape, scale) => positivePoint(scale / shape),
  reuse: (shape, scale) => kept.moveTo(shape, "c/x", scale, 1),
});

/** The parameters of `InverseGamma`. */
export type InverseGammaParams = ParamsOf<typeof inverseGamma>;

/** The inverse gamma distribution on [0, ∞): the law of scale / G, where G is Gamma(shape, 1). */
export class InverseGamma extends /* @__PURE__ */ classOf(inverseGamma) {}

/** In R's functions the shape has no default. */
const withShape = /* @__PURE__ */ (() =>
  defineFamily({ ...inverseGamma, params: { ...inverseGamma.params, shape: { domain: "positive" } } }))();

/** The inverse gamma density, for a positive shape and scale. */
export const dinvgamma = /* @__PURE__ */ densityOf(withShape);
/** The inverse gamma tail probability, for a positive shape and scale. */
export const pinvgamma = /* @__PURE__ */ probabilityOf(withShape);
/** The inverse gamma quantile, for a positive shape and scale. */
export const qinvgamma = /* @__PURE__ */ quantileOf(withShape);
/** Draws from the inverse gamma distribution, for a positive shape and scale. */
export const rinvgamma = /* @__PURE__ */ randomOf(withShape);
