import type { RandomSource } from "@dist/core";
import { smirnovTailAndDensity } from "@dist/special-functions/internal";
import type { Scaled } from "@dist/special-functions/kernels";
import { NumericLaw, sampleExponential, scaled, Tail, wide } from "@dist/special-functions/kernels";
import { durbinBand } from "./durbin";

/**
 * A sample that leaves the band on one side also leaves it on the other with a chance below e^(−6 n d²). From this
 * n d² up, that is under 1e-17.
 */
const ONE_SIDED_FROM = 6.6;

/** The law of the two-sided Kolmogorov–Smirnov statistic D of n values. */
export class KolmogorovSmirnovLaw extends NumericLaw {
  constructor(private readonly n: number) {
    super(0.5 / n, 1);
  }

  /** The density has a kink or a jump at many multiples of 1/(2n), which a fitted polynomial could miss. */
  override get fitTolerance(): number {
    return 0;
  }

  density(x: number): Scaled {
    if (this.n === 1) return scaled(2);
    if (x === 1 || this.isBelowSupport(x)) return scaled(0);
    if (this.isOneSided(x)) return smirnovTailAndDensity(this.n, x).density.times(2);
    return durbinBand(this.n, x, true).density;
  }

  smallerTail(x: number): Tail {
    if (this.isBelowSupport(x)) return new Tail(false, scaled(0));
    if (this.n === 1) return x < 0.75 ? new Tail(false, scaled(2 * x - 1)) : new Tail(true, scaled(2 - 2 * x));
    if (this.isOneSided(x)) return new Tail(true, smirnovTailAndDensity(this.n, x).tail.times(2));
    const { inside, outside } = durbinBand(this.n, x, false);
    return outside < 0.5 ? new Tail(true, scaled(outside)) : new Tail(false, inside);
  }

  /** The statistic of n sorted uniform values, which are the partial sums of n + 1 exponentials over their total. */
  override sample(source: RandomSource): number {
    const { n } = this;
    const sums = new Float64Array(n + 1);
    for (let i = 0, sum = 0; i <= n; i++) {
      sum += sampleExponential(source);
      sums[i] = sum;
    }
    let farthest = 0;
    for (let i = 0; i < n; i++) farthest = Math.max(farthest, Math.abs(sums[i] / sums[n] - (i + 0.5) / n));
    return Math.min(this.low + farthest, 1);
  }

  /** Inverts the first term of either series for Kolmogorov's limit, and shifts it by 1/(6n). */
  protected override guess({ isUpper, size }: Tail): number {
    const depth = -size.log().high;
    const limit = isUpper ? Math.sqrt((depth + Math.LN2) / 2) : Math.PI / Math.sqrt(8 * (depth + 1.3));
    return limit / Math.sqrt(this.n) - 1 / (6 * this.n);
  }

  /** The end of the support is rounded, so it can lie just outside the true one. */
  private isBelowSupport(x: number): boolean {
    const excess = wide(x)
      .times(2 * this.n)
      .minus(1);
    return excess.high <= 0;
  }

  /** Whether the tail is twice that of D⁺. From 1/2 up, no sample can leave the band on both sides. */
  private isOneSided(x: number): boolean {
    return x > 0.5 || this.n * x * x > ONE_SIDED_FROM;
  }
}
