/**
 * The score of p^a (1 - p)^b / B(a, b), in forms that do not cancel near its peak. The beta density and the binomial and
 * negative binomial masses all have this shape.
 */
import { productError, sumError } from "../../arithmetic/double-double";
import { log } from "../../arithmetic/log";
import { dropBySeries, riseOverSteps, stepsToSeries } from "./differences";

/** a (1 - p) - b p, which is p (1 - p) times the score in p. The rounding errors of its two terms are added back. */
export function betaExcess(a: number, b: number, p: number): number {
  const q = 1 - p;
  const first = a * q;
  const second = b * p;
  const errors = productError(a, q, first) - productError(b, p, second) + a * sumError(1, -p, q);
  // The error terms overflow before the products do.
  return first - second + (Number.isFinite(errors) ? errors : 0);
}

/**
 * The logarithm of `ratio`, which is 1 - shortfall. Near 1 it comes from the shortfall, as `log1p` would give it. Both
 * cases share one call of `log`, which V8 can then inline.
 */
export function logOfShortfall(shortfall: number, ratio: number): number {
  const isNear = Math.abs(shortfall) < 0.5;
  const point = isNear ? 1 - shortfall : ratio;
  return log(point) + (isNear ? (1 - point - shortfall) / point : 0);
}

/**
 * The score in a is log p - ψ(a) + ψ(a + b). The recurrence of ψ first raises a small a, and each ψ is then split into a
 * logarithm and a remainder. This gives the three logarithms as one, since they cancel near the peak. It takes q = 1 - p
 * and `excess` = a q - b p.
 */
export function betaScoreLogarithm(a: number, b: number, p: number, q: number, excess: number): number {
  const steps = stepsToSeries(a);
  return logOfShortfall((excess + steps * q) / (a + steps), p * (1 + b / (a + steps)));
}

/** The score in a: the logarithm, the steps of the recurrence and the remainders. */
export function betaShapeScore(a: number, b: number, p: number): number {
  const steps = stepsToSeries(a);
  const logarithm = betaScoreLogarithm(a, b, p, 1 - p, betaExcess(a, b, p));
  return logarithm + riseOverSteps(a, b, steps) + dropBySeries(a + steps, b);
}

/**
 * Adds the steps and the remainders to a column of the logarithms. Each has a loop of its own, because V8 inlines only so
 * much into one function, and boxes every double that it passes to the rest. One loop for all has measured twice as slow.
 */
export function addDigammaTerms(a: Float64Array, b: Float64Array, out: Float64Array): void {
  addSteps(a, b, out);
  for (let i = 0; i < out.length; i++) out[i] += dropBySeries(a[i] + stepsToSeries(a[i]), b[i]);
}

function addSteps(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += riseOverSteps(a[i], b[i], stepsToSeries(a[i]));
}
