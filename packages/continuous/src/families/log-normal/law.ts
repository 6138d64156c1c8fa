import type { RandomSource } from "@dist/core";
import { normalQuantileLow, normalTailDivisor } from "@dist/special-functions/internal";
import {
  exp,
  expm1,
  LOG_ROOT_TWO_PI,
  logOf,
  logRatio,
  NumericLaw,
  normalDensityAt,
  normalTailAt,
  normalTailInverse,
  normalTailInverseLog,
  preciseLog,
  ROOT_TWO_PI,
  type Scaled,
  type Summaries,
  sampleNormal,
  scaled,
  scaledExp,
  sumError,
  type Tail,
  Wide,
  wide,
} from "@dist/special-functions/kernels";

/** Under this sdlog, the error of a wide log x shows in the tails, so x is measured from the median instead. */
const NARROW = 1e-3;

/** The formulas of the log-normal distribution, in which (log x - meanlog) / sdlog is a standard normal variable. */
export class LogNormalLaw extends NumericLaw {
  /** For a narrow law: the median as a double, and its logarithm less meanlog. Prepared on first use. */
  private anchor: { readonly point: number; readonly excess: Wide } | undefined = undefined;

  constructor(
    protected meanlog: number,
    protected sdlog: number,
  ) {
    super(0, Infinity);
  }

  /** Becomes the law of these parameters. */
  moveTo(meanlog: number, sdlog: number): this {
    if (meanlog !== this.meanlog) this.anchor = undefined;
    this.meanlog = meanlog;
    this.sdlog = sdlog;
    return this;
  }

  density(x: number): Scaled {
    return x === 0 ? scaled(0) : normalDensityAt(this.standardize(x)).over(this.sdlog).over(x);
  }

  smallerTail(x: number): Tail {
    return normalTailAt(this.standardize(x));
  }

  override hazard(x: number): number {
    if (x === Infinity) return 0;
    const z = this.standardize(x).high;
    if (z < 0) return super.hazard(x);
    const ratio = scaled(z > 1e20 ? z : normalTailDivisor(z) / ROOT_TWO_PI);
    return ratio.over(this.sdlog).over(x).value();
  }

  override pointOf({ isUpper, size }: Tail): number {
    const z = size.exponent.high === 0 ? normalTailInverse(size.factor) : normalTailInverseLog(size.log().high);
    // The exponential may magnify the rounding of z.
    const logP = this.sdlog * z > 1 && z < 1e100 ? size.log() : undefined;
    const low = logP ? normalQuantileLow(z, logP.high, logP.low) : 0;
    return this.medianTimes(1, new Wide(z, low).times(isUpper ? this.sdlog : -this.sdlog));
  }

  override sample(source: RandomSource): number {
    const deviation = this.sdlog * sampleNormal(source);
    const sum = this.meanlog + deviation;
    return scaledExp(1, sum, sumError(this.meanlog, deviation, sum));
  }

  protected override summaries(): Summaries {
    const { sdlog } = this;
    const square = wide(sdlog).times(sdlog);
    // The variance over the squared mean.
    const excess = square.expm1().high;
    const logOfSpread = logOf(sdlog).plus(this.meanlog);
    return {
      mean: this.medianTimes(1, square.times(0.5)),
      standardDeviation: this.medianTimes(sdlog < 1e-9 ? sdlog : Math.sqrt(-expm1(-square.high)), square),
      skewness: (excess + 3) * (sdlog < 1e-9 ? sdlog : Math.sqrt(excess)),
      kurtosisExcess: excess * (16 + excess * (15 + excess * (6 + excess))),
      mode: this.medianTimes(1, square.negated()),
      entropy: logOfSpread.plus(0.5).plus(LOG_ROOT_TWO_PI).high,
    };
  }

  /** (log x - meanlog) / sdlog. */
  private standardize(x: number): Wide {
    const isNarrow = this.sdlog < NARROW && Math.abs(this.meanlog) < 740;
    return (isNarrow ? this.gapFromAnchor(x) : logOf(x).minus(this.meanlog)).over(this.sdlog);
  }

  private gapFromAnchor(x: number): Wide {
    if (this.anchor === undefined) {
      const point = Math.min(exp(this.meanlog), Number.MAX_VALUE);
      this.anchor = { point, excess: preciseLog(point).minus(this.meanlog) };
    }
    return logRatio(x, this.anchor.point).plus(this.anchor.excess);
  }

  /** factor e^(meanlog + shift). */
  private medianTimes(factor: number, shift: Wide): number {
    return scaled(factor, shift.plus(this.meanlog)).value();
  }
}
