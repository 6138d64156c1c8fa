/** The exponential, from + - * alone so that every engine gives the same bits. */
import { ldexp } from "./binary";
import { carry, normalize } from "./double-double";
import { STEP_HIGH, STEP_LOW } from "./exp.generated";
import { fillExpTables, POWERS_OF_TWO, ROOTS_OF_TWO } from "./tables";

/** Adding and subtracting 1.5 2^52 rounds to a whole number. */
const ROUNDER = 6755399441055744;

/**
 * e^(x + low), within 0.52 ulp, for |x| <= 708 and |low| < 1e-4. Tang's method: x = k log(2)/128 + r.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function expInRange(x: number, low: number): number {
  const k = x * (128 / Math.LN2) + ROUNDER - ROUNDER;
  const j = (k & 127) << 1;
  const r = x - k * STEP_HIGH + (low - k * STEP_LOW);
  const rr = r * r;
  const excess = r + rr * (1 / 2 + r * (1 / 6) + rr * (1 / 24 + r * (1 / 120)));
  if (ROOTS_OF_TWO[j] === 0) fillExpTables();
  const root = ROOTS_OF_TWO[j];
  return (root + (ROOTS_OF_TWO[j + 1] + root * excess)) * POWERS_OF_TWO[((k >> 7) + 1023) & 2047];
}

function scaledExpAtExtremes(factor: number, x: number, low: number): number {
  if (Number.isNaN(x)) return NaN;
  if (Math.abs(x) > 1500) return x < 0 ? factor * 0 : factor * Infinity;
  const k = Math.round(x / Math.LN2);
  const reduced = normalize(x - 128 * k * STEP_HIGH, low - 128 * k * STEP_LOW);
  return ldexp(ldexp(factor, k >> 1) * expInRange(reduced, carry.low), k - (k >> 1));
}

/** factor e^(x + low) for any x and |low| < 1e-4. It overflows or underflows only if the product does. */
export function scaledExp(factor: number, x: number, low: number): number {
  return Math.abs(x) <= 708 ? factor * expInRange(x, low) : +scaledExpAtExtremes(factor, x, low);
}

/** e^x for any x, within 0.52 ulp. A subnormal result is rounded twice, and is within an ulp. */
export function exp(x: number): number {
  return scaledExp(1, x, 0);
}

/** e^x - 1, within about an ulp, for any x. */
export function expm1(x: number): number {
  if (!(Math.abs(x) < 0.75)) return exp(x) - 1;
  // e^x - 1 = 2x / (x coth(x/2) - x), and Lambert's continued fraction for coth needs only seven terms here.
  const xx = x * x;
  const bend =
    x - (xx * (43243200 + xx * (720720 + xx * (2376 + xx)))) / (259459200 + xx * (8648640 + xx * (55440 + xx * 72)));
  return x + (x * bend) / (2 - bend);
}
