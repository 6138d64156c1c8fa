/** The summaries that have no closed form. */
import { ConvergenceError } from "@dist/core";
import { exp, findRoot, normalTail } from "@dist/special-functions/kernels";
import type { Inversion } from "./inversion";

const MAX_DEPTH = 40;

/** The quantiles at evenly spaced normal deviates from -`limit` to `limit`. They crowd where the density is steep. */
function landmarks(law: Inversion, limit: number, spacing: number): number[] {
  return Array.from({ length: (2 * limit) / spacing + 1 }, (_, i) => {
    const z = i * spacing - limit;
    return law.inverse(normalTail(Math.abs(z), 0), z > 0);
  });
}

/** The highest peak of the density. Terms with df below 1 are not log-concave, so a single peak is not assumed. */
export function findMode(law: Inversion): number {
  const xs = landmarks(law, 4, 0.25);
  const slopes = xs.map((x) => law.logSlope(x));
  const peaks: number[] = [];
  for (let i = 1; i < xs.length; i++) {
    if (slopes[i - 1] > 0 && slopes[i] <= 0) peaks.push(findRoot((x) => law.logSlope(x), xs[i - 1], xs[i], 1e-17));
  }
  if (peaks.length === 0) throw new ConvergenceError("the density has no peak within four deviations of its median");
  return peaks.reduce((best, x) => (law.pdf(x) > law.pdf(best) ? x : best));
}

/** The integral of f from a to b by the five-point rule of Gauss and Legendre, whose nodes are surds. */
function panel(f: (x: number) => number, a: number, b: number): number {
  const half = (b - a) / 2;
  const pair = (sign: number): number => {
    const offset = (half / 3) * Math.sqrt(5 + 2 * sign * Math.sqrt(10 / 7));
    return ((322 - 13 * sign * Math.sqrt(70)) / 900) * (f(a + half - offset) + f(a + half + offset));
  };
  return half * ((128 / 225) * f(a + half) + pair(-1) + pair(1));
}

/** -∫ pdf log pdf, by halving panels until they agree. */
export function integrateEntropy(law: Inversion): number {
  const integrand = (x: number): number => {
    const logpdf = law.logpdf(x);
    return -logpdf * exp(logpdf);
  };
  const refine = (a: number, b: number, estimate: number, depth: number): number => {
    if (depth === MAX_DEPTH) throw new ConvergenceError(`the entropy does not converge near ${a}`);
    const middle = (a + b) / 2;
    const left = panel(integrand, a, middle);
    const right = panel(integrand, middle, b);
    // Far from 0, the rounding of the nodes is noise that no halving removes.
    const tolerance = 1e-13 + estimate * Number.EPSILON * Math.abs(middle);
    if (Math.abs(left + right - estimate) <= tolerance) return left + right;
    return refine(a, middle, left, depth + 1) + refine(middle, b, right, depth + 1);
  };
  const xs = landmarks(law, 9, 0.5);
  return xs.slice(1).reduce((sum, b, i) => sum + refine(xs[i], b, panel(integrand, xs[i], b), 0), 0);
}
