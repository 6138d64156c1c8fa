/** The test of Kendall's (1945) τ-b. The discordant pairs are counted in n log n steps, with a Fenwick tree. */
import { type Scaled, wide } from "@dist/special-functions/kernels";
import type { MethodOption } from "../shared/options";
import type { PValue } from "../shared/p-value";
import type { Alternative } from "../shared/result";
import { approximateInversionTail } from "./approximate/inversions";
import { shapeOfKendall } from "./approximate/pearson-curve";
import { curvePValue, OWNER, type RankCorrelationResult, rankPairs, rankSumMethods } from "./correlation";
import { tailOfCounts } from "./exact/counts";
import { canCountInversions, inversionTail } from "./exact/inversions";
import { pairingCounts } from "./exact/tables";
import { findPValue, normalPValue, warnOfApproximation, wholePValue } from "./method";
import { largestTie, type Ranking } from "./ranking";

/** The saddlepoint is trusted if this many values lie outside the largest tie. */
const MIN_UNTIED = 5;

/** The concordant pairs less the discordant. */
function kendallScore(x: Ranking, y: Ranking): number {
  const levels = y.sizes.length;
  // Of the values in earlier groups of x, `tree` gives the number below a level of y, and `equal` the number at it.
  const tree = new Int32Array(levels + 1);
  const equal = new Int32Array(levels);
  // Gathering the levels first lets the reads overlap, which they cannot between the steps of the tree.
  const levelAt = new Int32Array(x.order.length);
  for (let i = 0; i < levelAt.length; i++) levelAt[i] = y.groupOf[x.order[i]];
  let score = 0;
  for (let g = 0, start = 0; g < x.sizes.length; start += x.sizes[g++]) {
    const end = start + x.sizes[g];
    for (let i = start; i < end; i++) {
      const level = levelAt[i];
      let below = 0;
      for (let node = level; node > 0; node &= node - 1) below += tree[node];
      score += below - (start - below - equal[level]);
    }
    for (let i = start; i < end; i++) {
      const level = levelAt[i];
      equal[level]++;
      for (let node = level + 1; node <= levels; node += node & -node) tree[node]++;
    }
  }
  return score;
}

/** How many pairs of values are not tied, and how many triples are not all tied. */
function untied({ sizes }: Ranking): { pairs: number; triples: number } {
  let [before, pairs, triples] = [0, 0, 0];
  for (let g = 0; g < sizes.length; before += sizes[g++]) {
    pairs += sizes[g] * before;
    triples += (sizes[g] * before * (before + sizes[g] - 2)) / 2;
  }
  return { pairs, triples };
}

/** Tests τ-b for pairs that have been read. The statistic is the number of concordant pairs less the discordant. */
export function kendallTest(
  first: Float64Array,
  second: Float64Array,
  alternative: Alternative,
  method: MethodOption["method"],
): RankCorrelationResult {
  const n = first.length;
  const [x, y] = rankPairs(first, second);
  const statistic = kendallScore(x, y);
  const [a, b] = [untied(x), untied(y)];
  const largest = wide(a.pairs).times(b.pairs).sqrt();
  // This is Kendall's variance given the ties, rearranged so that every term is positive.
  const fromTriples = (4 * a.triples * b.triples) / (n * (n - 1) * (n - 2));
  const variance = (2 * a.pairs * b.pairs) / (n * (n - 1)) + fromTriples;

  // With ties in at most one variable, the statistic is fixed by the number of discordant pairs, and is symmetric.
  const tied = y.sizes.length === n ? x : x.sizes.length === n ? y : undefined;
  const pairs = Math.min(a.pairs, b.pairs);
  const fromInversions = (tail: (bound: number) => Scaled): PValue =>
    wholePValue(alternative, (score, upper) => tail(Math.floor((pairs - (upper ? score : -score)) / 2)), statistic, 0);

  const finding = findPValue(OWNER, method, {
    exact() {
      if (tied && canCountInversions(tied.sizes, (pairs - Math.abs(statistic)) / 2)) {
        return fromInversions((bound) => inversionTail(tied.sizes, bound));
      }
      const counts = pairingCounts(x, y, {
        largest: largest.high,
        step: 1,
        gain: (_, __, below, above) => below - above,
      });
      return counts && wholePValue(alternative, tailOfCounts(counts), statistic, 0);
    },
    asymptotic: () => normalPValue(alternative, statistic, variance, 0),
    approximate() {
      const sd = Math.sqrt(variance);
      if (!tied) return curvePValue(x, y, shapeOfKendall(x, y), alternative, statistic / sd, 0.5 / sd);
      if (n - largestTie(tied) < MIN_UNTIED) warnOfApproximation(OWNER, "very few of the values decide it");
      return fromInversions((bound) => approximateInversionTail(tied.sizes, pairs, bound));
    },
    ...rankSumMethods(x, y, alternative),
  });
  const estimate = wide(statistic).over(largest).high;
  return { test: "Kendall's rank correlation test", alternative, statistic, ...finding, estimate };
}
