import type { RandomSource } from "@dist/core";
import { signOf } from "@dist/core";
import { fillByStrips } from "@dist/special-functions/internal";
import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import { LocationScaleLaw, log1p, logOf } from "@dist/special-functions/kernels";
import { logisticDensityAt, logisticTailAt } from "../../shared/standard-logistic";

/** The formulas of the logistic distribution, whose cdf is 1 / (1 + exp(-z)), where z = (x - location) / scale. */
export class LogisticLaw extends LocationScaleLaw {
  density(x: number): Scaled {
    return logisticDensityAt(this.standardize(x)).over(this.scale);
  }

  smallerTail(x: number): Tail {
    return logisticTailAt(this.standardize(x));
  }

  override hazard(x: number): number {
    return this.smallerTail(x).value(false) / this.scale;
  }

  override pointOf(tail: Tail): number {
    return this.unstandardize(tail.logOdds());
  }

  /** Plain doubles, unless they overflow or cancel against the location. Long arrays need them near a quantile of 0. */
  override inverse(p: number, upper: boolean): number {
    const step = signOf(upper) * this.scale * log1p((1 - 2 * p) / p);
    const x = this.location + step;
    return Math.abs(step / x) <= 1 ? x : super.inverse(p, upper);
  }

  override get fillsByInversion(): boolean {
    return false;
  }

  fill(out: Float64Array, source: RandomSource): void {
    fillByStrips(this, this.location, out, source);
  }

  protected override summaries(): Summaries {
    return {
      mean: this.location,
      standardDeviation: this.scale * (Math.PI / Math.sqrt(3)),
      skewness: 0,
      kurtosisExcess: 1.2,
      mode: this.location,
      entropy: logOf(this.scale).plus(2).high,
    };
  }
}
