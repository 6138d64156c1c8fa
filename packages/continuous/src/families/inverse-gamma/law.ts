import { above, type ContinuousLaw, type Problem, type RandomSource } from "@dist/core";
import { exp, log, logMinusDigamma, MIN_NORMAL, scaledExp } from "@dist/special-functions/kernels";
import { ScaledGammaLaw, stirlingEntropy } from "../../shared/scaled-gamma/law";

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
