import { formatTable } from "@dist/bench/format";
import * as continuous from "@dist/continuous";
import { Distribution, type Policy } from "@dist/core";
import * as discrete from "@dist/discrete";
import { type DistributionLike, distributionChecks, type ReferenceRow, type TestResult } from "@dist/testing";
import * as upsilon from "@dist/upsilon";
import { formatError, parameterColumns, referenceRows, tableOf } from "./tables";

type Class = new (params: object, policy?: Policy) => DistributionLike;

const GROUPS = {
  "`pdf`": ["pdf"],
  "`cdf`, `sf`": ["cdf", "sf"],
  Logarithms: ["logpdf", "logcdf", "logsf"],
  Inverses: ["quantile", "isf", "quantileLog", "isfLog"],
  "`hazard`": ["hazard"],
  "`probability`": ["probability"],
};

/** The parameters in a table's columns. NaN leaves one out, and upsilon's terms are listed with their repeats. */
function paramsOf(columns: ReferenceRow): object {
  const repeated = (name: string): number[] =>
    [1, 2, 3].flatMap((i) => Array(columns[`count${i}`]).fill(columns[`${name}${i}`]));
  if ("count1" in columns) return { df: repeated("df"), t: repeated("t") };
  return Object.fromEntries(Object.entries(columns).filter(([, value]) => !Number.isNaN(value)));
}

function rowOf(packageName: string, name: string, Family: Class): string[] {
  const table = referenceRows(packageName, tableOf(name));
  const checks = distributionChecks<object>({
    create: (params, policy) => new Family(params, policy),
    // Errors are reported here, not judged. But a finite budget must pick the discrete steps that are clear of rounding.
    budget: { max: packageName === "discrete" ? 100 : Infinity, mean: Infinity },
    table,
    tableParams: paramsOf,
    examples: [paramsOf(parameterColumns(table[0]))],
  });
  const cells = Object.values(GROUPS).map((methods) => {
    const chosen = checks.filter((check) =>
      methods.some((method) => check.name === `${method} matches the table by number`),
    );
    const results = chosen.map((check) => check.run() as TestResult);
    const { max, mean } = results.reduce((all, result) => all.merge(result)).inEps();
    return `${formatError(max)} / ${formatError(mean)}`;
  });
  return [name, String(table.length), ...cells];
}

/** A Markdown table of our errors in every class and method, over the whole of each reference table. */
export function methodTable(): string {
  const rows = Object.entries({ continuous, discrete, upsilon }).flatMap(([packageName, exported]) =>
    Object.entries(exported)
      .filter(([, value]) => value.prototype instanceof Distribution)
      .map(([name, Family]) => rowOf(packageName, name, Family)),
  );
  return formatTable([["Class", "Points", ...Object.keys(GROUPS)], ...rows]);
}
