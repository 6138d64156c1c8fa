/** The Bessel functions J and Y: their edges, and the reflections in the order and in x (DLMF 10.4 and 10.11). */
import { scaledExp } from "../../arithmetic/exp";
import { sinOfQuarters } from "../../arithmetic/quarter-turns";
import type { Scaled } from "../../arithmetic/scaled";
import { MAX_ORDER } from "./constants";
import { fittedJ, fittedY } from "./fitted";
import { expandJ, expandY } from "./kernel";

/** weight × J or Y, for order >= 0 and x >= 0. The weight joins before the exponent does, which may overflow. */
function weighted(weight: number, expand: typeof expandJ, order: number, x: number): number {
  if (weight === 0 || x === Infinity) return 0;
  if (x === 0) return weight * (expand === expandY ? -Infinity : order === 0 ? 1 : 0);
  const { factor, exponent }: Scaled = expand(order, x);
  return scaledExp(weight * factor, exponent.high, exponent.low);
}

/** J (for a `shift` of 1) or Y (for 0) of the order -ν. The pair J + iY is that of the order ν, turned by νπ. */
function ofNegativeOrder(nu: number, x: number, shift: number): number {
  const weightOfJ = sinOfQuarters(2 * nu, 0, shift);
  const weightOfY = sinOfQuarters(2 * nu, 0, shift + 1);
  return weighted(weightOfJ, expandJ, nu, x) + weighted(weightOfY, expandY, nu, x);
}

function generalJ(order: number, x: number): number {
  if (!(Math.abs(order) <= MAX_ORDER) || Number.isNaN(x)) return NaN;
  if (x < 0) return Number.isInteger(order) ? (order % 2 === 0 ? 1 : -1) * besselJ(order, -x) : NaN;
  if (order < 0) return ofNegativeOrder(-order, x, 1);
  return x > 0 && x < Infinity ? expandJ(order, x).value() : order === 0 && x === 0 ? 1 : 0;
}

function generalY(order: number, x: number): number {
  if (!(Math.abs(order) <= MAX_ORDER && x >= 0)) return NaN;
  if (order < 0) return ofNegativeOrder(-order, x, 0);
  return x === 0 ? -Infinity : x === Infinity ? 0 : expandY(order, x).value();
}

/**
 * The Bessel function of the first kind, J, of any real order up to 1e6 in size. A negative x needs a whole order.
 * Where it oscillates, its error is relative to the height of the waves.
 */
export function besselJ(order: number, x: number): number {
  order = +order;
  x = +x;
  return (order === 0 || order === 1) && x > 0 && x < Infinity ? fittedJ(order, x) : +generalJ(order, x);
}

/**
 * The Bessel function of the second kind, Y, of any real order up to 1e6 in size, for x >= 0. Where it oscillates, its
 * error is relative to the height of the waves.
 */
export function besselY(order: number, x: number): number {
  order = +order;
  x = +x;
  return (order === 0 || order === 1) && x > 0 && x < Infinity ? fittedY(order, x) : +generalY(order, x);
}
