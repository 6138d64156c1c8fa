import { pnorm } from "@dist/continuous";
import { setWarningHandler } from "@dist/core";
import { MultivariateNormal, MultivariateT } from "@dist/multivariate";
import { expect } from "vitest";

export const INF = Infinity;
export const filled = (length, value) => new Array(length).fill(value);
export const matrixOf = (size, entry) => filled(size, 0).map((_, i) => filled(size, 0).map((_, j) => entry(i, j)));
export const equicorrelated = (size, rho) => matrixOf(size, (i, j) => (i === j ? 1 : rho));

/** The normal with this covariance, or the t with this scale. */
export const law = (scale, df = INF) =>
  df === INF ? new MultivariateNormal({ covariance: scale }) : new MultivariateT({ df, scale });

/** Expects the default tolerance of a large box to be met. */
export const expectNear = (actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(1e-3);

/** Expects a relative error of at most so many eps. */
export function expectWithin(actual, expected, eps) {
  const error = actual === expected ? 0 : Math.abs(actual / expected - 1) / Number.EPSILON;
  expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(eps);
}

/** The warnings that a call gives. */
export function warningsOf(call) {
  const warnings = [];
  const previous = setWarningHandler((message) => warnings.push(message));
  try {
    call();
  } finally {
    setWarningHandler(previous);
  }
  return warnings;
}

/** The correlations of variables that share one normal factor, with these loadings. */
export const oneFactor = (loadings) => matrixOf(loadings.length, (i, j) => (i === j ? 1 : loadings[i] * loadings[j]));

function between(low, high) {
  return low > 0 ? pnorm(-low) - pnorm(-high) : pnorm(high) - pnorm(low);
}

/** The probability of a box for such variables. Given the factor they are independent, so it is a single integral. */
export function oneFactorProbability(loadings, low, high, step = 0.04) {
  let sum = 0;
  for (let k = -Math.round(24 / step); k <= 24 / step; k++) {
    let term = Math.exp(-0.5 * (k * step) ** 2);
    for (const [i, loading] of loadings.entries()) {
      const spread = Math.sqrt(1 - loading * loading);
      term *= between((low[i] - loading * k * step) / spread, (high[i] - loading * k * step) / spread);
    }
    sum += term;
  }
  return (sum * step) / Math.sqrt(2 * Math.PI);
}

/** The probability of a box for a chain in which neighbours have correlation rho, by Simpson's rule at each link. */
export function chainProbability(rho, low, high, panels = 160) {
  const spread = Math.sqrt(1 - rho * rho);
  const density = (z) => Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
  let previous = null;
  for (const [i, from] of low.entries()) {
    const step = (Math.min(high[i], Math.max(from, 0) + 7) - from) / panels;
    previous = filled(panels + 1, 0).map((_, k) => {
      const x = from + k * step;
      const value = previous?.reduce((sum, [y, mass]) => sum + (mass * density((x - rho * y) / spread)) / spread, 0);
      return [x, ((value ?? density(x)) * step * (k % panels === 0 ? 1 : 2 + 2 * (k % 2))) / 3];
    });
  }
  return previous.reduce((sum, [, mass]) => sum + mass, 0);
}

/** The same one-factor box under the t: the mean over the logarithm u of the chi scale, by the trapezoid rule. */
export function oneFactorStudentProbability(loadings, low, high, df) {
  let [sum, total] = [0, 0];
  for (let k = -Math.round(40 / df) * 10 - 30; k <= 25; k++) {
    const u = k / 10;
    const weight = Math.exp(df * (u - Math.exp(2 * u) / 2));
    const stretch = (ends) => ends.map((end) => end * Math.exp(u));
    sum += weight * oneFactorProbability(loadings, stretch(low), stretch(high), 0.125);
    total += weight;
  }
  return sum / total;
}
