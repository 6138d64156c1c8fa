/** The analysis of variance by ranks within blocks, of Friedman (1937). */
import { ChiSquared } from "@dist/continuous";
import { wrongType } from "@dist/core";
import { Binomial } from "@dist/discrete";
import { sumOf } from "@dist/special-functions/internal";
import { checkOptions, readMethod, refuse } from "../shared/options";
import { doubled, lowerTail, type PValue, pValueOf, upperTail } from "../shared/p-value";
import { isArrayLike, readSample, type Sample } from "../shared/samples";
import { scaledBetaTail } from "./approximate/scaled-beta";
import { logMultinomial } from "./exact/counts";
import { shuffledTail } from "./exact/group-sums";
import { atLeast, findPValue, warnOfApproximation } from "./method";
import type { RankAnovaOptions, RankAnovaResult } from "./options";
import { largestTie, powerSum, type Ranking, rank } from "./ranking";

const OWNER = "friedmanTest";

/** Where rows are mostly one value, the approximation is trusted if each column can expect this many others. */
const MIN_EXPECTED = 5;

/** The complete rows. A row with a missing value is left out whole, if that is allowed. */
function readRows(rows: unknown, options: RankAnovaOptions): Float64Array[] {
  if (!isArrayLike(rows)) throw wrongType(OWNER, "rows", "an array of rows", rows);
  const given = Array.from(rows) as Sample[];
  const complete = given.flatMap((row, i) => {
    const values = readSample(OWNER, `rows[${i}]`, row, options, { atLeast: 0, allowInfinite: true });
    if (row.length !== given[0].length) {
      refuse(OWNER, `rows[${i}] has ${row.length} values, but rows[0] has ${given[0].length}`);
    }
    return values.length === row.length ? [values] : [];
  });
  if (complete.length < 2) refuse(OWNER, `there must be at least 2 complete rows, but there are ${complete.length}`);
  if (complete[0].length < 2) refuse(OWNER, `each row must have at least 2 values, but has ${complete[0].length}`);
  return complete;
}

/** The beta approximation of Pitman (1938), with the exact variance given the ties. `squares` has each row's spread. */
function approximateTail(rows: readonly Ranking[], squares: readonly number[], statistic: number): PValue {
  const k = rows[0].order.length;
  const others = sumOf(rows.map((row) => k - largestTie(row)));
  if (2 * others < k * rows.length && others < MIN_EXPECTED * k) {
    warnOfApproximation(OWNER, "most values of each row are tied, and a column can expect fewer than 5 others");
  }
  const total = sumOf(squares);
  const variance = 2 * (k - 1) * (1 - sumOf(squares.map((square) => square * square)) / (total * total));
  const spread = sumOf(squares.map(Math.sqrt));
  const logFloor = -sumOf(rows.map(({ sizes }) => logMultinomial(sizes)));
  return atLeast(scaledBetaTail(statistic, k - 1, variance, ((k - 1) * spread * spread) / total), logFloor);
}

/**
 * Tests whether some treatments tend to score above others. Each of two or more rows is a block, such as a subject, with
 * one value for each treatment, and is ranked by itself. The statistic is corrected for ties. The p-value is exact given
 * the ties where the table is small.
 */
export function friedmanTest(rows: ArrayLike<Sample>, options: RankAnovaOptions = {}): RankAnovaResult {
  checkOptions(OWNER, options, ["method", "missing"]);
  const method = readMethod(OWNER, options);
  // A row whose values are all equal adds nothing to the statistic.
  const rankings = readRows(rows, options)
    .map(rank)
    .filter(({ sizes }) => sizes.length > 1);
  if (rankings.length === 0) refuse(OWNER, "the values within every row are equal, so they have no order");
  const k = rankings[0].order.length;
  const sums = new Float64Array(k);
  for (const { scores, groupOf } of rankings) for (let j = 0; j < k; j++) sums[j] += scores[groupOf[j]];
  const seen = sumOf(sums.map((sum) => sum * sum));
  const squares = rankings.map((ranking) => powerSum(ranking, 2));
  const df = k - 1;
  const statistic = (df * seen) / sumOf(squares);
  const finding = findPValue(OWNER, method, {
    exact() {
      const trials = rankings.length;
      // With two treatments this is the sign test.
      if (k === 2) return doubled(lowerTail(new Binomial({ trials, p: 0.5 }), (trials - Math.abs(sums[0])) / 2));
      const tail = trials === 1 ? 1 : shuffledTail(rankings, k, seen);
      return tail === undefined ? undefined : pValueOf(tail);
    },
    asymptotic: () => upperTail(new ChiSquared({ df }), statistic),
    approximate: () => approximateTail(rankings, squares, statistic),
  });
  return { test: "Friedman rank-sum test", alternative: "two-sided", statistic, df, ...finding };
}
