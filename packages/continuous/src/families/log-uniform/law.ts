/**
 * The log-uniform law, in which log X is uniform. With the width L = log(max / min), the density is 1 / (x L), the cdf
 * is log(x / min) / L, and the upper tail is log(max / x) / L.
 */
import type { Scaled, Summaries, Wide } from "@dist/special-functions/kernels";
import { logOf, logRatio, NumericLaw, scaled, Tail } from "@dist/special-functions/kernels";
import { standardMoments } from "./moments";

/** The formulas of the log-uniform distribution, for 0 < low < high. */
export class LogUniformLaw extends NumericLaw {
  /** L. `logRatio` keeps its digits however close the ends are, and max / min may overflow. */
  private readonly logWidth: Wide = logRatio(this.high, this.low);

  density(x: number): Scaled {
    return scaled(1 / this.logWidth.high).over(x);
  }

  smallerTail(x: number): Tail {
    const below = logRatio(x, this.low).over(this.logWidth).high;
    if (below <= 0.5) return new Tail(false, scaled(below));
    return new Tail(true, scaled(logRatio(this.high, x).over(this.logWidth).high));
  }

  override pointOf({ isUpper, size }: Tail): number {
    const logStep = this.logWidth.times(size.value());
    const x = (isUpper ? scaled(this.high, logStep.negated()) : scaled(this.low, logStep)).value();
    return Math.max(this.low, Math.min(x, this.high));
  }

  protected override summaries(): Summaries {
    const { low, high, logWidth } = this;
    const { standardDeviation, skewness, kurtosisExcess } = standardMoments(logWidth);
    return {
      mean: (high - low) / logWidth.high,
      standardDeviation: (high - low) * (standardDeviation / 2),
      skewness,
      kurtosisExcess,
      mode: low,
      entropy: logOf(low).plus(logWidth.over(2)).plus(logWidth.log()).high,
    };
  }
}
