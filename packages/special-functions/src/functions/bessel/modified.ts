/** The modified Bessel functions I and K: their edges, and the reflections in the order and in x (DLMF 10.27, 10.34). */
import { log } from "../../arithmetic/log";
import { sinOfHalfTurns } from "../../arithmetic/quarter-turns";
import { TWO_OVER_PI } from "../../arithmetic/quarter-turns.generated";
import { Scaled, scaled } from "../../arithmetic/scaled";
import { MAX_ORDER } from "./constants";
import { fittedI, fittedK } from "./fitted";
import { expandI, expandK } from "./kernel";

function isFitted(order: number, x: number): boolean {
  return (order === 0 || order === 1) && x > 0 && x < Infinity;
}

/** The fitted form on both sides of 0. I₀ is even, and I₁ is odd. */
function mirroredI(order: number, x: number, isScaled: boolean): number {
  const value = fittedI(order, Math.abs(x), isScaled);
  return x < 0 && order === 1 ? -value : value;
}

/** I of an order -ν that is not whole, which is that of the order ν plus (2/π) sin(νπ) K. */
function iOfNegativeOrder(nu: number, x: number, isScaled: boolean): Scaled {
  const weight = TWO_OVER_PI * sinOfHalfTurns(nu);
  if (x === 0) return scaled(weight * Infinity);
  const i = expandI(nu, x, isScaled);
  const plainK = expandK(nu, x, false);
  const k = isScaled ? new Scaled(plainK.factor, plainK.exponent.minus(x)) : plainK;
  const share = k.times(Math.abs(weight));
  const ratio = share.over(i).value();
  const sign = Math.sign(weight);
  if (ratio <= 1) return new Scaled(i.factor * (1 + sign * ratio), i.exponent);
  return new Scaled(share.factor * (sign + 1 / ratio), share.exponent);
}

/** I or e^-|x| I at any arguments. The factor carries the sign, and is NaN outside the domain. */
function generalI(order: number, x: number, isScaled: boolean): Scaled {
  const isWhole = Number.isInteger(order);
  if (!(Math.abs(order) <= MAX_ORDER && (x >= 0 || (x < 0 && isWhole)))) return scaled(NaN);
  if (x < 0) {
    const mirrored = generalI(order, -x, isScaled);
    return order % 2 === 0 ? mirrored : new Scaled(-mirrored.factor, mirrored.exponent);
  }
  if (x === Infinity) return scaled(isScaled ? 0 : Infinity);
  if (order < 0 && !isWhole) return iOfNegativeOrder(-order, x, isScaled);
  return x === 0 ? scaled(order === 0 ? 1 : 0) : expandI(Math.abs(order), x, isScaled);
}

/** K or eˣ K at any arguments. It is even in the order. */
function generalK(order: number, x: number, isScaled: boolean): Scaled {
  if (!(Math.abs(order) <= MAX_ORDER && x >= 0)) return scaled(NaN);
  if (x === 0 || x === Infinity) return scaled(x === 0 ? Infinity : 0);
  return expandK(Math.abs(order), x, isScaled);
}

/** The modified Bessel function of the first kind, I, of any real order up to 1e6 in size. A negative x needs a whole order. */
export function besselI(order: number, x: number): number {
  order = +order;
  x = +x;
  return isFitted(order, Math.abs(x)) ? mirroredI(order, x, false) : +generalI(order, x, false).value();
}

/** e^-|x| `besselI(order, x)`, which stays finite as x grows. */
export function besselIScaled(order: number, x: number): number {
  order = +order;
  x = +x;
  return isFitted(order, Math.abs(x)) ? mirroredI(order, x, true) : +generalI(order, x, true).value();
}

/** The logarithm of `besselI(order, x)`, also where that overflows or underflows. It is NaN where I is negative. */
export function logBesselI(order: number, x: number): number {
  order = +order;
  x = +x;
  // Nearer 0 the logarithm needs more digits than a rounded I has.
  if (isFitted(order, x) && x > 3) return x < 8 ? log(fittedI(order, x, false)) : x + log(fittedI(order, x, true));
  return generalI(order, x, false).log().high;
}

/** The modified Bessel function of the second kind, K, of any real order up to 1e6 in size, for x >= 0. */
export function besselK(order: number, x: number): number {
  order = +order;
  x = +x;
  return isFitted(order, x) ? fittedK(order, x, false) : +generalK(order, x, false).value();
}

/** eˣ `besselK(order, x)`, which does not underflow as x grows. */
export function besselKScaled(order: number, x: number): number {
  order = +order;
  x = +x;
  return isFitted(order, x) ? fittedK(order, x, true) : +generalK(order, x, true).value();
}

/** The logarithm of `besselK(order, x)`, also where that overflows or underflows. */
export function logBesselK(order: number, x: number): number {
  order = +order;
  x = +x;
  if (isFitted(order, x) && x > 1e-300) return x < 1 ? log(fittedK(order, x, false)) : log(fittedK(order, x, true)) - x;
  return generalK(order, x, false).log().high;
}
