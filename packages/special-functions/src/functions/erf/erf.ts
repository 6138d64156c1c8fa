/**
 * The error function and its complements. Away from 0, erfc(x) is e^(-x²) over a fitted divisor that the normal tail
 * shares, and x² is kept in two doubles, since its rounding would cost x² eps.
 */
import { ROOT_PI } from "../../arithmetic/constants";
import { highHalf } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { erfExcess, tailShortfall } from "./erf.generated";

/** 1 / erfcx(x) for x >= 0. The normal tail's approximation serves, since rounding x √2 barely moves it. */
function erfcDivisor(x: number): number {
  return 1 + x * (ROOT_PI - Math.SQRT1_2 * tailShortfall(Math.min(x * Math.SQRT2, 1e20)));
}

/** factor e^(sign x²) with the square unrounded, for |x| < 40. */
function scaledExpOfSquare(factor: number, sign: number, x: number): number {
  const head = highHalf(x);
  return scaledExp(factor, sign * head * head, sign * (x - head) * (x + head));
}

/** The error function, for any x. */
export function erf(x: number): number {
  x = +x;
  if (Math.abs(x) < 0.75) return x + x * erfExcess(x * x);
  return Math.sign(x) * (1 - erfc(Math.abs(x)));
}

/** 1 - erf(x), with relative accuracy down to its underflow at x = 27.2, for any x. */
export function erfc(x: number): number {
  x = +x;
  const size = Math.abs(x);
  if (size < 0.375) return 1 - x - x * erfExcess(x * x);
  const tail = size > 28 ? 0 : scaledExpOfSquare(1, -1, size) / erfcDivisor(size);
  return x < 0 ? 2 - tail : tail;
}

/** e^(x²) erfc(x), for any x. It overflows below x = -26.6. */
export function erfcx(x: number): number {
  x = +x;
  if (x >= 0) return x > 1e20 ? 1 / ROOT_PI / x : 1 / erfcDivisor(x);
  return x < -27 ? Infinity : scaledExpOfSquare(2, 1, x) - 1 / erfcDivisor(-x);
}
