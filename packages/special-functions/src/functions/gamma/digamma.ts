/**
 * The digamma and trigamma functions, from their asymptotic series for a large x, and by reflection for a negative one.
 */
import { deviance } from "../../arithmetic/deviance";
import { addWide, carry, divideWide, normalize, sumError } from "../../arithmetic/double-double";
import { log } from "../../arithmetic/log";
import { cotangentExcess, digammaSeries, ROOT, ROOT_LOW, slopeExcess, trigammaSeries } from "./digamma.generated";
import { STIRLING_START } from "./log-gamma";

/** log x - ψ(x) for x > 0, which is about 1/2x, without the cancellation (DLMF 5.11.2). */
export function logMinusDigamma(x: number): number {
  if (x >= STIRLING_START) return (0.5 + digammaSeries(1 / (x * x)) / x) / x;
  // Each step of the recurrence adds 1/y - log(1 + 1/y) > 0, which is a deviance.
  const next = 1 + 1 / x;
  return logMinusDigamma(x + 1) + deviance(1, next, sumError(1, 1 / x, next));
}

/** ψ(1 + x) for x >= 0, wide, without rounding 1 + x. */
function digamma1p(x: number): number {
  if (x >= STIRLING_START) return normalize(log(x), carry.low + (0.5 - digammaSeries(1 / (x * x)) / x) / x);
  const steps = Math.floor(x);
  const t = x - steps;
  // The zero is factored out, for relative accuracy beside it.
  const gap = t - (ROOT - 1);
  const gapLow = sumError(t, 1 - ROOT, gap) - ROOT_LOW;
  let sum = normalize(gap, gapLow + (gap + gapLow) * slopeExcess(t - 0.5));
  for (let k = steps; k > 0; k--) sum = addWide(sum, carry.low, 1 / (t + k), 0);
  return sum;
}

/** π cot πx for x that is not whole, wide. */
function piCotangent(x: number): number {
  const t = x - Math.round(x);
  const excess = t * cotangentExcess(t * t);
  const linear = addWide(4 * t, 0, -0.5 * t, excess);
  const linearLow = carry.low;
  return addWide(divideWide(1, 0, t, 0), carry.low, -linear, -linearLow);
}

/** ψ(x) = Γ'(x) / Γ(x), for any x. It is NaN at the poles: 0 and the negative whole numbers. */
export function digamma(x: number): number {
  x = +x;
  if (x >= 1) return digamma1p(x - 1);
  if (x > 0) return addWide(digamma1p(x), carry.low, -1 / x, 0);
  if (Math.floor(x) === x || Number.isNaN(x)) return NaN;
  // Reflection, DLMF 5.5.4.
  const cotangent = piCotangent(x);
  const cotangentLow = carry.low;
  return addWide(digamma1p(-x), carry.low, -cotangent, -cotangentLow);
}

/** ψ'(x), for any x. It is Infinity at the poles: 0 and the negative whole numbers. */
export function trigamma(x: number): number {
  x = +x;
  if (x <= 0) {
    if (Number.isInteger(x)) return Infinity;
    // Reflection, DLMF 5.15.6, with 1/sin² = 1 + cot².
    const cotangent = piCotangent(x);
    return cotangent * cotangent + (Math.PI * Math.PI - trigamma(1 - x));
  }
  const steps = Math.max(0, Math.ceil(STIRLING_START - x));
  const y = x + steps;
  let sum = (1 + (0.5 + trigammaSeries(1 / (y * y)) / y) / y) / y;
  for (let k = steps - 1; k >= 0; k--) sum += 1 / (x + k) / (x + k);
  return sum;
}
