import type { BigFloat } from "@dist/testing";
import type { Inputs } from "./inputs";
import type { Law } from "./law";
import { hp, special } from "./precision";

/** Enough for log n! to 1e-50 at any count. */
export const medium = hp.withBits(256);

/** log n!. */
export const logFactorial = (n: BigFloat | number): BigFloat => medium(n).add(1).logGamma();

/** log C(n, k). */
export const logChoose = (n: number, k: number): BigFloat =>
  logFactorial(n)
    .sub(logFactorial(k))
    .sub(logFactorial(n - k));

/** Ranges of standard deviations from the mean: the centre, the tails, the edge of underflow, and beyond it. */
const DISTANCES = [
  [0.01, 0.7],
  [0.7, 3],
  [3, 9],
  [9, 38],
  [40, 1e3],
];

/** Counts on both sides of the mean, and at the ends of the support. */
export function countsAround(
  { logUniform }: Inputs,
  { support: [low, high] }: Law,
  mean: number,
  variance: number,
): number[] {
  const zs = DISTANCES.flatMap(([near, far]) => [-logUniform(near, far), logUniform(near, far)]);
  return [low, low + 1, high - 1, high, ...zs.map((z) => Math.round(mean + z * Math.sqrt(variance + 1)))];
}

/** The least count whose cdf reaches 1/2, by steps that double away from `start` and then halve. None past 2^53. */
export function countMedian(law: Law, start: number): number | undefined {
  const [low, high] = law.support;
  // Just under a half, so that a cdf of exactly 1/2 counts however its last bit was rounded.
  const level = hp(0.5).log().sub(1e-30);
  const reaches = (k: number): boolean => k >= high || (k >= low && law.logcdf(hp(k), special).ge(level));
  const first = Math.floor(start);
  if (!Number.isSafeInteger(first)) return undefined;
  const isAbove = reaches(first);
  let [near, far] = [first, first + (isAbove ? -1 : 1)];
  while (reaches(far) === isAbove) [near, far] = [far, far + 2 * (far - near)];
  if (!Number.isSafeInteger(far)) return undefined;
  while (Math.abs(far - near) > 1) {
    const middle = near + Math.trunc((far - near) / 2);
    [near, far] = reaches(middle) === isAbove ? [middle, far] : [near, middle];
  }
  return Math.max(near, far);
}
