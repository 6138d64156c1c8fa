import { formatTable } from "@dist/bench/format";
import { BEYOND_R_FUNCTIONS, build, type Family, parametersIn, trialsOf } from "@dist/catalogue";
import { distributionChecks, type TestResult } from "@dist/testing";
import { formatError, readRows } from "./tables";

const GROUPS = {
  "`pdf`": ["pdf"],
  "`cdf`, `sf`": ["cdf", "sf"],
  Logarithms: ["logpdf", "logcdf", "logsf"],
  Inverses: ["quantile", "isf", "quantileLog", "isfLog"],
  "`hazard`": ["hazard"],
  "`probability`": ["probability"],
  Summaries: [
    "mean",
    "variance",
    "standardDeviation",
    "skewness",
    "kurtosis",
    "kurtosisExcess",
    "median",
    "mode",
    "entropy",
  ],
};

/** The groups whose largest error the index of distributions gives. */
const MAIN_GROUPS = ["`pdf`", "`cdf`, `sf`", "Inverses"];

/** Our errors over the whole of a family's reference table, in eps. */
export interface Measured {
  readonly family: Family;
  readonly points: number;
  /** By group of methods. A group that the table has no values for is left out. */
  readonly errors: Readonly<Record<string, { max: number; mean: number }>>;
  /** In the density, the tails and their inverses. */
  readonly largestError: number;
}

/** Measures every method of a family. */
export function measure(family: Family): Measured {
  const [{ file, table: recipe, suite }] = trialsOf(family);
  const table = readRows(file);
  const checks = distributionChecks<object>({
    create: (params, policy) => build(family, params, policy),
    // Errors are reported here, not judged. But a finite budget must pick the discrete steps that are clear of rounding.
    budget: { max: family.discrete ? 100 : Infinity, mean: Infinity },
    summaryBudget: Infinity,
    skip: family.create === "from R functions" ? BEYOND_R_FUNCTIONS : suite.skip,
    table,
    tableParams: (columns) => parametersIn(recipe, columns),
    examples: suite.examples,
  });
  const errors = Object.entries(GROUPS).flatMap(([group, methods]) => {
    const chosen = checks.filter((check) =>
      methods.some((method) => check.name === `${method} matches the table by number`),
    );
    if (chosen.length === 0) return [];
    const results = chosen.map((check) => check.run() as TestResult);
    const { max, mean } = results.reduce((all, result) => all.merge(result)).inEps();
    return [[group, { max, mean }] as const];
  });
  const largestError = Math.max(...errors.map(([group, { max }]) => (MAIN_GROUPS.includes(group) ? max : 0)));
  return { family, points: table.length, errors: Object.fromEntries(errors), largestError };
}

/** A Markdown table of our errors in every family and method. */
export function methodTable(measured: readonly Measured[]): string {
  const rows = measured.map(({ family, points, errors }) => [
    family.name,
    String(points),
    ...Object.keys(GROUPS).map((group) =>
      group in errors ? `${formatError(errors[group].max)} / ${formatError(errors[group].mean)}` : "–",
    ),
  ]);
  return formatTable([["Family", "Points", ...Object.keys(GROUPS)], ...rows]);
}
