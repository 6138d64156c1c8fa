/** The probability of a box in one, two or three variables, by quadrature. */
import { carried, log1p, logOf, type Scaled, scaled, type Wide } from "@dist/special-functions/internal";
import { findScalePeak, logScaleDensity, stretched } from "../chi-scale";
import { type Interval, infiniteIfHuge, intervalProbability, isBelow, WHOLE_LINE } from "../interval";
import { integratePeak } from "../peak";
import { bivariateProbability, type Correlation } from "./bivariate";
import { trivariateProbability } from "./trivariate";

/** The correlation of the variables of two sides. */
export type Correlations = (i: number, j: number) => Correlation;

function normalProbability(box: readonly Interval[], correlation: Correlations): Scaled {
  const sides = box.map(({ low, high }) => ({ low: infiniteIfHuge(low), high: infiniteIfHuge(high) }));
  if (sides.some(({ low, high }) => !isBelow(low, high))) return scaled(0);
  if (sides.length === 1) return intervalProbability(sides[0]);
  if (sides.length === 2) return bivariateProbability(sides[0], sides[1], correlation(0, 1));
  return trivariateProbability(sides, [correlation(1, 2), correlation(0, 2), correlation(0, 1)]);
}

/** The probability of a box under the t, or under the normal if df is infinite. */
export function smallBoxProbability(sides: readonly Interval[], correlation: Correlations, df: number): Scaled {
  if (df === Infinity) return normalProbability(sides, correlation);
  const density = logScaleDensity(df);
  const integrand = (u: Wide): Scaled => normalProbability(stretched(sides, u), correlation).times(density(u));
  // The integrand turns where an end is stretched to about 1. Only a small df leaves weight at such a distant turn.
  const ends = df < 2 ? sides.flatMap(({ low, high }) => [low.high, high.high]) : [];
  const turns = ends.map((end) => logOf(Math.abs(end)).negated());
  return integratePeak(integrand, WHOLE_LINE, findScalePeak(integrand, sides, df), turns);
}

/** The logarithm of a probability near 1, from the boxes in which each variable in turn is the first to be outside. */
export function logOfLikelyBox(sides: readonly Interval[], correlation: Correlations, df: number): Wide {
  let outside = 0;
  for (const [i, { low, high }] of sides.entries()) {
    for (const beyond of [
      { low: WHOLE_LINE.low, high: low },
      { low: high, high: WHOLE_LINE.high },
    ]) {
      if (!isBelow(beyond.low, beyond.high)) continue;
      outside += smallBoxProbability([...sides.slice(0, i), beyond], correlation, df).value();
    }
  }
  return carried(log1p(0 - outside));
}
