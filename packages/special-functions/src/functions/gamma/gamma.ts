/** Γ(x), as the exponential of a log Γ that is held in two doubles, with the reflection formula for a negative x. */
import { addWide, carry } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log } from "../../arithmetic/log";
import { factorial } from "./factorial";
import { logGamma1p, logGammaWide } from "./log-gamma";

/**
 * log |Γ(x)| for negative x that is not whole, wide. In the reflection formula (DLMF 5.5.3), π / sin πt is itself
 * Γ(1 + t) Γ(1 - t) / t, which gives it a low word and spares us a sine.
 */
function reflectedLogGamma(x: number): number {
  const t = x - Math.round(x);
  let sum = -log(Math.abs(t));
  let low = -carry.low;
  sum = addWide(sum, low, logGamma1p(t), carry.low);
  low = carry.low;
  sum = addWide(sum, low, logGamma1p(-t), carry.low);
  low = carry.low;
  return addWide(sum, low, -logGamma1p(-x), -carry.low);
}

/** log |Γ(x)|, for any x. It is Infinity at 0 and at the negative whole numbers. */
export function logGamma(x: number): number {
  x = +x;
  if (x > 0) return logGammaWide(x);
  return Number.isInteger(x) ? Infinity : reflectedLogGamma(x);
}

/** Γ(x), correctly rounded at whole numbers. It is ±Infinity at ±0, and NaN at the negative whole numbers. */
export function gamma(x: number): number {
  x = +x;
  if (Number.isInteger(x)) return x === 0 ? 1 / x : factorial(x - 1);
  if (x > 0) return scaledExp(1, logGammaWide(x), carry.low);
  return scaledExp(Math.floor(x) % 2 === 0 ? 1 : -1, reflectedLogGamma(x), carry.low);
}
