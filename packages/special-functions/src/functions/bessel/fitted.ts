/**
 * The Bessel functions of the orders 0 and 1, from fitted forms, for a finite x > 0. Near 0 these follow the power
 * series (DLMF 10.8 and 10.31). Further out, J and Y are a modulus times the sine of a phase (DLMF 10.18).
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

/** J (for a `shift` of 1) or Y (for 0), from the fitted excess of the modulus and lead of the phase. */
function wave(order: number, x: number, shift: number, excess: number, lead: number): number {
  const envelope = ROOT_TWO_OVER_PI / Math.sqrt(x);
  // Taking 1/2 from at least 1 is exact, but for the reduced angle of a huge x, which may lose 2^-55.
  const turns = quarterTurns(x) - 0.5;
  return (envelope + envelope * excess) * sinOfQuarters(turns, carry.low + lead, shift - order);
}

/** The same for x >= 8, where shorter fits serve. */
function farWave(order: number, x: number, shift: number): number {
  const t = 1 / x;
  const tt = t * t;
  const excess = order === 0 ? ordinary.farModulus0(tt) : ordinary.farModulus1(tt);
  const lead = order === 0 ? ordinary.farPhase0(tt) : ordinary.farPhase1(tt);
  return wave(order, x, shift, tt * excess, t * lead);
}

/** Y from x = 2 on. */
function nearWave(order: number, x: number): number {
  const t = 1 / x;
  const tt = t * t;
  const excess = order === 0 ? ordinary.modulus0(tt) : ordinary.modulus1(tt);
  const lead = order === 0 ? ordinary.phase0(tt) : ordinary.phase1(tt);
  return wave(order, x, 0, tt * excess, t * lead);
}

/** J of the order 0 or 1. */
export function fittedJ(order: number, x: number): number {
  return x >= 8 ? farWave(order, x, 1) : jByPolynomial(order, x);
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
  if (x >= 2) return x >= 8 ? farWave(order, x, 0) : nearWave(order, x);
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
