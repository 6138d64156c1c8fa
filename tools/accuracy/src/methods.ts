import { formatTable } from "@dist/bench/format";
import { BEYOND_R_FUNCTIONS, build, type Family, loadFamilies, parametersIn, trialsOf } from "@dist/catalogue";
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

function rowOf(family: Family): string[] {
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
  const cells = Object.values(GROUPS).map((methods) => {
    const chosen = checks.filter((check) =>
      methods.some((method) => check.name === `${method} matches the table by number`),
    );
    if (chosen.length === 0) return "";
    const results = chosen.map((check) => check.run() as TestResult);
    const { max, mean } = results.reduce((all, result) => all.merge(result)).inEps();
    return `${formatError(max)} / ${formatError(mean)}`;
  });
  return [family.name, String(table.length), ...cells];
}

const families = await loadFamilies();

/** A Markdown table of our errors in every family and method, over the whole of each reference table. */
export const methodTable = (): string =>
  formatTable([["Class", "Points", ...Object.keys(GROUPS)], ...families.map(rowOf)]);
