/**
 * The derivatives of a quantile that has no formula. By the implicit function theorem they are dx/dθ at the quantile,
 * so this file finds that point, to more than double precision where a narrow law needs it.
 */

import { type Scaled, type Tail, type Wide, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, Formulas, QuantileDerivatives } from "./protocol";
import { magnitude, product, type Signed, signed, toNumber } from "./signed";

/** A law's score, and its dx/dθ at a wide x. Only a narrow law needs to read the low word. */
export interface WideDerivatives {
  score(x: number): Signed[];
  dxdTheta(x: Wide): Signed[];
}

/** A relative residual below this is within the tail's own rounding error, so it cannot improve the quantile. */
const TAIL_TOLERANCE = 4e-15;

/** Two small tail probabilities, each with the point that stands in for its quantile if that overflows. */
const FAR_POINTS: readonly (readonly [tail: number, cap: number])[] = [
  [1e-10, 1e150],
  [1e-20, 1e200],
];

/** The limit of dx/dθ at an infinite end. It is constant, 0 or infinite, and two far points show which. */
function atInfinity(law: Formulas, derivatives: WideDerivatives, upper: boolean): Signed[] {
  const points = FAR_POINTS.map(([tail]) => law.inverse(tail, upper));
  const isInRange = points.every((x) => x > law.low && x < law.high);
  const [near, far] = FAR_POINTS.map(([, cap], i) =>
    derivatives.dxdTheta(wide(isInRange ? points[i] : upper ? cap : -cap)),
  );
  return far.map((derivative, i) => {
    const growth = magnitude(derivative).over(magnitude(near[i])).value();
    return Math.abs(growth - 1) < 1e-9 ? derivative : signed(growth > 1 ? derivative.factor * Infinity : 0);
  });
}

/**
 * The law's quantile and, unless that is an end of the support, the tail divided by the density there. In a narrow law
 * the rounding of the quantile would show in its derivatives, so one step of Newton's method gives it a low word.
 */
export function solveQuantile(
  law: Formulas,
  derivatives: Pick<WideDerivatives, "score">,
  { isUpper, size }: Tail,
): { x: Wide; tailOverDensity?: Scaled } {
  const x = size.isZero() ? (isUpper ? law.high : law.low) : law.inverse(size.value(), isUpper);
  if (x <= law.low || x >= law.high) return { x: wide(x) };
  const density = law.density(x);
  const tail = law.smallerTail(x).on(isUpper);
  const residual = size.over(tail).value() - 1;
  if (Math.abs(residual) < TAIL_TOLERANCE) return { x: wide(x), tailOverDensity: size.over(density) };
  const step = signed(isUpper ? -residual : residual, density, tail);
  const densityChange = toNumber(product(derivatives.score(x)[0], step));
  if (Math.abs(densityChange) + Math.abs(residual) < 1e-3)
    return { x: wide(x).plus(toNumber(step)), tailOverDensity: size.over(density).over(1 + densityChange) };
  // The density changes too much between neighbouring doubles for Newton's step to hold, so x stays as it is.
  return { x: wide(x), tailOverDensity: density.isComparableTo(tail) ? tail.over(density) : undefined };
}

/** The derivatives at the law's own quantile. A finite end of the support is assumed not to move. */
export function atSolvedQuantile(law: Formulas, derivatives: WideDerivatives, tail: Tail): QuantileDerivatives {
  const { x, tailOverDensity } = solveQuantile(law, derivatives, tail);
  if (!Number.isFinite(x.high)) return { dxdTheta: atInfinity(law, derivatives, x.high > 0) };
  return { dxdTheta: x.high > law.low && x.high < law.high ? derivatives.dxdTheta(x) : [], tailOverDensity };
}

/** Completes the derivatives of a law that has a formula for dx/dθ but none for its quantile. */
export function withSolvedQuantile(law: Formulas, derivatives: WideDerivatives): CompleteDerivatives {
  return {
    score: derivatives.score,
    dxdTheta: (x) => derivatives.dxdTheta(wide(x)),
    atQuantile: (tail) => atSolvedQuantile(law, derivatives, tail),
  };
}
