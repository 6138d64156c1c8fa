/** Counts of arrangements by the value of a statistic, which the exact tests build up one group of ties at a time. */
import { CompensatedSum } from "@dist/special-functions/internal";
import { carried, logGammaWide, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import type { WholeTail } from "../method";

/** The largest total that counts may have, which leaves room to multiply them in wide arithmetic. */
export const MAX_COUNT = 1e290;

/** The values that a statistic takes, rising, and the weight of each. It is never empty. */
export interface Counts {
  readonly values: Float64Array;
  readonly weights: Float64Array;
}

/** Counts whose values are all to be moved by `shift`, and whose weights are to be multiplied by `factor`. */
export interface Term {
  readonly counts: Counts;
  readonly shift: number;
  readonly factor: number;
}

/** What a value costs in a `Map`, in steps along an array. */
const SPARSE_COST = 50;

/** What it costs to handle a term, whatever its length. */
export const TERM_COST = 30;

/** The counts before any value has been placed. */
export function emptyArrangement(): Counts {
  return { values: Float64Array.of(0), weights: Float64Array.of(1) };
}

/** The operations that `addTerms` takes, for terms with this many values in all, which span this many steps. */
export function costOfAdding(values: number, span: number): number {
  return values + Math.min(span, SPARSE_COST * values);
}

function addInMap(terms: readonly Term[]): Counts {
  const sums = new Map<number, number>();
  for (const { counts, shift, factor } of terms) {
    for (let i = 0; i < counts.values.length; i++) {
      const value = counts.values[i] + shift;
      sums.set(value, (sums.get(value) ?? 0) + factor * counts.weights[i]);
    }
  }
  const values = Float64Array.from([...sums.keys()]).sort();
  return { values, weights: values.map((value) => sums.get(value) ?? 0) };
}

function addInArray(terms: readonly Term[], least: number, span: number, step: number): Counts {
  const sums = new Float64Array(span);
  const perStep = 1 / step;
  for (const { counts, shift, factor } of terms) {
    const { values, weights } = counts;
    const offset = shift - least + step / 2;
    for (let i = 0; i < values.length; i++) sums[((values[i] + offset) * perStep) | 0] += factor * weights[i];
  }
  // The first place is kept even if its weight has underflowed, so that the counts are not empty.
  let kept = 1;
  for (let place = 1; place < span; place++) if (sums[place] !== 0) kept++;
  const values = new Float64Array(kept);
  const weights = kept === span ? sums : new Float64Array(kept);
  for (let place = 0, i = 0; place < span; place++) {
    if (place > 0 && sums[place] === 0) continue;
    values[i] = least + place * step;
    weights[i++] = sums[place];
  }
  return { values, weights };
}

/** The sum of one or more terms, all of whose values differ by multiples of a positive `step`. */
export function addTerms(terms: readonly Term[], step: number): Counts {
  let least = Infinity;
  let greatest = -Infinity;
  let length = 0;
  for (const { counts, shift } of terms) {
    least = Math.min(least, counts.values[0] + shift);
    greatest = Math.max(greatest, counts.values[counts.values.length - 1] + shift);
    length += counts.values.length;
  }
  const span = (greatest - least) / step + 1;
  return span > SPARSE_COST * length ? addInMap(terms) : addInArray(terms, least, span, step);
}

/** The weight of the values that pass a test. */
function weightWhere({ values, weights }: Counts, passes: (value: number) => boolean): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < values.length; i++) if (passes(values[i])) sum.add(weights[i]);
  return sum.value();
}

/** C(n, k), or Infinity if it is above `MAX_COUNT`. */
export function choose(n: number, k: number): number {
  let count = wide(1);
  for (let i = 1; i <= Math.min(k, n - k); i++) {
    count = count.times(n + 1 - i).over(i);
    if (count.high > MAX_COUNT) return Infinity;
  }
  return count.high;
}

/** log n!. */
export function logFactorial(n: number): Wide {
  return carried(logGammaWide(n + 1));
}

/** log C(n, k). */
export function logChoose(n: number, k: number): Wide {
  return logFactorial(n)
    .minus(logFactorial(k))
    .minus(logFactorial(n - k));
}

/** The logarithm of the number of ways to deal values into groups of these sizes. */
export function logMultinomial(sizes: ArrayLike<number>): number {
  let total = 0;
  let logWays = 0;
  for (let g = 0; g < sizes.length; g++) {
    total += sizes[g];
    if (sizes[g] > 1) logWays -= logGammaWide(sizes[g] + 1);
  }
  return logWays + logGammaWide(total + 1);
}

/** The tails of the distribution that the counts give. */
export function tailOfCounts(counts: Counts): WholeTail {
  const total = weightWhere(counts, () => true);
  return (bound, upper) => scaled(weightWhere(counts, (value) => (upper ? value >= bound : value <= bound)) / total);
}
