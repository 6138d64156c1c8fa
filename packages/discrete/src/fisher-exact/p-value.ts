import type { DiscreteDistribution } from "@dist/core";
import { exp, log1p } from "@dist/special-functions/kernels";

/** As in R, a table that is more likely than the observed one by this fraction, or less, still counts as a tie. */
const TIE = 1e-7;

/** A p-value and its logarithm. */
export type Significance = readonly [pValue: number, logPValue: number];

/** P[X <= below or X > above], for points of the support or just below it. */
export function outside(tables: DiscreteDistribution, below: number, above: number): Significance {
  if (below >= above) return [1, 0];
  const pValue = Math.min(tables.cdf(below) + tables.sf(above), 1);
  if (pValue > 0.5) return [pValue, 0 + log1p(-tables.probability(below, above))];
  const logs = [tables.logcdf(below), tables.logsf(above)];
  const larger = Math.max(...logs);
  return [pValue, larger + log1p(exp(Math.min(...logs) - larger))];
}

/** The last point, going from `inner` towards `outer`, that `isLikely`. It is so at `inner` and not at `outer`. */
function lastLikely(isLikely: (k: number) => boolean, inner: number, outer: number): number {
  if (Math.abs(outer - inner) <= 1) return inner;
  const middle = inner + Math.trunc((outer - inner) / 2);
  return isLikely(middle) ? lastLikely(isLikely, middle, outer) : lastLikely(isLikely, inner, middle);
}

/** The chance of all the tables that are no more likely than the observed one. */
export function twoSided(tables: DiscreteDistribution, observed: number): Significance {
  const [low, high] = tables.support();
  const mode = tables.mode();
  const level = tables.logpmf(observed);
  // Far out, the tolerance is finer than a logarithm can show. Its rounding must not split a tie there.
  const threshold = level + Math.max(log1p(TIE), -2 * Number.EPSILON * level);
  const isLikely = (k: number): boolean => tables.logpmf(k) > threshold;
  if (!isLikely(mode)) return [1, 0];
  return outside(tables, lastLikely(isLikely, mode, low - 1) - 1, lastLikely(isLikely, mode, high + 1));
}
