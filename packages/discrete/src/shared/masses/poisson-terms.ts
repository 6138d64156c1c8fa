/**
 * Masses as products of Poisson masses, each at the count that it would have on average, over Poisson masses at their
 * peaks. Nothing in such a product cancels, however large the counts are (Loader, 2000).
 */
import { carry } from "@dist/special-functions/internal";
import { deviance, ROOT_TWO_PI, stirlingError, sumError } from "@dist/special-functions/kernels";
import { chance } from "./chance";
import { logPower, TABLE_SIZE, tabledLogFactorial } from "./log-factorials";

/** Stirling's error at the whole numbers that are too small for its series. Filled on demand. */
const SMALL_ERRORS = /* @__PURE__ */ new Float64Array(10);

function errorOfFew(count: number): number {
  if (count >= SMALL_ERRORS.length || (count | 0) !== count) return stirlingError(count);
  SMALL_ERRORS[count] ||= stirlingError(count);
  return SMALL_ERRORS[count];
}

/** Stirling's error, for a positive count. The Poisson mass of a count at that very mean is e^-error / √(2π count). */
export function peakError(count: number): number {
  const x = 1 / count;
  return count > 256 ? x * (1 / 12 - x * x * (1 / 360 - x * x * (1 / 1260))) : errorOfFew(count);
}

/** √(2π count), also where the product overflows. */
export function peakWidth(count: number): number {
  return count < 1e300 ? Math.sqrt(2 * Math.PI * count) : ROOT_TWO_PI * Math.sqrt(count);
}

/** Whether a count is so near its mean, count + gap, that the deviance is under 1/4 and needs no low word. */
export function isNear(count: number, gap: number): boolean {
  return count > 256 && gap * gap < 0.5 * count;
}

/** `timesPoisson` for a count that `isNear`, by the series of the deviance in v, with |v| < 0.023. */
export function timesNearPoisson(count: number, gap: number): void {
  const v = gap / (2 * count + gap);
  const vv = v * v;
  chance.factor /= peakWidth(count);
  chance.timesExp(
    gap * (vv * (1 - v) * (1 / 3 + vv * (1 / 5 + vv * (1 / 7 + vv * (1 / 9)))) - v) - peakError(count),
    0,
  );
}

function timesLargePoisson(count: number, mean: number, meanLow: number): void {
  const gap = mean - count + meanLow;
  if (isNear(count, gap)) timesNearPoisson(count, gap);
  else {
    chance.factor /= peakWidth(count);
    chance.timesExp(-deviance(count, mean, meanLow), -carry.low);
    chance.timesExp(-peakError(count), 0);
  }
}

/** The logarithm of the Poisson mass at a wide mean, for a whole count below `TABLE_SIZE`. Its low word is under 1e-4. */
export function logTabledPoisson(count: number, mean: number, meanLow: number): number {
  const power = logPower(mean, meanLow, count);
  const powerLow = carry.low;
  const head = power - tabledLogFactorial(count);
  carry.low = sumError(head, -mean, head - mean) + (powerLow - carry.low - meanLow);
  return head - mean;
}

/** Multiplies `chance` by the Poisson mass of a count, whole or from 0.05 up, at a wide mean. */
export function timesPoisson(count: number, mean: number, meanLow: number): void {
  if (count < TABLE_SIZE && (count | 0) === count) chance.timesExp(logTabledPoisson(count, mean, meanLow), carry.low);
  else timesLargePoisson(count, mean, meanLow);
}

/** Starts `chance` at `factor` over the Poisson mass of a positive count at that very mean. */
export function overPeak(factor: number, count: number): void {
  chance.set(factor * peakWidth(count), peakError(count), 0);
}
