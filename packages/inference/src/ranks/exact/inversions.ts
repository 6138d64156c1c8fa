/**
 * The exact distribution of the number of discordant pairs, when at most one variable has ties. Its generating function
 * is a product over the groups of that variable (Kendall, 1938; Terpstra, 1952). A single value that follows i others
 * adds 0 to i pairs with equal chances, and a group of t adds a Mann–Whitney count of t against i.
 */
import { MannWhitney } from "@dist/discrete";
import { CompensatedSum, sumOf } from "@dist/special-functions/internal";
import { exponentOf, ldexp, logOf, type Scaled, scaled, sumError, wide } from "@dist/special-functions/kernels";
import { MAX_OPERATIONS } from "../method";

/** Up to this many values, no weight that matters is 2^1000 below the largest, even in the farthest tail. */
const MAX_VALUES = 1500;

/** The most pairs that `MannWhitney` takes. */
const MAX_PAIRS = 250000;

/** What one step of a running sum in two words costs. */
const SLIDING_COST = 4;

/** Replaces each weight by the sum of the `width` that end with it. */
function addSingle(weights: Float64Array, last: number, width: number): void {
  const source = weights.slice(0, last + 1);
  // Compensation makes the subtraction safe: the weights rise up to their middle, and are symmetric about it.
  const sum = new CompensatedSum();
  for (let k = 0; k <= last; k++) {
    const leaving = k >= width ? -source[k - width] : 0;
    const change = source[k] + leaving;
    sum.add(change, sumError(source[k], leaving, change));
    weights[k] = sum.value();
  }
}

/** Convolves the weights with the masses of a Mann–Whitney count. */
function addGroup(weights: Float64Array, last: number, size: number, before: number): void {
  const count = new MannWhitney({ m: size, n: before });
  const masses = new Float64Array(Math.min(last, size * before) + 1).map((_, k) => count.pmf(k));
  for (let k = last; k >= 0; k--) {
    const sum = new CompensatedSum();
    for (let j = Math.min(k, masses.length - 1); j >= 0; j--) sum.add(masses[j] * weights[k - j]);
    weights[k] = sum.value();
  }
}

/** Whether the tail at `bound` is affordable, for groups of these sizes. */
export function canCountInversions(sizes: Int32Array, bound: number): boolean {
  if (sumOf(sizes) > MAX_VALUES) return false;
  let [before, pairs, cost] = [0, 0, 0];
  for (const size of sizes.slice().sort().reverse()) {
    const added = size * before;
    if (added > MAX_PAIRS) return false;
    pairs += added;
    const last = Math.min(bound, pairs / 2);
    cost += size === 1 ? SLIDING_COST * last : 2 * last * Math.min(last, added) + 8 * Math.min(size, before) * added;
    before += size;
  }
  return cost <= MAX_OPERATIONS;
}

/** The chance of at most `bound` discordant pairs, for a bound of at most half of the pairs that can be. */
export function inversionTail(sizes: Int32Array, bound: number): Scaled {
  if (bound < 0) return scaled(0);
  const weights = new Float64Array(bound + 1);
  weights[0] = 1;
  // The chance of a count is its weight times 2^exponent / divisor.
  let [before, pairs, exponent, divisor] = [0, 0, 0, wide(1)];
  for (const size of sizes.slice().sort().reverse()) {
    const known = pairs;
    pairs += size * before;
    const last = Math.min(bound, Math.floor(pairs / 2));
    for (let k = Math.floor(known / 2) + 1; k <= Math.min(last, known); k++) weights[k] = weights[known - k];
    if (size === 1) addSingle(weights, last, before + 1);
    else if (before > 0) addGroup(weights, last, size, before);
    before += size;
    if (size === 1) divisor = divisor.times(before);
    const [growth, divisorGrowth] = [exponentOf(weights[last]), exponentOf(divisor.high)];
    const shrinkage = ldexp(1, -growth);
    for (let k = 0; k <= last; k++) weights[k] *= shrinkage;
    divisor = divisor.times(ldexp(1, -divisorGrowth));
    exponent += growth - divisorGrowth;
  }
  const total = new CompensatedSum();
  for (const weight of weights) total.add(weight);
  const factor = total.toWide().over(divisor).high;
  return exponent > -900 ? scaled(ldexp(factor, exponent)) : scaled(factor, logOf(2).times(exponent));
}
