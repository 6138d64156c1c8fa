/** log Γ as a wide number, so that e to its power is still good to an ulp. */
import { addWide, carry, highHalf, normalize, productError, sumError } from "../../arithmetic/double-double";
import { log, log1p, logWide } from "../../arithmetic/log";
import {
  curvatureAtTwo,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  SLOPE_AT_TWO,
  SLOPE_AT_TWO_LOW,
  stirlingSeries,
} from "./log-gamma.generated";

/** Stirling's series is used from here up. */
export const STIRLING_START = 10;

/** log Γ(x) - ((x - 1/2) log x - x + log √(2π)), for x > 0 (DLMF 5.11.1). From 1 to 10, good to 2^-54 absolutely. */
export function stirlingError(x: number): number {
  if (!(x < STIRLING_START)) return stirlingSeries(1 / (x * x)) / x;
  const whole = logGamma1p(x);
  const wholeLow = carry.low;
  const leading = stirlingFormula(x, 0.5, 0);
  return whole - leading + (wholeLow - carry.low);
}

/** (x + offset) log x - x + log √(2π) + rest for a small rest, wide. High halves multiply exactly. */
function stirlingFormula(x: number, offset: number, rest: number): number {
  const logX = log(x);
  if (x > 1e300) return normalize(x * (logX - 1), x * carry.low);
  const logHigh = highHalf(logX);
  const xHigh = highHalf(x);
  const power = xHigh * logHigh;
  const linear = LOG_ROOT_TWO_PI - x;
  const partial = power + linear;
  const high = partial + offset * logHigh;
  const errors =
    sumError(LOG_ROOT_TWO_PI, -x, linear) +
    sumError(power, linear, partial) +
    sumError(partial, offset * logHigh, high);
  return normalize(
    high,
    errors + LOG_ROOT_TWO_PI_LOW + (x - xHigh) * logHigh + (x + offset) * (logX - logHigh + carry.low) + rest,
  );
}

/** log Γ(1 + x) for x >= -1/2, wide, without rounding 1 + x. It keeps relative accuracy at its zeros, 0 and 1. */
export function logGamma1p(x: number): number {
  if (!(x < STIRLING_START)) return stirlingFormula(x, 0.5, stirlingError(x));
  // Go to log Γ(2 + t) with |t| <= 1/2 by Γ(1 + x) = x Γ(x). Every factor is exact.
  const steps = Math.floor(x + 0.5);
  const t = x - steps;
  const linear = SLOPE_AT_TWO * t;
  const low = productError(SLOPE_AT_TWO, t, linear) + t * (SLOPE_AT_TWO_LOW + t * curvatureAtTwo(t));
  if (steps === 1) return normalize(linear, low);
  if (steps === 0) return addWide(-log1p(t), -carry.low, linear, low);
  let product = x;
  let productLow = 0;
  for (let factor = x - 1; factor > t + 1.5; factor--) {
    const next = product * factor;
    productLow = productLow * factor + productError(product, factor, next);
    product = next;
  }
  return addWide(logWide(product, productLow), carry.low, linear, low);
}

/** log Γ(x) for x >= 0, wide. */
export function logGammaWide(x: number): number {
  if (x >= STIRLING_START) return stirlingFormula(x, -0.5, stirlingError(x));
  if (x >= 0.5) return logGamma1p(x - 1);
  const logX = log(x);
  const logXLow = carry.low;
  return addWide(logGamma1p(x), carry.low, -logX, -logXLow);
}
