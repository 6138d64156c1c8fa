/** The analysis of variance by ranks of Kruskal and Wallis (1952). */
import { ChiSquared } from "@dist/continuous";
import { sumOf } from "@dist/special-functions/internal";
import { checkOptions, readMethod, refuse } from "../shared/options";
import { type PValue, pValueOf, pValueOfScaled, upperTail } from "../shared/p-value";
import { readGroups, type Sample } from "../shared/samples";
import { shapeOfScores } from "./approximate/pearson-curve";
import { scaledBetaTail } from "./approximate/scaled-beta";
import { logMultinomial } from "./exact/counts";
import { dealtTail } from "./exact/group-sums";
import { atLeast, checkedInTail, findPValue, type Methods, type WholeTail, warnOfApproximation } from "./method";
import type { RankAnovaOptions, RankAnovaResult } from "./options";
import { largestTie, pool, powerSum, rank, scoreSum, type Ties } from "./ranking";
import { ScoreSum } from "./score-sum";

const OWNER = "kruskalWallisTest";

/** Where one value is most of the data, the approximation is trusted if each group can expect this many others. */
const MIN_EXPECTED = 5;

/** With two groups, the statistic rises with the distance of either rank sum from 0, so it has both its tails. */
function methodsForTwo({ sizes, scores }: Ties, taken: number, seen: number): Omit<Methods, "asymptotic"> {
  const sum = new ScoreSum({ sizes, scores, taken });
  const bothTails = (tail: WholeTail): PValue =>
    pValueOfScaled(tail(Math.abs(seen), true).plus(tail(-Math.abs(seen), false)));
  return {
    exact() {
      if (seen === 0) return pValueOf(1);
      return sum.isAffordable(seen) ? bothTails((bound, upper) => sum.exactTail(bound, upper, seen)) : undefined;
    },
    approximate() {
      sum.checkApproximation(OWNER, seen);
      return bothTails((bound, upper) => sum.approximateTail(bound, upper, seen));
    },
  };
}

/**
 * The beta approximation of Wallace (1959), with the exact variance of H given the ties. That is the variance which
 * normal scores would give, plus a term in the kurtosis of the actual scores.
 */
function approximateTail(ties: Ties, sizes: readonly number[], statistic: number): PValue {
  const [n, k] = [sumOf(sizes), sizes.length];
  const others = n - largestTie(ties);
  if (2 * others < n && sizes.some((size) => size * others < MIN_EXPECTED * n)) {
    warnOfApproximation(OWNER, "most values are tied, and a group can expect fewer than 5 others");
  }
  const ifNormal = (2 * (k - 1) * (n - k)) / (n + 1);
  // This is 0 for groups of one size, and positive otherwise.
  const imbalance = sumOf(sizes.map((size) => 1 / size)) - (k * k) / n;
  const variance = ifNormal + shapeOfScores(ties).excess * (imbalance - ifNormal / n);
  const tail = atLeast(scaledBetaTail(statistic, k - 1, variance, n - 1), -logMultinomial(sizes));
  // This estimate of the error is fitted to simulated tails, and `test/far-tails.sweep.ts` checks it.
  return checkedInTail(OWNER, tail, (depth) => ((0.22 + (0.1 * n * imbalance) / (k - 1)) * depth * depth) / others);
}

/**
 * Tests whether the values of some of two or more groups tend to be above those of others, from their ranks. The
 * statistic is H, corrected for ties. The p-value is exact given the ties where the groups are small.
 */
export function kruskalWallisTest(groups: ArrayLike<Sample>, options: RankAnovaOptions = {}): RankAnovaResult {
  checkOptions(OWNER, options, ["method", "missing"]);
  const method = readMethod(OWNER, options);
  const samples = readGroups(OWNER, groups, options, { allowInfinite: true });
  const ranking = rank(pool(samples));
  if (ranking.sizes.length === 1) refuse(OWNER, "all the values are equal, so they have no order");
  const n = ranking.order.length;
  if (n === samples.length) refuse(OWNER, "every group has only one value, so no order is more extreme than another");

  let start = 0;
  const parts = samples.map(({ length }) => {
    start += length;
    return { size: length, sum: scoreSum(ranking, start - length, start) };
  });
  const statistic = ((n - 1) * sumOf(parts.map(({ size, sum }) => (sum * sum) / size))) / powerSum(ranking, 2);
  const sizes = parts.map(({ size }) => size);
  const df = sizes.length - 1;
  const finding = findPValue(OWNER, method, {
    exact() {
      const tail = dealtTail(ranking, parts);
      return tail === undefined ? undefined : pValueOf(tail);
    },
    asymptotic: () => upperTail(new ChiSquared({ df }), statistic),
    approximate: () => approximateTail(ranking, sizes, statistic),
    ...(df === 1 && methodsForTwo(ranking, sizes[0], parts[0].sum)),
  });
  return { test: "Kruskal–Wallis rank-sum test", alternative: "two-sided", statistic, df, ...finding };
}
