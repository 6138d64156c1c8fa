/**
 * Pearson's chi-squared tests, whose statistic is the sum of (observed − expected)² / expected. Each difference is
 * formed from exact products, so counts up to 2^53 lose no digits.
 */
import { isArrayLike, mustBe, positive, readArray, wrongType } from "@dist/core/internal";
import { type Wide, wide } from "@dist/special-functions/kernels";
import { readCount } from "../counts/read-counts";
import { warnOfSmallCounts } from "../counts/small-counts";
import { chiSquaredPValue } from "../shared/chi-squared-tail";
import { check, checkOptions, readFlag, refuse } from "../shared/options";
import type { TestResult } from "../shared/result";
import {
  type CountTable,
  freeCells,
  readContingencyTable,
  readCounts,
  readTotal,
  smallestExpected,
} from "./read-table";

/** How far from 1 the chances may add up, which is R's allowance too. */
const SUM_ALLOWANCE = 1.5e-8;

/** The options of `chiSquaredTest`. */
export interface ChiSquaredTestOptions {
  /** Whether a 2 × 2 table gets Yates's continuity correction, as it does by default. Larger tables never do. */
  readonly correction?: boolean;
}

/** The options of `chiSquaredFitTest`. */
export interface ChiSquaredFitTestOptions {
  /** The chance of each category under the null hypothesis. They are positive, add up to 1, and are equal by default. */
  readonly p?: ArrayLike<number>;
  /** How many parameters were estimated from these counts to get `p`. Each takes away a degree of freedom. */
  readonly estimated?: number;
}

/** What a chi-squared test finds. `Expected` has the shape of the counts. */
export interface ChiSquaredResult<Expected>
  extends Omit<TestResult, "estimate" | "standardError" | "confidenceInterval"> {
  readonly method: "asymptotic";
  readonly alternative: "two-sided";
  readonly df: number;
  /** Cramér's V for a table, and Cohen's w for a test of fit. Neither has a continuity correction. */
  readonly effectSize: number;
  /** The counts that the null hypothesis expects. */
  readonly expected: Expected;
}

/**
 * Pearson's test that the rows and columns of a table of counts are independent. It warns if an expected count is
 * below 5, where `fisherTest` is the better choice.
 */
export function chiSquaredTest(table: CountTable, options: ChiSquaredTestOptions = {}): ChiSquaredResult<number[][]> {
  const owner = "chiSquaredTest";
  const read = readContingencyTable(owner, table);
  const { cells, rows, columns, total } = read;
  const df = freeCells(read);
  checkOptions(owner, options, ["correction"]);
  const isCorrected = readFlag(owner, "correction", options.correction, true) && df === 1;
  warnOfSmallCounts(owner, smallestExpected(read), "fisherTest is exact");

  /** The statistic, when each difference is brought nearer to 0 by `correction`, but never past it. */
  const statisticWith = (correction: number): Wide => {
    let sum = wide(0);
    for (const [i, row] of rows.entries()) {
      for (const [j, column] of columns.entries()) {
        // Both of these are the total times what the formula has.
        const expected = wide(row).times(column);
        const difference = wide(cells[i][j])
          .times(total)
          .minus(expected)
          .abs()
          .minus(correction * total);
        if (difference.high > 0) sum = sum.plus(difference.times(difference).over(expected));
      }
    }
    return sum.over(total);
  };
  const plain = statisticWith(0);
  const statistic = isCorrected ? statisticWith(0.5) : plain;
  const largestPossible = wide(total).times(Math.min(rows.length, columns.length) - 1);
  return {
    test: isCorrected ? "Pearson's chi-squared test with Yates's correction" : "Pearson's chi-squared test",
    method: "asymptotic",
    alternative: "two-sided",
    statistic: statistic.high,
    df,
    ...chiSquaredPValue(statistic, df),
    effectSize: Math.sqrt(plain.over(largestPossible).high),
    expected: rows.map((row) => columns.map((column) => wide(row).times(column).over(total).high)),
  };
}

/** The expected counts. The chances are divided by their sum, so that their rounding does not count as a misfit. */
function readExpected(owner: string, p: unknown, categories: number, total: number): Wide[] {
  if (p === undefined) return new Array<Wide>(categories).fill(wide(total).over(categories));
  if (!isArrayLike(p)) throw wrongType(owner, "p", "an array of chances", p);
  const chances = Array.from(readArray(owner, "p", p));
  if (chances.length !== categories)
    refuse(owner, `there are ${categories} counts, but p has ${chances.length} chances`);
  for (const [i, chance] of chances.entries()) check(owner, positive(`p[${i}]`, chance));
  const sum = chances.reduce((partial, chance) => partial.plus(chance), wide(0));
  if (!(Math.abs(sum.high - 1) <= SUM_ALLOWANCE)) refuse(owner, mustBe("the sum of p", "1", sum.high));
  return chances.map((chance) => wide(chance).times(total).over(sum));
}

/** Pearson's test that counts in categories come from the chances `p`. It warns if an expected count is below 5. */
export function chiSquaredFitTest(
  counts: ArrayLike<number>,
  options: ChiSquaredFitTestOptions = {},
): ChiSquaredResult<number[]> {
  const owner = "chiSquaredFitTest";
  const observed = readCounts(owner, "counts", counts);
  const total = readTotal(owner, observed);
  if (total === 0) refuse(owner, "all the counts are 0");
  checkOptions(owner, options, ["p", "estimated"]);
  const estimated = options.estimated === undefined ? 0 : readCount(owner, "estimated", options.estimated);
  const df = observed.length - 1 - estimated;
  if (df < 1) refuse(owner, mustBe("estimated", `at most ${observed.length - 2} for so few categories`, estimated));
  const expected = readExpected(owner, options.p, observed.length, total);
  const smallest = expected.reduce((least, { high }) => Math.min(least, high), Infinity);
  warnOfSmallCounts(owner, smallest, observed.length === 2 ? "binomialTest is exact" : "merge the rare categories");

  const statistic = expected.reduce((sum, count, i) => {
    const difference = count.minus(observed[i]);
    return sum.plus(difference.times(difference).over(count));
  }, wide(0));
  return {
    test: "Chi-squared test of fit",
    method: "asymptotic",
    alternative: "two-sided",
    statistic: statistic.high,
    df,
    ...chiSquaredPValue(statistic, df),
    effectSize: Math.sqrt(statistic.over(total).high),
    expected: expected.map(({ high }) => high),
  };
}
