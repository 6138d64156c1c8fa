import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { log, NumericLaw, scaled, standardDistance, Tail, wide } from "@dist/special-functions/kernels";

/** |a - b|, also where that overflows. */
export function length(a: number, b: number): Scaled {
  return standardDistance(a, b, 1);
}

/**
 * The formulas of the triangular distribution. On each side of the mode, the tail is quadratic in the distance to the
 * end.
 */
export class TriangularLaw extends NumericLaw {
  private readonly width: Scaled = length(this.low, this.high);

  constructor(
    min: number,
    private readonly peak: number,
    max: number,
  ) {
    super(min, max);
  }

  get kinks(): number[] {
    return [this.peak];
  }

  density(x: number): Scaled {
    return this.height(x).times(2).over(this.width);
  }

  /** Plain doubles serve wherever the density is of an ordinary size, at a fraction of the cost. A fit needs that. */
  override logpdf(x: number): number {
    const end = this.end(x > this.peak);
    const height = (x - end) / (this.peak - end);
    const density = (2 * height) / (this.high - this.low);
    return height > 1e-300 && density > 1e-300 && density < 1e300 ? log(density) : super.logpdf(x);
  }

  smallerTail(x: number): Tail {
    const upper = x > this.peak;
    const height = this.height(x);
    const corner = height.times(length(x, this.end(upper))).over(this.width);
    if (corner.value() <= 0.5) return new Tail(upper, corner);
    // The rest is a trapezium up to the peak, and the whole triangle beyond it.
    const trapezium = length(x, this.peak).times(1 + height.value());
    return new Tail(!upper, trapezium.plus(length(this.peak, this.end(!upper))).over(this.width));
  }

  override pointOf({ isUpper, size }: Tail): number {
    const near = this.share(isUpper);
    const reach = near.isZero() ? Infinity : size.over(near).value();
    if (reach <= 1) return this.inwards(isUpper, squareRoot(size.times(near)));
    // 1 - √((1 - p) (1 - near)), in a form that does not cancel.
    const rest = 1 - size.value();
    return this.inwards(isUpper, size.plus(near.times(rest)).over(1 + Math.sqrt(rest * this.share(!isUpper).value())));
  }

  protected override summaries(): Summaries {
    const [left, right] = [this.share(false).value(), this.share(true).value()];
    // Sums of three ends are taken in quarters where they could overflow.
    const unit = Math.max(-this.low, this.high) > 1e300 ? 4 : 1;
    const [min, mode, max] = [this.low / unit, this.peak / unit, this.high / unit];
    const lean =
      wide(min)
        .plus(max)
        .minus(2 * mode).high /
      (max - min);
    const spread = 1 - left * right;
    return {
      mean: unit * wide(min).plus(max).plus(mode).over(3).high,
      standardDeviation: this.width.times(Math.sqrt(spread / 18)).value(),
      skewness: (lean * (2 + left * right)) / (spread * Math.sqrt(12.5 * spread)),
      kurtosisExcess: -0.6,
      mode: this.peak,
      entropy: this.width.over(2).log().plus(0.5).high,
    };
  }

  private end(upper: boolean): number {
    return upper ? this.high : this.low;
  }

  /** The share of the width, and so of the probability, on one side of the peak. */
  private share(upper: boolean): Scaled {
    return length(this.peak, this.end(upper)).over(this.width);
  }

  /** The density over that at the peak. */
  private height(x: number): Scaled {
    const end = this.end(x > this.peak);
    return x === this.peak ? scaled(1) : length(x, end).over(length(this.peak, end));
  }

  /** The point at a share of the width from one end. */
  private inwards(upper: boolean, share: Scaled): number {
    const [end, sign] = [this.end(upper), upper ? -1 : 1];
    const step = this.width.times(share);
    return step.value() < Infinity ? end + sign * step.value() : 2 * (end / 2 + sign * step.over(2).value());
  }
}

function squareRoot({ factor, exponent }: Scaled): Scaled {
  return scaled(Math.sqrt(factor), exponent.times(0.5));
}
