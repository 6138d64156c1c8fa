/** The analysis of variance by ranks within blocks, of Friedman (1937). */
import { ChiSquared } from "@dist/continuous";
import { isArrayLike, wrongType } from "@dist/core/internal";
import { Binomial } from "@dist/discrete";
import { CompensatedSum, sumOf } from "@dist/special-functions/internal";
import { checkOptions, omitsMissing, readMethod, refuse } from "../shared/options";
import { doubled, lowerTail, type PValue, pValueOf, upperTail } from "../shared/p-value";
import { readSample, type Sample } from "../shared/samples";
import { scaledBetaTail } from "./approximate/scaled-beta";
import { logMultinomial } from "./exact/counts";
import { shuffledTail } from "./exact/group-sums";
import { atLeast, checkedInTail, findPValue, warnOfApproximation } from "./method";
import type { RankAnovaOptions, RankAnovaResult } from "./options";
import { gcd, largestTie, powerSum, rank, scoreStep, type Ties } from "./ranking";
import { sortWithOrder } from "./sorting";

const OWNER = "friedmanTest";

/** Where rows are mostly one value, the approximation is trusted if each column can expect this many others. */
const MIN_EXPECTED = 5;

/** The ties of each row that is not constant, and the sums of the scores in each column. */
interface RankedRows {
  readonly ties: Ties[];
  readonly sums: Float64Array;
}

/** Copies a row into `values`, unless it has a missing value that may be left out. */
function readRow(row: Sample, i: number, values: Float64Array, options: RankAnovaOptions): boolean {
  if (row.length !== values.length) {
    refuse(OWNER, `rows[${i}] has ${row.length} values, but rows[0] has ${values.length}`);
  }
  for (let j = 0; j < values.length; j++) {
    const value = row[j];
    if (typeof value !== "number" || Number.isNaN(value)) {
      // The shared reader refuses the row, if that is due. It is too slow to call for every short row.
      readSample(OWNER, `rows[${i}]`, row, options, { atLeast: 0, allowInfinite: true });
      return false;
    }
    values[j] = value;
  }
  return true;
}

/** Ranks each complete row. The rows without ties share one record of them. */
function rankRows(rows: ArrayLike<Sample>, options: RankAnovaOptions): RankedRows {
  if (!isArrayLike(rows)) throw wrongType(OWNER, "rows", "an array of rows", rows);
  const k = rows[0]?.length ?? 0;
  const [values, order, sums] = [new Float64Array(k), new Int32Array(k), new Float64Array(k)];
  const untied = rank(values.map((_, j) => j));
  const ties: Ties[] = [];
  let complete = 0;
  for (let i = 0; i < rows.length; i++) {
    if (!isArrayLike(rows[i])) throw wrongType(OWNER, `rows[${i}]`, "an array of numbers", rows[i]);
    if (!readRow(rows[i], i, values, options)) continue;
    complete++;
    sortWithOrder(values, order);
    let hasTies = false;
    for (let j = 1; j < k; j++) hasTies ||= values[j] === values[j - 1];
    const ranking = hasTies ? rank(values) : untied;
    for (let j = 0; j < k; j++) sums[order[j]] += ranking.scores[ranking.groupOf[j]];
    if (ranking.sizes.length > 1) ties.push(ranking);
  }
  if (complete < 2) refuse(OWNER, `there must be at least 2 complete rows, but there are ${complete}`);
  if (k < 2) refuse(OWNER, `each row must have at least 2 values, but has ${k}`);
  if (ties.length === 0) refuse(OWNER, "the values within every row are equal, so they have no order");
  return { ties, sums };
}

/** The sum of a quantity over the rows. It is found once for each run of rows that share their ties. */
function sumOverRows(rows: readonly Ties[], quantity: (row: Ties) => number): number {
  const sum = new CompensatedSum();
  for (let start = 0, end = 0; start < rows.length; start = end) {
    while (rows[end] === rows[start]) end++;
    sum.add((end - start) * quantity(rows[start]));
  }
  return sum.value();
}

const squaresOf = (row: Ties): number => powerSum(row, 2);

/** The beta approximation of Pitman (1938), with the exact variance given the ties. */
function approximateTail(rows: readonly Ties[], k: number, statistic: number): PValue {
  const others = sumOverRows(rows, (row) => k - largestTie(row));
  if (2 * others < k * rows.length && others < MIN_EXPECTED * k) {
    warnOfApproximation(OWNER, "most values of each row are tied, and a column can expect fewer than 5 others");
  }
  const total = sumOverRows(rows, squaresOf);
  const variance = 2 * (k - 1) * (1 - sumOverRows(rows, (row) => squaresOf(row) * squaresOf(row)) / (total * total));
  const spread = sumOverRows(rows, (row) => Math.sqrt(squaresOf(row)));
  const logFloor = -sumOverRows(rows, ({ sizes }) => logMultinomial(sizes));
  // The sum of squares moves by at least twice the square of the scores' step, so half of that is taken off.
  const step = rows.reduce((divisor, row) => gcd(scoreStep(row), divisor), 0);
  const corrected = statistic - ((k - 1) * step * step) / total;
  const tail = atLeast(scaledBetaTail(corrected, k - 1, variance, ((k - 1) * spread * spread) / total), logFloor);
  // This estimate of the error is fitted to simulated tails, and `test/far-tails.sweep.ts` checks it.
  return checkedInTail(OWNER, tail, (depth) => ((0.2 + 0.5 / (k - 1)) * depth * depth) / others);
}

/**
 * Tests whether some treatments tend to score above others. Each of two or more rows is a block, such as a subject, with
 * one value for each treatment, and is ranked by itself. The statistic is corrected for ties. The p-value is exact given
 * the ties where the table is small.
 */
export function friedmanTest(rows: ArrayLike<Sample>, options: RankAnovaOptions = {}): RankAnovaResult {
  checkOptions(OWNER, options, ["method", "missing"]);
  const method = readMethod(OWNER, options);
  const { ties, sums } = rankRows(rows, { missing: omitsMissing(OWNER, options) ? "omit" : "error" });
  const k = sums.length;
  const seen = sumOf(sums.map((sum) => sum * sum));
  const df = k - 1;
  const statistic = (df * seen) / sumOverRows(ties, squaresOf);
  const finding = findPValue(OWNER, method, {
    exact() {
      const trials = ties.length;
      // With two treatments this is the sign test.
      if (k === 2) return doubled(lowerTail(new Binomial({ trials, p: 0.5 }), (trials - Math.abs(sums[0])) / 2));
      const tail = trials === 1 ? 1 : shuffledTail(ties, k, seen);
      return tail === undefined ? undefined : pValueOf(tail);
    },
    asymptotic: () => upperTail(new ChiSquared({ df }), statistic),
    approximate: () => approximateTail(ties, k, statistic),
  });
  return { test: "Friedman rank-sum test", alternative: "two-sided", statistic, df, ...finding };
}
