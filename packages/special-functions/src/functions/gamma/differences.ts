/**
 * Differences of logarithms and digamma functions, which gradients of log densities need, in forms that do not cancel.
 */

import { deviance } from "../../arithmetic/deviance";
import { sumError } from "../../arithmetic/double-double";

/** From here, the series of log x - ψ(x) and its slope are complete to the last bit. */
const SERIES_START = 10;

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
  return drop + dropBySeries(x, b);
}

/** How many steps of 1 carry a positive a to where `dropBySeries` holds. It is 0 or odd, since steps after the first go in pairs. */
export function stepsToSeries(a: number): number {
  return a > 0 && a < SERIES_START ? (SERIES_START - (a | 0)) | 1 : 0;
}

/** How much greater ψ(x + b) - ψ(x) is at x = a than some steps later, by the recurrence ψ(x + 1) = ψ(x) + 1 / x. */
export function riseOverSteps(a: number, b: number, steps: number): number {
  if (steps === 0) return 0;
  // A larger b changes no term, and would overflow a product.
  const width = Math.min(b, 1e100);
  let sum = 0;
  for (let j = steps - 1; j > 0; j -= 2) {
    const x = a + j;
    const first = (x - 1) * (x - 1 + width);
    const second = x * (x + width);
    sum += (first + second) / (first * second);
  }
  return sum * width + width / (a + width) / a;
}

/**
 * `logMinusDigammaDrop` for x >= 10 and any b, even Infinity. There log x - ψ(x) is 1 / 2x plus a series in u = 1 / x² (DLMF 5.11.2). Between u and
 * v, the divided difference of uⁿ⁺¹ is hₙ = uⁿ + uⁿ⁻¹ v + … + vⁿ, which has no cancellation.
 */
export function dropBySeries(x: number, b: number): number {
  const near = 1 / x;
  const far = 1 / (x + b);
  const u = near * near;
  const v = far * far;
  const uu = u * u;
  const vv = v * v;
  const h1 = u + v;
  const h2 = uu + v * h1;
  const h3 = h1 * (uu + vv);
  // hₙ₊₄ = u⁴ hₙ + vⁿ⁺¹ h₃, which makes a shorter chain of operations than Horner's rule.
  const h4 = uu * uu + v * h3;
  const h5 = uu * uu * h1 + vv * h3;
  const h6 = uu * uu * h2 + vv * v * h3;
  const h7 = h3 * (uu * uu + vv * vv);
  const h8 = uu * uu * h4 + vv * vv * v * h3;
  const h9 = uu * uu * h5 + vv * vv * vv * h3;
  const last = h6 * (1 / 12) - h7 * (3617 / 8160) + (h8 * (43867 / 14364) - h9 * (174611 / 6600));
  const middle = h2 * (1 / 252) - h3 * (1 / 240) + (h4 * (1 / 132) - h5 * (691 / 32760));
  const slope = 1 / 12 - h1 * (1 / 120) + (middle + last);
  return (0.5 + slope * (near + far)) * near * (b < Infinity ? b * far : 1);
}
