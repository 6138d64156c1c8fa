/**
 * log B(a, b) = log Γ(a) + log Γ(b) - log Γ(a + b), with the large terms of Stirling's formula cancelled algebraically.
 */
import { deviance } from "../../arithmetic/deviance";
import { addWide, carry, multiplyWide, sumError } from "../../arithmetic/double-double";
import { log, log1p, logWide } from "../../arithmetic/log";
import { logGammaWide, STIRLING_START, stirlingError } from "./log-gamma";

/** log Γ(large) - log Γ(large + small), wide. */
function logGammaDrop(large: number, small: number): number {
  const sum = large + small;
  const sumLow = sumError(large, small, sum);
  if (large < STIRLING_START) {
    // The rounding of the sum counts through ψ, of which two digits are enough.
    const correction = sumLow * log(sum + 0.5) - sumLow / sum;
    const whole = logGammaWide(sum);
    const wholeLow = carry.low + correction;
    return addWide(logGammaWide(large), carry.low, -whole, -wholeLow);
  }
  // Stirling's formula for both, arranged so that nothing of the size of log Γ(large) is subtracted.
  const logSum = logWide(sum, sumLow);
  const logSumLow = carry.low;
  const power = multiplyWide(logSum, logSumLow, -small, 0);
  const powerLow = carry.low + (stirlingError(large) - stirlingError(sum));
  const logRatio = addWide(-log(large), -carry.low, logSum, logSumLow);
  const rest = addWide(logRatio / 2, carry.low / 2, power, powerLow);
  const restLow = carry.low;
  return addWide(deviance(large, sum, sumLow), carry.low, rest, restLow);
}

/** log B(a, b) for positive finite a and b, wide. */
export function logBetaWide(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  // Out here the terms in log a and log b are below an ulp, and log Γ may overflow.
  if (small > 1e20) return addWide(-small * log1p(large / small), 0, -large * log1p(small / large), 0);
  const drop = logGammaDrop(large, small);
  const dropLow = carry.low;
  return addWide(logGammaWide(small), carry.low, drop, dropLow);
}
