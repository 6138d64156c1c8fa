/** What the tests of Spearman's ρ and of Kendall's τ share. */
import { refuse } from "../shared/options";
import { type PValue, sidedPValue } from "../shared/p-value";
import type { Alternative } from "../shared/result";
import { pearsonTail, type Shape } from "./approximate/pearson-curve";
import { logMultinomial } from "./exact/counts";
import { atLeast, checkedInTail, type Methods, warnOfApproximation } from "./method";
import type { RankTestResult } from "./options";
import { largestTie, type Ranking, rank } from "./ranking";
import { ScoreSum } from "./score-sum";

export const OWNER = "correlationTest";

/** A curve is trusted if this many pairs are expected to lie outside the largest tie of both variables. */
const MIN_INFORMATIVE_PAIRS = 10;

/** The result of a test of Spearman's or of Kendall's correlation. */
export interface RankCorrelationResult extends RankTestResult {
  /** Spearman's ρ, or Kendall's τ-b. */
  readonly estimate: number;
}

/** The rankings of both variables, neither of which may be constant. */
export function rankPairs(x: Float64Array, y: Float64Array): [x: Ranking, y: Ranking] {
  const rankings: [Ranking, Ranking] = [rank(x), rank(y)];
  rankings.forEach(({ sizes }, i) => {
    if (sizes.length === 1) refuse(OWNER, `${"xy"[i]} is constant, so it has no correlation`);
  });
  return rankings;
}

/** If a variable has two levels, either correlation rises with the rank sum of the other at the higher level. */
export function rankSumMethods(
  x: Ranking,
  y: Ranking,
  alternative: Alternative,
): Omit<Methods, "asymptotic"> | undefined {
  const [binary, { sizes, scores, groupOf }] = x.sizes.length === 2 ? [x, y] : [y, x];
  if (binary.sizes.length !== 2) return undefined;
  const sum = new ScoreSum({ sizes, scores, taken: binary.sizes[1] });
  const seen = binary.groupOf.reduce((total, level, i) => total + level * scores[groupOf[i]], 0);
  return { exact: () => sum.exact(alternative, seen), approximate: () => sum.approximate(OWNER, alternative, seen) };
}

/**
 * The p-value of a correlation `z` standard deviations from 0, by the curve of its shape. `half` is
 * half the step between its values, in the same unit.
 */
export function curvePValue(
  x: Ranking,
  y: Ranking,
  shape: Shape,
  alternative: Alternative,
  z: number,
  half: number,
): PValue {
  const n = x.order.length;
  const others = [n - largestTie(x), n - largestTie(y)];
  const informativePairs = (others[0] * others[1]) / n;
  if (2 * Math.min(...others) < n && informativePairs < MIN_INFORMATIVE_PAIRS) {
    warnOfApproximation(OWNER, "very few pairs lie outside the largest ties");
  }
  // A curve can end before the statistic does, but no tail is below the chance of a single pairing.
  const logFloor = -Math.min(logMultinomial(x.sizes), logMultinomial(y.sizes));
  const tail = sidedPValue(
    alternative,
    () => atLeast(pearsonTail(shape, z + half, false), logFloor),
    () => atLeast(pearsonTail(shape, z - half, true), logFloor),
  );
  // This estimate of the error is fitted to simulated tails, and `test/far-tails.sweep.ts` checks it.
  const size = Math.min(...others, 3 * informativePairs);
  return checkedInTail(OWNER, tail, (depth) => (0.2 * depth * depth * depth) / (size * size));
}
