/**
 * A sum of chi-squares very near 0. Without a normal term it is singular there: on each side, its density is a constant
 * plus a multiple of |x|^(shape - 1), where shape is half the total df. The contour integral cannot be computed for |x|
 * below about 1e-250, so that form is fitted at two points farther out, and extrapolated.
 */

import type { TailAndDensity } from "@dist/special-functions/internal";
import { logOf, scaled, Tail, tailFromExponent, type Wide, wide } from "@dist/special-functions/kernels";

/** The form is used below the first, and fitted at both. They are 2^-830 and 2^-664, far below the least weight. */
export const NEAR_ZERO = 1.3967014978599092e-250;
const SECOND_ANCHOR = 1.3064201766302604e-200;

/** (t^power - 1) / power, from log t. */
function growth(logT: Wide, power: Wide): number {
  return power.high === 0 ? logT.high : logT.times(power).expm1().high / power.high;
}

/** The law at the x on one side of 0 whose size has the logarithm `logSize`. `at` gives it farther out. */
export function pointNearZero(
  at: (x: number) => TailAndDensity,
  sign: number,
  logSize: Wide,
  shape: Wide,
  isOneSided: boolean,
): TailAndDensity {
  const anchor = at(sign * NEAR_ZERO);
  const logT = logSize.minus(logOf(NEAR_ZERO));
  const power = shape.minus(1);
  const purePower = anchor.density.times(scaled(1, power.high === 0 ? wide(0) : logT.times(power)));
  if (isOneSided) {
    const inner = anchor.tail.log(sign < 0).plus(logT.times(shape));
    return { tail: tailFromExponent(sign < 0, inner), density: purePower };
  }
  // What lies between x and the anchor counts only if the shape is tiny, and the density is then a pure power.
  const { size, isUpper } = anchor.tail;
  const between = anchor.density.over(size).value() * NEAR_ZERO * -growth(logT, shape);
  const tail = new Tail(isUpper, size.times(isUpper === sign > 0 ? 1 + between : 1 - between));
  if (shape.high < 0.5) return { tail, density: purePower };
  if (shape.high > 1.5) return { tail, density: anchor.density };
  const change =
    at(sign * SECOND_ANCHOR)
      .density.over(anchor.density)
      .value() - 1;
  const reach = growth(logT, power) / growth(logOf(SECOND_ANCHOR / NEAR_ZERO), power);
  return { tail, density: anchor.density.times(Number.isFinite(reach) ? 1 + change * reach : Infinity) };
}
