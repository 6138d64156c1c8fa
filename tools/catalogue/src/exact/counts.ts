import type { BigFloat } from "@dist/testing";
import type { Inputs } from "./inputs";
import type { Law } from "./law";
import { hp } from "./precision";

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
