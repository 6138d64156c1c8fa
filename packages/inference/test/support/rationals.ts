/** Exact arithmetic on whole numbers, for expected values that owe nothing to the code under test. */
import { expect } from "vitest";

/** n! / (k! (n − k)!). It takes k steps, so n may be huge. */
export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 0; i < Math.min(k, n - k); i++) result = (result * BigInt(n - i)) / BigInt(i + 1);
  return k < 0 || k > n ? 0n : result;
}

export const sumOf = (terms: readonly bigint[]): bigint => terms.reduce((sum, term) => sum + term, 0n);

/** A positive fraction as a double from 1/2 to 2, and a power of two. */
function split(top: bigint, bottom: bigint): [number, number] {
  const shift = top.toString(2).length - bottom.toString(2).length;
  const scaled = shift < 100 ? (top << BigInt(100 - shift)) / bottom : top / (bottom << BigInt(shift - 100));
  return [Number(scaled) / 2 ** 100, shift];
}

/** A fraction that is not negative, rounded to a double. */
export function ratio(top: bigint, bottom: bigint): number {
  const [fraction, shift] = split(top, bottom);
  return fraction * 2 ** shift;
}

/** The logarithm of a positive fraction of any size. */
export function logRatio(top: bigint, bottom: bigint): number {
  const [fraction, shift] = split(top, bottom);
  return Math.log(fraction) + shift * Math.LN2;
}

/** The sum of the weights that are at most the observed one, with R's allowance of 1e-7. */
export function noMoreLikely(weights: readonly bigint[], observed: bigint): bigint {
  return sumOf(weights.filter((weight) => weight * 10_000_000n <= observed * 10_000_001n));
}

/** Expects two numbers to agree to so many eps. */
export function expectNear(got: number | undefined, want: number, eps = 4): void {
  if (got === want) return;
  expect(Math.abs((got as number) / want - 1) / Number.EPSILON, `${got} for ${want}`).toBeLessThanOrEqual(eps);
}
