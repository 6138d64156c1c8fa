/**
 * The partials at a finite end of the support, which are one-sided limits. They assume that near the end the density
 * behaves as a power of the distance from it. A law for which that is false gives a `specialCase`.
 */

import { type ContinuousDistribution, lawOf } from "@dist/core";
import { type Scaled, type ScaledFormulas, scaled, scaledFormulas, Tail } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, PointMethod } from "./protocol";
import { negated, type Signed, signed, toNumber } from "./signed";

/** A point so near the end that whatever has a finite limit there has reached it. */
function pointNearEnd(d: ContinuousDistribution, end: number, inwards: number): number {
  const tiny = Math.min(Math.abs(d.median() - end), 1) * 1e-30;
  return end + inwards * Math.max(tiny, Number.EPSILON * Math.abs(end), Number.MIN_VALUE);
}

/** Whether a formula has produced an indeterminate form, such as 0 / 0. */
function isIndeterminate({ factor, size }: Signed): boolean {
  const logSize = size.log().high;
  return Number.isFinite(logSize) ? Number.isNaN(factor) : Number.isNaN(factor * size.value());
}

/** The derivative in x of a density that is 0 at the end. It is finite and not 0 only if the power is 1. */
function derivativeOfVanishingDensity(law: ScaledFormulas, score: Signed, nearEnd: number, end: number): number {
  const power = toNumber(score, scaled(Math.abs(nearEnd - end))) * Math.sign(nearEnd - end);
  if (Math.abs(power - 1) < 1e-12) return toNumber(score, law.density(nearEnd));
  return power > 1 ? 0 : (nearEnd - end) * Infinity;
}

/** The partials of a method at x, which is a finite end of the support. */
export function partialsAtEnd(
  method: PointMethod,
  d: ContinuousDistribution,
  derivatives: CompleteDerivatives,
  x: number,
): number[] {
  const law = scaledFormulas(lawOf(d));
  const isHigh = x === law.high;
  const nearEnd = pointNearEnd(d, x, isHigh ? -1 : 1);
  const score = (): Signed[] =>
    derivatives.score(x).map((each, i) => (isIndeterminate(each) ? derivatives.score(nearEnd)[i] : each));
  if (method === "logpdf") return score().map((each) => toNumber(each));
  const density = law.density(x);
  if (method === "pdf" && !density.isZero()) return score().map((each) => toNumber(each, density));

  // In the remaining cases, the value depends on x and the parameters only through the difference x - end.
  const ofDifference = [signed(1), ...derivatives.atQuantile(new Tail(isHigh, scaled(0))).dxdTheta.map(negated)];
  const times = (sign: number, weight: Scaled): number[] => ofDifference.map((each) => sign * toNumber(each, weight));
  if (method === "pdf") {
    const inX = derivativeOfVanishingDensity(law, derivatives.score(nearEnd)[0], nearEnd, x);
    return times(Math.sign(inX), scaled(Math.abs(inX)));
  }
  const sign = method === "logsf" ? -1 : 1;
  if (method !== (isHigh ? "logsf" : "logcdf")) return times(sign, density);
  // This is the logarithm of a tail that is 0. Where the end does not move, l'Hôpital's rule gives the score.
  const fromMovingEnd = times(sign, scaled(Infinity));
  return score().map((each, i) => fromMovingEnd[i] || toNumber(each));
}
