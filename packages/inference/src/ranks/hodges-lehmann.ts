/**
 * The estimates and intervals of Hodges and Lehmann (1963), which are order statistics of the differences between two
 * samples or of the Walsh averages of one. They are found by bisection, so the pairs are never stored.
 */
import { ConvergenceError } from "@dist/core";
import type { Alternative } from "../shared/result";

/** Each step halves the range, and the doubles span 2100 halvings. */
const MAX_STEPS = 2200;

/** The sums a[i] + b[j] of two rising arrays: all of them, or only those with i ≤ j. */
export class PairSums {
  readonly length: number;

  constructor(
    private readonly a: Float64Array,
    private readonly b: Float64Array,
    private readonly isTriangular: boolean,
  ) {
    this.length = isTriangular ? (a.length * (a.length + 1)) / 2 : a.length * b.length;
  }

  /** The kth smallest sum, counting from 1. Beyond either end it is infinite. */
  at(k: number): number {
    if (k < 1 || k > this.length) return k < 1 ? -Infinity : Infinity;
    const { a, b } = this;
    let low = a[0] + b[0];
    let high = a[a.length - 1] + b[b.length - 1];
    for (let step = 0; step < MAX_STEPS; step++) {
      if (low === high) return low;
      const middle = Math.max(low, -Number.MAX_VALUE) / 2 + Math.min(high, Number.MAX_VALUE) / 2;
      const { count, below, above } = this.divide(middle >= low && middle < high ? middle : low);
      if (count >= k) high = below;
      else low = above;
    }
    throw new ConvergenceError(`no order statistic found between ${low} and ${high}`);
  }

  median(): number {
    const half = (this.length + 1) / 2;
    return Number.isInteger(half) ? this.at(half) : this.at(half - 0.5) / 2 + this.at(half + 0.5) / 2;
  }

  /** How many sums are at most `pivot`, the largest of them, and the smallest of the rest. */
  private divide(pivot: number): { count: number; below: number; above: number } {
    const { a, b } = this;
    let [count, below, above] = [0, -Infinity, Infinity];
    for (let i = 0, end = b.length; i < a.length; i++) {
      while (end > 0 && a[i] + b[end - 1] > pivot) end--;
      const start = this.isTriangular ? i : 0;
      const next = Math.max(start, end);
      count += next - start;
      if (next > start) below = Math.max(below, a[i] + b[next - 1]);
      if (next < b.length) above = Math.min(above, a[i] + b[next]);
    }
    return { count, below, above };
  }
}

/** The fields that `interval: true` adds to the result of a rank test. */
export interface HodgesLehmann {
  /** The median of the differences between the samples, or of the averages of all pairs in one sample. */
  readonly estimate: number;
  /** The interval, with at least the level asked for. An end is infinite if the sample is too small to give one. */
  readonly confidenceInterval: [low: number, high: number];
}

/**
 * The estimate and the interval. `cdf` is the null distribution, without ties, of how many sums lie below the true
 * value. Ties only raise the coverage of the closed interval.
 */
export function hodgesLehmann(
  sums: PairSums,
  cdf: (count: number) => number,
  alternative: Alternative,
  level: number,
): HodgesLehmann {
  // The allowance keeps a tail that equals 1 − level, such as 1/20, from being lost to the rounding of either.
  const alpha = (alternative === "two-sided" ? (1 - level) / 2 : 1 - level) * (1 + 1e-14);
  // The end is the kth sum, for the largest k with cdf(k − 1) ≤ alpha.
  let [k, beyond] = [0, sums.length + 1];
  while (beyond - k > 1) {
    const middle = Math.floor((k + beyond) / 2);
    const isLow = middle - 1 < (sums.length - 1) / 2;
    if ((isLow ? cdf(middle - 1) : 1 - cdf(sums.length - middle)) <= alpha) k = middle;
    else beyond = middle;
  }
  const low = alternative === "less" ? -Infinity : sums.at(k);
  const high = alternative === "greater" ? Infinity : sums.at(sums.length + 1 - k);
  return { estimate: sums.median(), confidenceInterval: [low, high] };
}
