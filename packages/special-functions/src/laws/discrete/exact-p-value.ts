/**
 * The p-values of exact tests on a count whose distribution has one peak. The two-sided one adds up the masses that are
 * no larger than the observed one, as R's tests do. Those form two tails, whose edges are found by bisection.
 */
import type { DiscreteDistribution } from "@dist/core";
import { exp } from "../../arithmetic/exp";
import { log1p } from "../../arithmetic/log";

/** As in R, an outcome that is more likely than the observed one by this fraction, or less, still counts as a tie. */
export const TIE_ALLOWANCE = 1e-7;

/** A p-value and its logarithm. */
export type Significance = readonly [pValue: number, logPValue: number];

/** P[X <= below or X > above], for points of the support or just below it. */
export function chanceOutside(counts: DiscreteDistribution, below: number, above: number): Significance {
  if (below >= above) return [1, 0];
  const pValue = Math.min(counts.cdf(below) + counts.sf(above), 1);
  if (pValue > 0.5) return [pValue, 0 + log1p(-counts.probability(below, above))];
  const logs = [counts.logcdf(below), counts.logsf(above)];
  const larger = Math.max(...logs);
  return [pValue, larger + log1p(exp(Math.min(...logs) - larger))];
}

/** The last point, going from `inner` towards `outer`, that `isLikely`. It is so at `inner` and not at `outer`. */
function lastLikely(isLikely: (k: number) => boolean, inner: number, outer: number): number {
  if (Math.abs(outer - inner) <= 1) return inner;
  const middle = inner + Math.trunc((outer - inner) / 2);
  return isLikely(middle) ? lastLikely(isLikely, middle, outer) : lastLikely(isLikely, inner, middle);
}

/** The chance of all the counts that are no more likely than the observed one. Those from 2^53 on are taken to be so. */
export function chanceNoMoreLikely(counts: DiscreteDistribution, observed: number): Significance {
  const [low, end] = counts.support();
  const high = Math.min(end, Number.MAX_SAFE_INTEGER);
  const mode = counts.mode();
  const level = counts.logpmf(observed);
  // Far out, the tolerance is finer than a logarithm can show. Its rounding must not split a tie there.
  const threshold = level + Math.max(log1p(TIE_ALLOWANCE), -2 * Number.EPSILON * level);
  const isLikely = (k: number): boolean => counts.logpmf(k) > threshold;
  if (!isLikely(mode)) return [1, 0];
  return chanceOutside(counts, lastLikely(isLikely, mode, low - 1) - 1, lastLikely(isLikely, mode, high + 1));
}
