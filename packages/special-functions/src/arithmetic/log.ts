/** Logarithms with a low word, from + - * alone so that every engine gives the same bits. */
import { BITS, powerOfTwo } from "./binary";
import { MIN_NORMAL } from "./constants";
import { addWide, carry, normalize, sumError } from "./double-double";
import { exp, expm1 } from "./exp";
import { fillLogTable, LOG_CELLS } from "./tables";

/**
 * log(x 2^shift) for normal positive x, to about 2^-72 absolutely: a head, and in `carry.low` a rest below 2^-20.
 * The head is ready 20 cycles before their sum would be, so a caller can start on it.
 * With x = 2^k c (1 + r), 1/c has 10 bits and the mantissa is cut at 21, so r comes in two exact parts, and the
 * square of the first is exact too. That needs no fused multiply-add and no division.
 */
export function logInParts(x: number, shift: number): number {
  if (LOG_CELLS[0] === 0) fillLogTable();
  BITS.setFloat64(0, x, true);
  const top = BITS.getInt32(4, true);
  const bottom = BITS.getInt32(0, true);
  const k = (top >> 20) - 1023 + shift;
  const cell = 3 * (((top & 0xfffff) + 0x1000) >> 13);
  const head = ((top & 0xfffff) + 0x100000 + (bottom >>> 31)) * LOG_CELLS[cell] - 1;
  const rest = bottom * (1 / 4294967296) * LOG_CELLS[cell];
  const r = head + rest;
  const rr = r * r;
  const series = 1 / 3 - r * (1 / 4) + rr * (1 / 5 - r * (1 / 6) + rr * (1 / 7 - r * (1 / 8)));
  // The last cell is log 2. Taking it from there makes the two cancel exactly just below x = 1.
  const whole = k * LOG_CELLS[385] + LOG_CELLS[cell + 1] + head;
  const square = -0.5 * head * head;
  const high = whole + square;
  const small = whole - high + square + (k * LOG_CELLS[386] + LOG_CELLS[cell + 2]) - rest * (head + 0.5 * rest);
  carry.low = small + r * rr * series + rest;
  return high;
}

/** The same as an ordinary wide number. */
export function logShifted(x: number, shift: number): number {
  const high = logInParts(x, shift);
  const sum = high + carry.low;
  carry.low += high - sum;
  return sum;
}

/** log x for any x, within 0.6 ulp, or 0.8 within 1e-5 of 1. The result is wide, to about 2^-72 absolutely. */
export function log(x: number): number {
  return x >= MIN_NORMAL && x < Infinity ? logShifted(x, 0) : +logAtExtremes(x);
}

function logAtExtremes(x: number): number {
  if (x > 0 && x < MIN_NORMAL) return logShifted(x * powerOfTwo(64), -64);
  carry.low = 0;
  return x === 0 ? -Infinity : x > 0 ? x : NaN;
}

/**
 * The wide logarithm of the wide number x + low.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function logWide(x: number, low: number): number {
  const high = log(x);
  return normalize(high, carry.low + low / x);
}

/** log(1 + x), for any x. The result is wide, to about 2^-62 relatively and 2^-72 absolutely. */
export function log1p(x: number): number {
  if (Math.abs(x) < 1 / 1024) {
    return normalize(x, x * x * (-1 / 2 + x * (1 / 3 + x * (-1 / 4 + x * (1 / 5 + x * (-1 / 6 + x / 7))))));
  }
  const sum = 1 + x;
  return logWide(sum, sumError(1, x, sum));
}

/** log(1 - e^x) for x <= 0, without cancellation at either end (Mächler, 2012). */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? log(-expm1(x)) : log1p(-exp(x));
}

/**
 * log(factor e^(x + low)) as a wide number, for a positive factor.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function logScaledExp(factor: number, x: number, low: number): number {
  const logFactor = log(factor);
  return addWide(x, low, logFactor, carry.low);
}
