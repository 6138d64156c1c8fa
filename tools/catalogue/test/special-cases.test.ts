/** The kinds of entry that the README offers, each made from a family whose right answers are known. */
import { Exponential } from "@dist/continuous";
import { distributionChecks } from "@dist/testing";
import { expect, test } from "vitest";
import { createInputs } from "../src/exact/index";
import { BEYOND_R_FUNCTIONS, build, loadFamily, parametersIn, tableRows } from "../src/index";

const [exponential, poisson] = await Promise.all(["Exponential", "Poisson"].map(loadFamily));

/** Makes a family's table, runs the suite on it, and gives the names of the checks. */
function run(family, table, skip) {
  const rows = tableRows(family, table, createInputs());
  const checks = distributionChecks({
    budget: family.suite.budget,
    examples: table.cases,
    longArrays: { length: 5000 },
    sampleSize: 2000,
    skip,
    create: (params, policy) => build(family, params, policy),
    table: rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Number(value)]))),
    tableParams: (columns) => parametersIn(table, columns),
  });
  for (const check of checks) check.run();
  return checks.map(({ name }) => name);
}

test("a law without parameters, at points found from its tails", () => {
  const table = { cases: [{}] };
  expect(run(exponential, table)).toContain("isfLog matches the table by number");
  const logs = tableRows(exponential, table, createInputs()).map(({ logsf }) => Number(logsf));
  expect(Math.min(...logs)).toBeLessThan(-750);
  expect(Math.max(...logs)).toBeGreaterThan(-1e-250);
});

test("counts, at points found from their tails", () => {
  expect(run(poisson, { cases: [{ mean: 41.3 }] })).toContain("atLeast matches the table by number");
});

test("a law with only d/p/q/r functions", () => {
  const names = run({ ...exponential, create: "from R functions" }, { cases: [{ rate: 0.3 }] }, BEYOND_R_FUNCTIONS);
  expect(names).toEqual(expect.arrayContaining(["logsf holds in long arrays", "the inverses invert", "sample fits"]));
});

test("a costly law that a function builds from an array", () => {
  const rateOf = ({ rates }) => ({ rate: rates[0] + rates[1] });
  const first = {
    ...exponential,
    create: (params, policy) => new Exponential(rateOf(params), policy),
    law: (params) => exponential.law(rateOf(params)),
    summaries: undefined,
  };
  const names = run(first, {
    cases: [{ rates: [1, 2] }, { rates: [7, 0.5] }],
    points: () => [0.3, 9],
    without: ["inverses"],
  });
  expect(names).toContain("cdf matches the table by number");
  expect(names).not.toContain("quantile matches the table by number");
});
