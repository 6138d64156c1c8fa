/**
 * The score of p^a (1 - p)^b / B(a, b), in forms that do not cancel near its peak. The beta density and the binomial and
 * negative binomial masses all have this shape.
 */
import { MIN_NORMAL } from "../../arithmetic/constants";
import { carry, productError, sumError } from "../../arithmetic/double-double";
import { log, logInParts } from "../../arithmetic/log";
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
 * The logarithm of a normal, positive `ratio`, which is 1 - shortfall but for its rounding. Above 1/2 the shortfall is the more accurate,
 * and corrects it. That gives what `log1p` would, without a branch that the processor cannot predict.
 */
export function logOfShortfall(shortfall: number, ratio: number): number {
  return logInParts(ratio, 0) + (carry.low + (+(ratio > 0.5) * (1 - ratio - shortfall)) / ratio);
}

/**
 * The score in a, which is log p - ψ(a) + ψ(a + b), for p > 0. The recurrence of ψ first raises a small a, and each ψ is
 * then split into a logarithm and a remainder. The three logarithms are taken as one, since they cancel near the peak.
 */
export function betaShapeScore(a: number, b: number, p: number): number {
  const steps = stepsToSeries(a);
  const raised = a + steps;
  const shortfall = (betaExcess(a, b, p) + steps * (1 - p)) / raised;
  const growth = 1 + b / raised;
  const logarithm = p < MIN_NORMAL ? log(p) + log(growth) : logOfShortfall(shortfall, p * growth);
  return logarithm + riseOverSteps(a, b, steps) + dropBySeries(raised, b);
}

/**
 * Adds the steps and the remainders to a column of the logarithms. Each has a loop of its own, because V8 inlines only so
 * much into one function, and boxes every double that it passes to the rest.
 */
export function addDigammaTerms(a: Float64Array, b: Float64Array, out: Float64Array): void {
  addSteps(a, b, out);
  addRemainders(a, b, out);
}

function addRemainders(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += dropBySeries(a[i] + stepsToSeries(a[i]), b[i]);
}

function addSteps(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += riseOverSteps(a[i], b[i], stepsToSeries(a[i]));
}
