/**
 * The Bessel functions of the orders 0 and 1, from fitted forms, for a finite x > 0. Near 0 these follow the power
 * series (DLMF 10.8 and 10.31). From 2 to 8, J and Y are polynomials. Further out, they are a modulus times the
 * sine of a phase (DLMF 10.18).
 */
import { NORMAL_PEAK } from "../../arithmetic/constants";
import { carry } from "../../arithmetic/double-double";
import { exp, scaledExp } from "../../arithmetic/exp";
import { log } from "../../arithmetic/log";
import { quarterTurns, sinOfQuarters } from "../../arithmetic/quarter-turns";
import { TWO_OVER_PI } from "../../arithmetic/quarter-turns.generated";
import { ROOT_HALF_PI, ROOT_TWO_OVER_PI } from "./constants";
import * as modified from "./modified.generated";
import * as ordinary from "./ordinary.generated";

/**
 * J₀ (for a `shift` of 1) or Y₀ (for 0) at x >= 8, from the fitted excess of the modulus and lead of the phase. Each
 * order has a function of its own, since V8 cannot inline the fits of both into one: that took a quarter longer.
 */
function wave0(x: number, shift: number): number {
  const t = 1 / x;
  const tt = t * t;
  const envelope = ROOT_TWO_OVER_PI / Math.sqrt(x);
  // Taking 1/2 from at least 1 is exact, but for the reduced angle of a huge x, which may lose 2^-55.
  const turns = quarterTurns(x) - 0.5;
  const sine = sinOfQuarters(turns, carry.low + t * ordinary.phase0(tt), shift);
  return (envelope + envelope * tt * ordinary.modulus0(tt)) * sine;
}

/** The same for the order 1, which lags by a quarter turn. */
function wave1(x: number, shift: number): number {
  const t = 1 / x;
  const tt = t * t;
  const envelope = ROOT_TWO_OVER_PI / Math.sqrt(x);
  const turns = quarterTurns(x) - 0.5;
  const sine = sinOfQuarters(turns, carry.low + t * ordinary.phase1(tt), shift - 1);
  return (envelope + envelope * tt * ordinary.modulus1(tt)) * sine;
}

/** J of the order 0 or 1. */
export function fittedJ(order: number, x: number): number {
  if (x < 8) return jByPolynomial(order, x);
  return order === 0 ? wave0(x, 1) : wave1(x, 1);
}

/** J below x = 8. */
function jByPolynomial(order: number, x: number): number {
  if (x >= 5) return order === 0 ? ordinary.j0From5(x - 6.5) : ordinary.j1From5(x - 6.5);
  if (x >= 2) return order === 0 ? ordinary.j0From2(x - 3.5) : ordinary.j1From2(x - 3.5);
  const xx = x * x;
  return order === 0 ? 1 + xx * ordinary.j0Near(xx) : 0.5 * x + x * xx * ordinary.j1Near(xx);
}

/** Y of the order 0 or 1. */
export function fittedY(order: number, x: number): number {
  if (x < 8) return yByPolynomial(order, x);
  return order === 0 ? wave0(x, 0) : wave1(x, 0);
}

/** Y below x = 8. */
function yByPolynomial(order: number, x: number): number {
  if (x >= 5) return order === 0 ? ordinary.y0From5(x - 6.5) : ordinary.y1From5(x - 6.5);
  if (x >= 2) return order === 0 ? ordinary.y0From2(x - 3.5) : ordinary.y1From2(x - 3.5);
  const singular = log(x) * jByPolynomial(order, x);
  if (order === 0) return TWO_OVER_PI * singular + ordinary.y0Near(x * x);
  return TWO_OVER_PI * singular + x * ordinary.y1Near(x * x) - TWO_OVER_PI / x;
}

/** I of the order 0 or 1, times e⁻ˣ if `isScaled`. */
export function fittedI(order: number, x: number, isScaled: boolean): number {
  if (x < 8) {
    const xx = x * x;
    const value = order === 0 ? 1 + xx * modified.i0Near(xx) : 0.5 * x + x * xx * modified.i1Near(xx);
    return isScaled ? value * exp(-x) : value;
  }
  const t = 16 / x - 1;
  const leading = NORMAL_PEAK / Math.sqrt(x);
  const value = leading + leading * ((order === 0 ? modified.i0Far(t) : modified.i1Far(t)) / x);
  return isScaled ? value : scaledExp(value, x, 0);
}

/** K of the order 0 or 1, times eˣ if `isScaled`. */
export function fittedK(order: number, x: number, isScaled: boolean): number {
  if (x < 1) {
    const singular = log(x) * fittedI(order, x, false);
    const value = order === 0 ? modified.k0Near(x * x) - singular : 1 / x + (singular + x * modified.k1Near(x * x));
    return isScaled ? value * exp(x) : value;
  }
  const t = 1 / x;
  const leading = ROOT_HALF_PI / Math.sqrt(x);
  const value = leading + leading * (t * (order === 0 ? modified.k0Far(t) : modified.k1Far(t)));
  return isScaled ? value : scaledExp(value, -x, 0);
}
