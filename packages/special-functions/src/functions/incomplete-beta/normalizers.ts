/** The constants of the incomplete beta function, in the forms that do not cancel at extreme shapes. */

import { deviance } from "../../arithmetic/deviance";
import { addWide, carry, divideWide, multiplyWide, sumError } from "../../arithmetic/double-double";
import { onGrid } from "../../arithmetic/grid";
import { log, log1p, logWide } from "../../arithmetic/log";
import { logGamma1p, logGammaWide, STIRLING_START, stirlingError } from "../gamma/log-gamma";
import { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW } from "../gamma/log-gamma.generated";
import { logGammaOnGrid } from "../gamma/log-gamma-on-grid";
import { STIRLING } from "./series.generated";

/**
 * -log B(a, b), split as `onGrid` does, for a + b under 2^17. It is faster than `logBetaWide`, because only its
 * absolute error is small.
 */
export function logNormalizerOnGrid(a: number, b: number): number {
  const total = a + b;
  let high = 0;
  let low = 0;
  // As a loop, one copy of the logarithm serves all three. Three are more than V8 inlines.
  for (let term = 0; term < 3; term++) {
    const sign = term === 0 ? 1 : -1;
    high += sign * logGammaOnGrid(term === 0 ? total : term === 1 ? a : b, term === 0 ? sumError(a, b, total) : 0);
    low += sign * carry.low;
  }
  return high + onGrid(low, 0);
}

/** log(aᵃ e⁻ᵃ / Γ(a)), wide. */
function logGammaPeak(a: number): number {
  if (a >= STIRLING_START) {
    return addWide(0.5 * log(a), 0.5 * carry.low - stirlingError(a), -LOG_ROOT_TWO_PI, -LOG_ROOT_TWO_PI_LOW);
  }
  const power = addWide(multiplyWide(log(a), carry.low, a, 0), carry.low, -a, 0);
  return addWide(power, carry.low, -logGammaWide(a), -carry.low);
}

/** log(xᵃ yᵇ / B(a, b)) at its peak x = a / (a + b), wide, where the larger shape is 10 or more. */
export function logBetaPeak(a: number, b: number): number {
  const large = Math.max(a, b);
  const small = Math.min(a, b);
  const rest = stirlingError(a + b) - stirlingError(large) - 0.5 * log1p(small / large);
  return addWide(logGammaPeak(small), carry.low, rest, 0);
}

/** stirlingError(z + a) - stirlingError(z) for z >= 12, with each difference of powers divided out. */
function stirlingChange(z: number, a: number): number {
  const u = 1 / z;
  const v = 1 / (z + a);
  let quotient = 1;
  let power = v;
  let sum = 0;
  for (let k = 0; k < STIRLING.length; k++) {
    sum += STIRLING[k] * quotient;
    quotient = u * u * quotient + power * (u + v);
    power *= v * v;
  }
  return -a * u * v * sum;
}

/** -log(a B(a, b)) for a < 1, wide. It keeps its relative accuracy as a, and it with a, goes to 0. */
export function logSmallShapeLead(a: number, b: number): number {
  // Raise b to Stirling's range. The product of the factors 1 + a / (b + k) is held as its excess over 1.
  const steps = Math.max(0, Math.ceil(12 - b));
  let excess = 0;
  let excessLow = 0;
  for (let k = steps - 1; k >= 0; k--) {
    const term = divideWide(a, 0, b + k, sumError(b, k, b + k));
    const termLow = carry.low;
    const grown = addWide(multiplyWide(term, termLow, excess, excessLow), carry.low, term, termLow);
    excess = addWide(grown, carry.low, excess, excessLow);
    excessLow = carry.low;
  }
  const z = b + steps;
  const sum = z + a;
  const rest = stirlingChange(z, a) - 0.5 * log1p(a / z) - deviance(z, sum, sumError(z, a, sum));
  const logSum = logWide(sum, sumError(z, a, sum) + sumError(b, steps, z));
  let total = addWide(multiplyWide(logSum, carry.low, a, 0), carry.low, rest, 0);
  total = addWide(total, carry.low, -log1p(excess), -carry.low - excessLow / (1 + excess));
  return addWide(total, carry.low, -logGamma1p(a), -carry.low);
}
