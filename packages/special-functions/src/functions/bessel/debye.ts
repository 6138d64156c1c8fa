/**
 * Debye's expansions of the Bessel functions: DLMF 10.41.3 and 10.41.4 for I and K, and 10.19.3 to 10.19.7 for J and Y.
 * Exponents and phases are as large as the order, so they are wide.
 */
import { powerOfTwo } from "../../arithmetic/binary";
import { NORMAL_PEAK } from "../../arithmetic/constants";
import { addWide, carry, divideWide, multiplyWide, productError } from "../../arithmetic/double-double";
import { quarterTurns, sinOfQuarters, wideArctangent } from "../../arithmetic/quarter-turns";
import { TWO_OVER_PI, TWO_OVER_PI_LOW } from "../../arithmetic/quarter-turns.generated";
import { Scaled } from "../../arithmetic/scaled";
import { carried, logOf, packed, Wide, wide } from "../../arithmetic/wide";
import { ROOT_HALF_PI, ROOT_TWO_OVER_PI } from "./constants";
import { debyeSums } from "./debye-series";
import type { Neighbours } from "./recurrence";

/** The expansions of J and Y reach full accuracy where |x - order|³ is this many times the larger of the two. */
export const TURNING_MARGIN = 704;

/** Whether the expansions of I and K reach full accuracy. */
export function isFarFromOrigin(order: number, x: number): boolean {
  return order * order + x * x >= 625;
}

/** Whether the expansions of J and Y do. They fail around the turning point, x = order. */
export function isFarFromTurningPoint(order: number, x: number): boolean {
  const gap = Math.abs(x - order);
  return gap * gap * (gap / Math.max(x, order)) >= TURNING_MARGIN;
}

/** A lower bound on twice the phase or exponent since the turning point, which sets how fast the terms fall. */
function decayOf(order: number, x: number): number {
  const gap = Math.abs(x - order);
  return gap * Math.sqrt((32 / 9) * (gap / Math.max(x, order)));
}

/** e⁻ˣ I (for a `sign` of 1) or eˣ K (for -1). With r = √(ν² + x²), the exponent is ±(r - x - ν asinh(ν/x)). */
export function modifiedByDebye(order: number, x: number, sign: number): Scaled {
  // The exponent over the order depends only on their ratio, so both may be scaled to keep their squares finite.
  const scale = order + x > 1e150 ? powerOfTwo(-600) : 1;
  const a = order * scale;
  const b = x * scale;
  const root = packed(addWide(a * a, productError(a, a, a * a), b * b, productError(b, b, b * b))).sqrt();
  const share = packed(divideWide(a, 0, addWide(root.high, root.low, b, 0), carry.low));
  const asinh =
    b > 1e-100 * a
      ? packed(divideWide(multiplyWide(addWide(share.high, share.low, 1, 0), carry.low, a, 0), carry.low, b, 0)).log1p()
      : logOf(order).plus(logOf(2)).minus(logOf(x));
  const { even, odd } = debyeSums(order, root.high / scale, 1, (2 * root.high) / scale);
  const leading = ((sign > 0 ? NORMAL_PEAK : ROOT_HALF_PI) * Math.sqrt(scale)) / Math.sqrt(root.high);
  return new Scaled(leading + leading * (even + sign * odd), share.minus(asinh).times(sign * order));
}

/** √|x² - order²|. */
function rootOfGap(order: Wide, x: number): Wide {
  return x > 1e150 ? wide(x) : order.minus(x).abs().times(order.plus(x)).sqrt();
}

/** J (for a `sign` of 1) or Y (for -1) at x < order. With r = √(ν² - x²), the exponent is ±(r - ν acosh(ν/x)). */
export function monotoneByDebye(order: Wide, x: number, sign: number, ofDerivative = false): Scaled {
  const root = rootOfGap(order, x);
  const acosh = x > 1e-100 ? order.plus(root).over(x).log() : order.plus(root).log().minus(logOf(x));
  const exponent = root.minus(order.times(acosh));
  const { even, odd } = debyeSums(order.high, root.high, 1, decayOf(order.high, x), ofDerivative);
  const size = (sign > 0 ? NORMAL_PEAK : -ROOT_TWO_OVER_PI) / Math.sqrt(root.high);
  const leading = ofDerivative ? sign * size * (root.high / x) : size;
  return new Scaled(leading + leading * (even + sign * odd), sign > 0 ? exponent : exponent.negated());
}

/**
 * The phase at x > order, in quarter turns. It is x - (ν/2 + 1/4) π + ν (asin(ν/x) - ν / (x + r)), in which only x itself
 * can be huge.
 */
function phaseOf(order: number, x: number, root: Wide): Wide {
  const phase = carried(quarterTurns(x)).minus(order).minus(0.5);
  if (x > 1e150) return phase;
  const halfAngleTangent = wide(order).over(root.plus(x));
  const lead = wideArctangent(halfAngleTangent).times(2).minus(halfAngleTangent).times(order);
  return phase.plus(lead.times(new Wide(TWO_OVER_PI, TWO_OVER_PI_LOW)));
}

/** J (for a `shift` of 1) or Y (for 0) at x > order. J is a quarter turn ahead of Y. */
export function oscillatingByDebye(order: number, x: number, shift: number, ofDerivative = false): number {
  const root = rootOfGap(wide(order), x);
  const { high, low } = phaseOf(order, x, root);
  const quarters = ofDerivative ? shift + 1 : shift;
  const sin = sinOfQuarters(high, low, quarters);
  const cos = sinOfQuarters(high, low, quarters + 1);
  const { even, odd } = debyeSums(order, root.high, -1, decayOf(order, x), ofDerivative);
  const value = (ROOT_TWO_OVER_PI / Math.sqrt(root.high)) * (sin + (sin * even - cos * odd));
  return ofDerivative ? value * (root.high / x) : value;
}

// The neighbour comes from the derivative (DLMF 10.6.2). Two separate values would each have their own rounding error,
// which the recurrence magnifies near the turning point by about the cube root of the order.

/** Y of this order and the one above, at x > order. */
export function risingStartByDebye(order: number, x: number): Neighbours {
  const value = oscillatingByDebye(order, x, 0);
  const derivative = oscillatingByDebye(order, x, 0, true);
  return { value, next: wide(order).over(x).times(value).minus(derivative) };
}

/** J of this order and the one below, at x < order. */
export function fallingStartByDebye(order: Wide, x: number): Neighbours {
  const value = monotoneByDebye(order, x, 1).value();
  const derivative = monotoneByDebye(order, x, 1, true).value();
  return { value, next: order.over(x).times(value).plus(derivative) };
}
