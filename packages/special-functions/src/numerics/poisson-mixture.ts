/**
 * Sums over a Poisson mixture whose terms are smooth in the count. Far from 0 those terms form a bell of some variance
 * v, and every hth term, times h, is the trapezoid rule for the same integral as the whole sum is. The two differ by
 * about e^(-2π² v / h²) relatively (Trefethen and Weideman, 2014), so a few dozen terms serve at any mean.
 */
import { type Wide, wide } from "../arithmetic/wide";

/** From this count up, a bell that peaks there has died away, to the precision of a double, before the count 0. */
export const LOWEST_SAMPLED_PEAK = 100;

/**
 * The stride h for terms that peak at the count `peak`. In a far tail their variance may be as small as peak / 2, and
 * the error is then e^(-π² 2.1²), or 1e-19.
 */
export function poissonStride(peak: number): number {
  return peak < LOWEST_SAMPLED_PEAK ? 1 : Math.floor(Math.sqrt(peak) / 2.1);
}

/** The stride for moments, which cancel and so need more digits. The variance is `mean`, and the error under 1e-53. */
export function widePoissonStride(mean: number): number {
  return mean < 200 ? 1 : Math.floor(Math.sqrt(Math.floor(mean)) / 2.5);
}

/** A weight below this share of the largest changes no bit of a wide sum. */
const NEGLIGIBLE_WEIGHT = 1e-34;

/** A quadrature rule for E f(N), where N is a Poisson variable and f is smooth, to the precision of wide numbers. */
export class PoissonRule {
  /** The counts at which f is needed. The first is the mode. */
  readonly counts: number[] = [];
  /** The probability of each count, over that of the mode. */
  private readonly weights: Wide[] = [];
  private total = wide(0);

  /** For a finite mean from 0 up. The weights come from their recurrence, which takes about 25 √mean steps. */
  constructor(mean: number) {
    const mode = Math.floor(mean);
    const stride = widePoissonStride(mean);
    const least = NEGLIGIBLE_WEIGHT * Math.min(mean, 1);
    this.addNode(mode, wide(1));
    for (let count = mode + 1, weight = wide(1); weight.high > least; count++) {
      weight = weight.times(mean).over(count);
      if ((count - mode) % stride === 0) this.addNode(count, weight);
    }
    // With a stride of 1, every count down to 0 is kept, since f may be very large there.
    for (let count = mode - 1, weight = wide(1); count >= 0 && (stride === 1 || weight.high > least); count--) {
      weight = weight.times(count + 1).over(mean);
      if ((mode - count) % stride === 0) this.addNode(count, weight);
    }
  }

  /** E f(N), from the value of f at each of `counts`. */
  meanOf(values: readonly Wide[]): Wide {
    return values.reduce((sum, value, i) => sum.plus(value.times(this.weights[i])), wide(0)).over(this.total);
  }

  private addNode(count: number, weight: Wide): void {
    this.counts.push(count);
    this.weights.push(weight);
    this.total = this.total.plus(weight);
  }
}
