/**
 * Differences of logarithms and digamma functions, which gradients of log densities need, in forms that do not cancel.
 */

import { deviance } from "../../arithmetic/deviance";
import { sumError } from "../../arithmetic/double-double";

/** From here, the series of log x - ψ(x) and its slope are complete to the last bit. */
const SERIES_START = 20;

/** The coefficients of that series in 1 / x, from the twelfth power down to the first (DLMF 5.11.2). */
const SERIES = /* @__PURE__ */ (() => [
  -691 / 32760,
  0,
  1 / 132,
  0,
  -1 / 240,
  0,
  1 / 252,
  0,
  -1 / 120,
  0,
  1 / 12,
  1 / 2,
])();

/** x - log(1 + x) for x >= -1, which is about x² / 2, within 8 eps. */
export function logExcess(x: number): number {
  return deviance(1, 1 + x, x < Infinity ? sumError(1, x, 1 + x) : 0);
}

/**
 * How far log x - ψ(x) falls from x = a to x = a + b, for a > 0 and b >= 0, within 8 eps however small b is.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function logMinusDigammaDrop(a: number, b: number): number {
  let drop = 0;
  let x = a;
  // Each step of the recurrence adds logExcess(1 / x) - logExcess(1 / (x + b)), here as two positive terms.
  for (; x < SERIES_START; x++) {
    const step = b / (x + b + 1) / x;
    drop += step / (x + b) + logExcess(step);
  }
  // Horner's rule for the series at `near`, and for its divided difference between the two points.
  const [near, far] = [1 / x, 1 / (x + b)];
  let value = 0;
  let slope = 0;
  for (const coefficient of SERIES) {
    value = value * near + coefficient;
    slope = slope * far + value;
  }
  return drop + slope * near * (b * far);
}
