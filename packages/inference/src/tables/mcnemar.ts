/**
 * McNemar's (1947) test for paired yes-or-no outcomes, and Bowker's (1948) extension to more outcomes. Only the pairs
 * that disagree count: under the null hypothesis, each is as likely to be in a cell as in its mirror image.
 */
import { Binomial } from "@dist/discrete";
import { normalTailAt, type Wide, wide } from "@dist/special-functions/kernels";
import { warnOfSmallCounts } from "../counts/small-counts";
import { chiSquaredPValue } from "../shared/chi-squared-tail";
import {
  type AlternativeOption,
  checkOptions,
  type MethodOption,
  readAlternative,
  readFlag,
  readMethod,
  refuse,
} from "../shared/options";
import { lowerTail, type PValue, pValueOfTail, sidedPValue } from "../shared/p-value";
import type { Alternative, TestResult } from "../shared/result";
import { type CountTable, readTable, type Table } from "./read-table";

const OWNER = "mcNemarTest";

/** The options of `mcNemarTest`. The alternative `"greater"` says that `table[0][1]` is more likely than `table[1][0]`. */
export interface McNemarTestOptions extends AlternativeOption, MethodOption {
  /** Whether the statistic of a 2 × 2 table has a continuity correction, as by default. An exact p-value needs none. */
  readonly correction?: boolean;
}

/** What `mcNemarTest` finds. The statistic is McNemar's chi-squared, whichever method gave the p-value. */
export interface McNemarTestResult
  extends Omit<TestResult, "estimate" | "standardError" | "confidenceInterval" | "effectSize"> {
  readonly method: "exact" | "asymptotic";
  readonly df: number;
}

/** The term of two mirrored counts in the statistic, with their difference brought nearer to 0 by `correction`. */
function termOf(b: number, c: number, correction: number): Wide {
  const difference = Math.max(Math.abs(b - c) - correction, 0);
  return wide(difference)
    .times(difference)
    .over(b + c);
}

function exactPValue(alternative: Alternative, b: number, c: number): PValue {
  const splits = new Binomial({ trials: b + c, p: 0.5 });
  return sidedPValue(
    alternative,
    () => lowerTail(splits, b),
    () => lowerTail(splits, c),
  );
}

function asymptoticPValue(alternative: Alternative, b: number, c: number, correction: number): PValue {
  warnOfSmallCounts(OWNER, (b + c) / 2, 'use method: "exact"');
  if (alternative === "two-sided") return chiSquaredPValue(termOf(b, c, correction), 1);
  const difference = b - c + (alternative === "less" ? correction : -correction);
  return pValueOfTail(alternative, normalTailAt(wide(difference).over(wide(b + c).sqrt())));
}

/** Bowker's test. Two mirrored cells that are both empty say nothing, so they add no degree of freedom. */
function symmetryTest({ cells }: Table): McNemarTestResult {
  const pairs = cells.flatMap((row, i) => row.slice(0, i).map((count, j) => [count, cells[j][i]]));
  const filled = pairs.filter(([b, c]) => b + c > 0);
  const statistic = filled.reduce((sum, [b, c]) => sum.plus(termOf(b, c, 0)), wide(0));
  const smallest = filled.reduce((least, [b, c]) => Math.min(least, (b + c) / 2), Infinity);
  warnOfSmallCounts(OWNER, smallest, "merge the rare outcomes");
  return {
    test: "McNemar–Bowker test of symmetry",
    method: "asymptotic",
    alternative: "two-sided",
    statistic: statistic.high,
    df: filled.length,
    ...chiSquaredPValue(statistic, filled.length),
  };
}

/**
 * McNemar's test that two measurements of the same subjects have the same chances. `table[i][j]` counts the subjects with
 * outcome i at first and j afterwards. A 2 × 2 table has an exact p-value by default, at any size. A larger square
 * table gets Bowker's test, which is asymptotic and two-sided.
 */
export function mcNemarTest(table: CountTable, options: McNemarTestOptions = {}): McNemarTestResult {
  const read = readTable(OWNER, table);
  const { cells, rows, columns } = read;
  if (rows.length !== columns.length)
    refuse(OWNER, `the table must be square, but is ${rows.length} × ${columns.length}`);
  checkOptions(OWNER, options, ["alternative", "method", "correction"]);
  const alternative = readAlternative(OWNER, options);
  const method = readMethod(OWNER, options);
  const correction = readFlag(OWNER, "correction", options.correction, true) ? 1 : 0;
  if (rows.every((total, i) => total === cells[i][i])) {
    refuse(OWNER, "no pair disagrees (all the counts off the diagonal are 0), so there is nothing to test");
  }
  if (rows.length > 2) {
    if (method === "exact") refuse(OWNER, "only a 2 × 2 table has an exact p-value");
    if (alternative !== "two-sided") refuse(OWNER, "only a 2 × 2 table has a one-sided test");
    return symmetryTest(read);
  }
  const [[, b], [c]] = cells;
  return {
    test: "McNemar's test",
    method: method ?? "exact",
    alternative,
    statistic: termOf(b, c, correction).high,
    df: 1,
    ...(method === "asymptotic" ? asymptoticPValue(alternative, b, c, correction) : exactPValue(alternative, b, c)),
  };
}
