import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import { EULER, LocationScaleLaw, logOf, scaled, tailFromLogHazard, wide } from "@dist/special-functions/kernels";

/** 12 √6 ζ(3) / π³. */
const SKEWNESS = 1.1395470994046486;

/** The formulas of Gumbel's distribution, whose cdf is exp(-exp(-z)), where z = (x - location) / scale. */
export class GumbelLaw extends LocationScaleLaw {
  density(x: number): Scaled {
    const logH = this.standardize(x).negated();
    return logH.high > 710 ? scaled(0) : scaled(1, logH.minus(logH.exp())).over(this.scale);
  }

  smallerTail(x: number): Tail {
    return tailFromLogHazard(false, this.standardize(x).negated());
  }

  override hazard(x: number): number {
    return this.standardize(x).high > 42 ? 1 / this.scale : super.hazard(x);
  }

  override pointOf(tail: Tail): number {
    return this.unstandardize(tail.logHazard(false).negated());
  }

  protected override summaries(): Summaries {
    return {
      mean: this.unstandardize(wide(EULER)),
      standardDeviation: this.scale * (Math.PI / Math.sqrt(6)),
      skewness: SKEWNESS,
      kurtosisExcess: 2.4,
      mode: this.location,
      entropy: logOf(this.scale).plus(1).plus(EULER).high,
    };
  }
}
