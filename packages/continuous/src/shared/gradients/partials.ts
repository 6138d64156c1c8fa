/**
 * Turns a law's derivatives into the partials of each method, by the chain rule. With f the density and F the cdf,
 *
 *     ∂f/∂θ = f × score,   ∂F/∂θ = -f × dx/dθ,   dx/dp = 1 / f.
 *
 * The logarithm of a tail has that tail's partials, divided by the tail.
 */

import { type ContinuousDistribution, lawOf } from "@dist/core";
import { type Scaled, type ScaledFormulas, scaled, scaledFormulas, Tail } from "@dist/special-functions/kernels";
import { partialsAtEnd } from "./ends";
import type { CompleteDerivatives, PointMethod } from "./protocol";
import { magnitude, negated, signed, toNumber } from "./signed";

/** The density divided by the upper or the lower tail, at an x inside the support. */
function densityOverTail(law: ScaledFormulas, derivatives: CompleteDerivatives, x: number, upper: boolean): Scaled {
  const tail = law.smallerTail(x).on(upper);
  if (tail.log().high > -1e15) return law.density(x).over(tail);
  // Below e^(-1e15), the quotient would lose its digits, and by l'Hôpital's rule it is the size of the score in x.
  return magnitude(derivatives.score(x)[0]);
}

/** The partials of a method at x: in x, and then in each parameter. Any that are left out are 0. */
export function partialsAtPoint(
  method: PointMethod,
  d: ContinuousDistribution,
  derivatives: CompleteDerivatives,
  x: number,
): number[] {
  const law = scaledFormulas(lawOf(d));
  if (!(x >= law.low && x <= law.high && Number.isFinite(x))) return [];
  const specialCase = derivatives.specialCase?.(method, x);
  if (specialCase) return specialCase;
  if (x === law.low || x === law.high) return partialsAtEnd(method, d, derivatives, x);
  if (method === "pdf" || method === "logpdf") {
    const weight = method === "pdf" ? law.density(x) : undefined;
    return derivatives.score(x).map((score) => toNumber(score, weight));
  }
  // Raising the quantile by some distance lowers the cdf just as lowering x by that distance would.
  const upper = method === "logsf";
  const weight = method === "cdf" ? law.density(x) : densityOverTail(law, derivatives, x, upper);
  if (weight.isZero()) return [];
  return [signed(1), ...derivatives.dxdTheta(x).map(negated)].map((each) => (upper ? -1 : 1) * toNumber(each, weight));
}

/** The partials of `quantile`, which is the quantile of p: in p, and then in each parameter. */
export function quantilePartials(
  d: ContinuousDistribution,
  derivatives: CompleteDerivatives,
  p: number,
  quantile: number,
): number[] {
  const size = Math.min(p, 1 - p);
  const { dxdTheta, tailOverDensity } = derivatives.atQuantile(new Tail(p > 0.5, scaled(size)));
  const inP = tailOverDensity && size > 0 ? tailOverDensity.over(size).value() : 1 / d.pdf(quantile);
  return [inP, ...dxdTheta.map((each) => toNumber(each))];
}
