/** Fisher's exact test on a table of any shape, and the choice of a method for its p-value. */
import { createRng, readChoice, type UniformSource, warn } from "@dist/core";
import { fisherExact } from "@dist/discrete";
import { wide } from "@dist/special-functions/kernels";
import { warnOfSmallCounts } from "../../counts/small-counts";
import { chiSquaredPValue } from "../../shared/chi-squared-tail";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  readAlternative,
  readLevel,
  refuse,
} from "../../shared/options";
import type { PValueMethod, TestResult } from "../../shared/result";
import { readRng } from "../../shared/rng";
import { type CountTable, freeCells, readContingencyTable, smallestExpected, type Table } from "../read-table";
import { exactPValue } from "./exact";
import { planFor } from "./plan";
import { freemanHalton, meanPerFreeCell } from "./probability";
import { shuffledPValue } from "./shuffled";
import { simulatedPValue } from "./simulated";

const OWNER = "fisherTest";

/**
 * Where every expected count is this many times the statistic plus its degrees of freedom, the chi-squared
 * approximation is within about 2% of the exact p-value, and so as good as a simulation.
 */
const LARGE_COUNTS = 30;

/** The options of `fisherTest`. Only a 2 × 2 table has a one-sided `alternative`, or an interval with a `level`. */
export interface FisherTestOptions extends AlternativeOption, LevelOption {
  /**
   * `"exact"` is exact or refuses, `"asymptotic"` is the chi-squared approximation, and `"simulated"` draws tables. By
   * default the p-value is exact if that takes about a second or less, and else comes from the better of the others.
   */
  readonly method?: PValueMethod;
  /** The generator for a simulated p-value. The default has a fixed seed, so a table always gets the same answer. */
  readonly rng?: UniformSource;
}

/** What `fisherTest` finds. An exact test of a 2 × 2 table gives what `fisherExact` does. */
export interface FisherTestResult extends Omit<TestResult, "standardError" | "effectSize"> {
  /** Freeman and Halton's statistic, which grows as the table gets less likely. An exact 2 × 2 test has the first cell. */
  readonly statistic: number;
  /** The degrees of freedom of an asymptotic p-value. */
  readonly df?: number;
  /** The odds ratio of a 2 × 2 table, by conditional maximum likelihood. */
  readonly estimate?: number;
  /** The standard error of a simulated p-value, as a fraction of it. It is Infinity if the p-value is only a bound. */
  readonly relativeError?: number;
}

type Found = Omit<FisherTestResult, "test" | "alternative" | "statistic">;

function asymptotic(table: Table, statistic: number): Found {
  warnOfSmallCounts(OWNER, smallestExpected(table), "merge the rare rows or columns");
  const df = freeCells(table);
  return {
    method: "asymptotic",
    df,
    ...chiSquaredPValue(wide(Math.max(statistic, 0)).over(meanPerFreeCell(table)), df),
  };
}

/** The p-value by the method that was asked for by name, or else by the best that is affordable. */
function chooseMethod(table: Table, statistic: number, method?: PValueMethod, rng?: UniformSource): Found {
  const shape = `a ${table.rows.length} × ${table.columns.length} table of ${table.total}`;
  if (method === "asymptotic") return asymptotic(table, statistic);
  if (method !== "simulated") {
    const plan = planFor(table);
    const exact = plan && exactPValue(plan);
    if (exact) return { method: "exact", ...exact };
    if (method === "exact") refuse(OWNER, `${shape} with these margins is too large to sum exactly; leave method out`);
    if (smallestExpected(table) >= LARGE_COUNTS * (statistic + freeCells(table))) return asymptotic(table, statistic);
  }
  const source = rng ?? createRng(OWNER);
  const simulated = simulatedPValue(OWNER, table, source) ?? shuffledPValue(OWNER, table, source);
  if (simulated) return { method: "simulated", ...simulated };
  if (method === "simulated") refuse(OWNER, `${shape} is too large to simulate; leave method out`);
  warn(`${OWNER}: ${shape} is too large to simulate, so the p-value is a chi-squared approximation and may be far off`);
  return asymptotic(table, statistic);
}

/**
 * Fisher's test that the rows and columns of a table of counts are independent. The p-value is the chance, given the
 * margins, of a table that is no more likely than this one. It is exact for every 2 × 2 table, every 2 × 5 table of 500
 * and every 4 × 4 table of 60, among others. `method` in the result says how it was found.
 */
export function fisherTest(table: CountTable, options: FisherTestOptions = {}): FisherTestResult {
  const read = readContingencyTable(OWNER, table);
  checkOptions(OWNER, options, ["alternative", "level", "method", "rng"]);
  const alternative = readAlternative(OWNER, options);
  const level = readLevel(OWNER, options);
  const rng = readRng(OWNER, options);
  const methods = ["exact", "asymptotic", "simulated"] as const;
  const method = options.method === undefined ? undefined : readChoice(OWNER, "method", options.method, methods);
  if (freeCells(read) === 1 && (method ?? "exact") === "exact") {
    return fisherExact(read.cells, { alternative, level });
  }
  if (alternative !== "two-sided") refuse(OWNER, "only the exact test of a 2 × 2 table can be one-sided");
  const statistic = freemanHalton(read);
  const { method: used, ...found } = chooseMethod(read, statistic, method, rng);
  return { test: "Fisher's exact test", method: used, alternative, statistic, ...found };
}
