import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import {
  EULER,
  LocationScaleLaw,
  logOf,
  normalDensityAt,
  sampleExponential,
  scaled,
  Tail,
} from "@dist/special-functions/kernels";

/** 2 - π/2. */
const VARIANCE = 0.4292036732051034;
/** 2 √π (π - 3) / (4 - π)^(3/2). */
const SKEWNESS = 0.6311106578189372;
/** (24π - 6π² - 16) / (4 - π)². */
const KURTOSIS_EXCESS = 0.24508930068763807;

/** The formulas of Rayleigh's distribution, whose upper tail is exp(-z² / 2), where z = x / scale. */
export class RayleighLaw extends LocationScaleLaw {
  density(x: number): Scaled {
    return this.distance(x).over(this.scale).times(this.survival(x));
  }

  smallerTail(x: number): Tail {
    if (x / this.scale > 1e-10) return new Tail(true, this.survival(x));
    return new Tail(false, this.distance(x).times(this.distance(x)).over(2));
  }

  override hazard(x: number): number {
    return this.distance(x).over(this.scale).value();
  }

  override pointOf(tail: Tail): number {
    return scaled(this.scale, tail.logHazard(true).plus(logOf(2)).times(0.5)).value();
  }

  override sample(source: RandomSource): number {
    return this.scale * Math.sqrt(2 * sampleExponential(source));
  }

  protected override summaries(): Summaries {
    return {
      mean: this.scale * Math.sqrt(Math.PI / 2),
      standardDeviation: this.scale * Math.sqrt(VARIANCE),
      skewness: SKEWNESS,
      kurtosisExcess: KURTOSIS_EXCESS,
      mode: this.scale,
      entropy: logOf(this.scale).plus(1 + (EULER - Math.LN2) / 2).high,
    };
  }

  private survival(x: number): Scaled {
    return scaled(1, normalDensityAt(this.standardize(x)).exponent);
  }
}
