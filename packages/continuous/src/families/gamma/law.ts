import { atLeast, type ContinuousLaw, type Problem, type RandomSource } from "@dist/core";
import { addWide, carry } from "@dist/special-functions/internal";
import { log, logMinusDigamma, scaledExp } from "@dist/special-functions/kernels";
import { ScaledGammaLaw, stirlingEntropy } from "../../shared/scaled-gamma/law";

/** The formulas of the gamma distribution: cdf P(shape, x / scale). */
export class GammaLaw extends ScaledGammaLaw implements ContinuousLaw {
  sample(source: RandomSource): number {
    const { sampler } = this;
    const scale = this.timesScale(1);
    if (scale < Infinity) return sampler.draw(source, scale);
    // A subnormal rate has no reciprocal.
    const base = sampler.base(source);
    const logBoost = sampler.logBoost(source);
    return scaledExp(base, addWide(-log(this.scaling.value), -carry.low, logBoost, 0), carry.low);
  }

  mean(): number {
    return this.timesScale(this.shape);
  }

  variance(): number {
    return this.timesScale(this.mean());
  }

  standardDeviation(): number {
    return this.timesScale(Math.sqrt(this.shape));
  }

  skewness(): number {
    return 2 / Math.sqrt(this.shape);
  }

  kurtosisExcess(): number {
    return 6 / this.shape;
  }

  mode(): number | Problem {
    return atLeast("shape", this.shape, 1) ?? this.timesScale(this.shape - 1);
  }

  entropy(): number {
    const { operation, value } = this.scaling;
    const logScale = operation === "x/c" ? log(value) : -log(value);
    return logScale + stirlingEntropy(this.shape) + (this.shape - 1) * logMinusDigamma(this.shape);
  }

  protected densityAtZero(): number {
    return this.shape < 1 ? Infinity : this.shape > 1 ? 0 : this.hazardAtInfinity();
  }

  protected hazardAtInfinity(): number {
    return this.scaling.operation === "x/c" ? 1 / this.scaling.value : this.scaling.value;
  }

  private timesScale(x: number): number {
    return this.scaling.operation === "x/c" ? x * this.scaling.value : x / this.scaling.value;
  }
}
