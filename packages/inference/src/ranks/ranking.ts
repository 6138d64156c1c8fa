/** Sorts a sample and finds its ties, which is all that a rank test needs of the data. */
import { CompensatedSum } from "@dist/special-functions/internal";
import { sortWithOrder } from "./sorting";

/** The groups of equal values, from the smallest up. */
export interface Ties {
  /** How many values each group has. */
  readonly sizes: Int32Array;
  /** A whole number for each group, rising, of which the test's statistic is a sum. */
  readonly scores: Float64Array;
}

/** The ties of a sample. A score is twice the midrank less n + 1, so the scores of the sample add up to 0. */
export interface Ranking extends Ties {
  /** The indices of the values, from the smallest value up. */
  readonly order: Int32Array;
  /** The group of each value. */
  readonly groupOf: Int32Array;
}

/** Ranks values without NaN. */
export function rank(values: Float64Array): Ranking {
  const n = values.length;
  const sorted = values.slice();
  const order = new Int32Array(n);
  sortWithOrder(sorted, order);
  const groupOf = new Int32Array(n);
  const sizes = new Int32Array(n);
  const scores = new Float64Array(n);
  let groups = 0;
  for (let start = 0, end = 0; start < n; start = end, groups++) {
    while (end < n && sorted[end] === sorted[start]) groupOf[order[end++]] = groups;
    sizes[groups] = end - start;
    scores[groups] = start + end - n;
  }
  return { order, groupOf, sizes: sizes.subarray(0, groups), scores: scores.subarray(0, groups) };
}

/** The ties of n distinct values, whose scores are 1 to n. */
export function withoutTies(n: number): Ties {
  return { sizes: new Int32Array(n).fill(1), scores: new Float64Array(n).map((_, i) => i + 1) };
}

/** The samples, end to end. */
export function pool(samples: readonly Float64Array[]): Float64Array {
  const pooled = new Float64Array(samples.reduce((total, sample) => total + sample.length, 0));
  let start = 0;
  for (const sample of samples) {
    pooled.set(sample, start);
    start += sample.length;
  }
  return pooled;
}

/** The sum of the scores of the values from `start` up to `end`. */
export function scoreSum({ scores, groupOf }: Ranking, start: number, end: number): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += scores[groupOf[i]];
  return sum;
}

/** How many values there are. */
export function countOf({ sizes }: Ties): number {
  let count = 0;
  for (let g = 0; g < sizes.length; g++) count += sizes[g];
  return count;
}

/** The sum over all values of a power of the score, for a whole power from 1 up. */
export function powerSum({ sizes, scores }: Ties, power: number): number {
  const sum = new CompensatedSum();
  for (let g = 0; g < sizes.length; g++) {
    let term = sizes[g];
    for (let i = 0; i < power; i++) term *= scores[g];
    sum.add(term);
  }
  return sum.value();
}

/** The size of the largest group. */
export function largestTie({ sizes }: Ties): number {
  let largest = 0;
  for (let g = 0; g < sizes.length; g++) largest = Math.max(largest, sizes[g]);
  return largest;
}

/** The greatest common divisor of two whole numbers that are not negative. */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The largest step of which the difference between any two scores is a multiple. */
export function scoreStep({ scores }: Ties): number {
  let step = 0;
  for (let g = 1; g < scores.length; g++) {
    const gap = scores[g] - scores[g - 1];
    if (gap !== step) step = gcd(gap, step);
  }
  return step;
}
