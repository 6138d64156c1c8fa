import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { LocationScaleLaw, logOf, scaled, Tail } from "@dist/special-functions/kernels";

/** The formulas of Laplace's distribution. The tail beyond z is exp(-|z|) / 2, where z = (x - location) / scale. */
export class LaplaceLaw extends LocationScaleLaw {
  get kinks(): number[] {
    return [this.location];
  }

  density(x: number): Scaled {
    return this.smallerTail(x).size.over(this.scale);
  }

  smallerTail(x: number): Tail {
    return new Tail(x > this.location, scaled(0.5, this.standardize(x).abs().negated()));
  }

  override hazard(x: number): number {
    return x >= this.location ? 1 / this.scale : super.hazard(x);
  }

  override pointOf({ isUpper, size }: Tail): number {
    const z = size.times(2).log();
    return this.unstandardize(isUpper ? z.negated() : z);
  }

  protected override summaries(): Summaries {
    return {
      mean: this.location,
      variance: 2 * this.scale * this.scale,
      standardDeviation: Math.SQRT2 * this.scale,
      skewness: 0,
      kurtosisExcess: 3,
      mode: this.location,
      entropy: logOf(this.scale).plus(logOf(2)).plus(1).high,
    };
  }
}
