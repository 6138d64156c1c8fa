/** Data as rising distinct values with their weights, which is the form that both laws of data work on. */
import { mustBe, type Problem, readArray, wrongType } from "@dist/core";
import { CompensatedSum, exponentOf, ldexp, sumOf } from "@dist/special-functions/internal";

/** A frozen copy of an argument that must be an array of numbers. */
export function readData(owner: string, name: string, values: unknown): readonly number[] {
  if (typeof values !== "object" || values === null) throw wrongType(owner, name, "an array of numbers", values);
  return Object.freeze(Array.from(readArray(owner, name, values)));
}

/** A problem unless there are some values, and all are finite. */
export function problemWithData(name: string, values: readonly number[]): Problem | undefined {
  if (values.length === 0) return `${name} must hold at least one number`;
  const bad = values.findIndex((value) => !Number.isFinite(value));
  return bad < 0 ? undefined : mustBe(`${name}[${bad}]`, "finite", values[bad]);
}

/** How many of some rising values are at most x. */
export function countUpTo(rising: ArrayLike<number>, x: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The sums of the first 0, 1, 2, … terms. */
function runningSums(terms: Float64Array): Float64Array {
  const sums = new Float64Array(terms.length + 1);
  const sum = new CompensatedSum();
  for (let i = 0; i < terms.length; i++) {
    sum.add(terms[i]);
    sums[i + 1] = sum.value();
  }
  return sums;
}

/** The same weights, times a power of two if their sum could overflow or be subnormal. */
function inRange(weights: readonly number[]): readonly number[] {
  const largest = weights.reduce((most, weight) => Math.max(most, weight));
  const shift = largest > 1e290 ? -64 : largest < 1 ? -exponentOf(largest) : 0;
  return shift === 0 ? weights : weights.map((weight) => ldexp(weight, shift));
}

/** Finite values with weights that are not negative, of which some are positive. */
export class Tally {
  /** The distinct values that have some weight, in rising order. */
  readonly values: Float64Array;
  readonly weights: Float64Array;
  /** At i, the weight of the first i values. */
  readonly below: Float64Array;
  /** At i, the weight of all but the first i values. */
  readonly above: Float64Array;
  readonly total: number;
  /** Whether the running sums are exact, so that their differences are too. */
  private readonly isExact: boolean;

  constructor(data: readonly number[], givenWeights?: readonly number[]) {
    const each = givenWeights && inRange(givenWeights);
    const sorted = new Float64Array(each ? data.filter((_, i) => each[i] > 0) : data).sort();
    const counts = new Float64Array(sorted.length);
    let size = 0;
    for (let i = 0; i < sorted.length; i++) {
      if (size === 0 || sorted[i] !== sorted[size - 1]) sorted[size++] = sorted[i] + 0;
      counts[size - 1]++;
    }
    this.values = sorted.slice(0, size);
    this.weights = each ? this.weightsOfValues(data, each) : counts.slice(0, size);
    this.below = runningSums(this.weights);
    this.above = runningSums(this.weights.slice().reverse()).reverse();
    this.total = this.below[size];
    this.isExact = this.total <= Number.MAX_SAFE_INTEGER && (!each || each.every(Number.isInteger));
  }

  /** The weight of the values from one index up to, but without, another. */
  weightBetween(from: number, to: number): number {
    return this.isExact ? this.below[to] - this.below[from] : sumOf(this.weights.subarray(from, to));
  }

  /** The index of the value at a share of the total weight, from 0 to 1. */
  indexAt(share: number): number {
    return Math.min(countUpTo(this.below, share * this.total), this.values.length) - 1;
  }

  private weightsOfValues(data: readonly number[], weights: readonly number[]): Float64Array {
    const sums = Array.from(this.values, () => new CompensatedSum());
    for (let i = 0; i < data.length; i++) if (weights[i] > 0) sums[countUpTo(this.values, data[i]) - 1].add(weights[i]);
    return Float64Array.from(sums, (sum) => sum.value());
  }
}
