import { readFileSync } from "node:fs";
import * as continuous from "@dist/continuous";
import * as discrete from "@dist/discrete";
import * as models from "@dist/models";
import { errorInEps } from "@dist/testing";
import { expect, test } from "vitest";
import { COMBINED_CASES } from "../src/combined-gradients";

const file = new URL("../../../packages/models/test/tables/combined-gradients.csv", import.meta.url);
const [header, ...lines] = readFileSync(file, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(","));
const ROWS = lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, Number(cells[i] || NaN)])));

const LIBRARY = { ...continuous, ...discrete, ...models };

function build({ kind, params, parts }) {
  if (kind === "mixture") return models.mixture(parts.map(build), Object.values(params));
  return parts.length > 0 ? LIBRARY[kind](build(parts[0]), params) : new LIBRARY[kind](params);
}

const flatten = (partials) => (typeof partials === "number" ? [partials] : Object.values(partials).flatMap(flatten));

test.each(COMBINED_CASES)("the partials of $name are within $budget eps", (tested) => {
  const d = build(tested.recipe);
  const known = new Map();
  const methods = tested.isDiscrete ? ["logpdf"] : ["pdf", "logpdf", "cdf", "logcdf", "logsf", "quantile"];
  const outcomes = ROWS.filter((row) => COMBINED_CASES[row.case] === tested).flatMap((row) =>
    methods
      .filter((method) => !Number.isNaN(row[method]))
      .map((method) => {
        const gradient = tested.isDiscrete ? discrete.logpmfGradient : LIBRARY[`${method}Gradient`];
        const input = method === "quantile" ? row.p : row.x;
        const key = `${method} ${input}`;
        if (!known.has(key)) known.set(key, flatten(gradient(d, input)));
        const got = known.get(key)[1 + row.partial];
        // A partial that is exactly 0 may come out as the rounding error of terms that cancel.
        const error = row[method] === 0 ? Math.abs(got) / Number.EPSILON : errorInEps(got, row[method]);
        return { call: `${method}(${input})[${row.partial}]`, got, expected: row[method], error };
      }),
  );
  expect(outcomes.length).toBeGreaterThan(0);
  expect(outcomes.filter(({ error }) => !(error <= tested.budget))).toEqual([]);
});
