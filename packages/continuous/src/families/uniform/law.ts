import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries, Wide } from "@dist/special-functions/kernels";
import { NumericLaw, scaled, standardDistance, Tail, wide } from "@dist/special-functions/kernels";

/** The formulas of the uniform distribution, for finite ends whose difference may overflow. */
export class UniformLaw extends NumericLaw {
  /** `width` is in this unit: 1, or 2 if max - min would overflow. */
  private readonly unit: number = this.high - this.low < Infinity ? 1 : 2;
  private readonly width: Wide = wide(this.high / this.unit).minus(this.low / this.unit);

  density(): Scaled {
    return scaled(1 / this.unit).over(this.width.high);
  }

  smallerTail(x: number): Tail {
    const upper = this.high - x < x - this.low;
    return new Tail(upper, standardDistance(x, upper ? this.high : this.low, this.width.high).over(this.unit));
  }

  /** One division on either side, so that two thirds of the way is the double 2 / 3. */
  override tail(x: number, upper: boolean): number {
    return Math.abs(x / this.unit - (upper ? this.high : this.low) / this.unit) / this.width.high;
  }

  override pointOf({ isUpper, size }: Tail): number {
    const share = size.times(this.unit);
    // The low words matter where the support straddles 0, and the end and the distance from it cancel.
    const step = size.value() > 1e-300 ? this.width.times(share.value()) : wide(share.times(this.width.high).value());
    return (isUpper ? wide(this.high).minus(step) : step.plus(this.low)).high;
  }

  override sample(source: RandomSource): number {
    return Math.min(this.unit * (this.low / this.unit + source.uniform() * this.width.high), this.high);
  }

  protected override summaries(): Summaries {
    const { unit, width, low } = this;
    const mean = unit * width.over(2).plus(low / unit).high;
    const variance = (width.high / 12) * width.high;
    const standardDeviation = unit * (width.high / Math.sqrt(12));
    const entropy = width.log().high + (unit - 1) * Math.LN2;
    return { mean, variance, standardDeviation, skewness: 0, kurtosisExcess: -1.2, mode: low, entropy };
  }
}
