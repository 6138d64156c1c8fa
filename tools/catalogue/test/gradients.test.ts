import { existsSync, readFileSync } from "node:fs";
import { createRng, DomainError } from "@dist/core";
import { readCsv } from "@dist/testing";
import { describeTable } from "@dist/testing/vitest";
import { describe, expect, test } from "vitest";
import {
  gradientBudget,
  gradientCases,
  gradientTableName,
  hasGradients,
  hasGradientTable,
  realNames,
} from "../src/gradients";
import { build, loadFamilies, PACKAGES } from "../src/index";

const FAMILIES = await loadFamilies(process.env.FAMILY?.split(","));

const methodsOf = (family) => (family.discrete ? ["logpmf"] : ["pdf", "logpdf", "cdf", "logcdf", "logsf", "quantile"]);
const gradientOf = (family, method) => PACKAGES[family.package][`${method}Gradient`];
const partialsOf = ({ value, ...partials }) =>
  Object.values(partials).flatMap((each) => (each.length ? [...each] : each));

test.each(FAMILIES.filter(hasGradients))("$name has a gradient.ts, and is in families/gradients.ts", (family) => {
  const folder = new URL(`../../../packages/${family.package}/src/families/`, import.meta.url);
  expect(existsSync(new URL(`${family.id}/gradient.ts`, folder))).toBe(true);
  // A family that the list lacks is refused with a TypeError.
  const d = build(family, family.suite.examples[0]);
  const method = family.discrete ? "logpmf" : "logpdf";
  expect(gradientOf(family, method)(d, d.median()).value).toBe(d[method](d.median()));
});

for (const family of FAMILIES.filter(hasGradientTable)) {
  const file = `../../../packages/${family.package}/test/tables/${gradientTableName(family)}.csv`;
  const table = readFileSync(new URL(file, import.meta.url), "utf8");
  const cases = gradientCases(family);
  const known = new Map();
  const gradientAt = (method, row) => {
    const key = `${method} ${row.case} ${row.x}`;
    const input = method === "quantile" ? row.p : row.x;
    if (!known.has(key)) known.set(key, gradientOf(family, method)(build(family, cases[row.case].params), input));
    return known.get(key);
  };
  const columns = readCsv(table).header.filter((column) => column.includes(".") && !column.endsWith("Condition"));
  const functions = columns.map((column) => {
    const [method, ...path] = column.split(".");
    return [column, (row) => path.reduce((partials, key) => partials[key], gradientAt(method, row))];
  });
  describeTable(`gradients of ${family.name}`, table, Object.fromEntries(functions), gradientBudget(family));

  test(`the table of ${family.name} has every partial`, () => {
    const wanted = methodsOf(family).flatMap((method) => realNames(family).map((name) => `${method}.${name}`));
    expect(columns.map((column) => column.split(".", 2).join("."))).toEqual(expect.arrayContaining(wanted));
  });
}

describe.each(FAMILIES.filter(hasGradients))("the gradients of $name", (family) => {
  const { examples, extremes = [] } = family.suite;
  const inputsFor = (d, method) =>
    method === "quantile" ? [0, 0.2, 0.9, 1, NaN] : [...d.quantile([0, 0.2, 0.9]), NaN];

  test("give the method's value and a partial for each real parameter, or a column of each for an array", () => {
    const d = build(family, examples[0]);
    const names = Object.keys(d.params).filter((name) => realNames(family).includes(name));
    for (const method of methodsOf(family)) {
      const inputs = inputsFor(d, method);
      const columns = gradientOf(family, method)(d, inputs);
      const argument = family.discrete ? [] : [method === "quantile" ? "p" : "x"];
      expect(Object.keys(columns)).toEqual(["value", ...argument, ...names]);
      expect(columns.value).toEqual(d[method](inputs));
      inputs.forEach((input, i) => {
        const single = gradientOf(family, method)(d, input);
        expect(
          Object.values(columns)
            .flat()
            .map((column) => column[i]),
        ).toEqual([single.value, ...partialsOf(single)]);
        expect(partialsOf(single).every((partial) => Number.isNaN(partial) === Number.isNaN(input))).toBe(true);
      });
      expect(
        Object.values(columns)
          .flat()
          .every((column) => column instanceof Float64Array),
      ).toBe(true);
    }
  });

  test("are 0 outside the support, unless the policy refuses the point", () => {
    const [open, strict] = ["extend", "throw"].map((outsideSupport) => build(family, examples[0], { outsideSupport }));
    const [low, high] = open.range();
    for (const method of methodsOf(family).filter((name) => name !== "quantile")) {
      for (const x of [-Infinity, low - 1, high + 1, Infinity]) {
        expect(partialsOf(gradientOf(family, method)(open, x)).filter((partial) => partial !== 0)).toEqual([]);
      }
      if (low > -Infinity) expect(() => gradientOf(family, method)(strict, low - 1)).toThrow(DomainError);
    }
  });

  test("are never NaN, at the ends, in the far tails or at extreme parameters", () => {
    const rng = createRng(family.name);
    const faults = [...examples, ...extremes].flatMap((params) => {
      const d = build(family, params, { outsideSupport: "extend" });
      const xs = [...d.support(), d.quantile(rng()), -1e200, -1e4, 1e-200, 1e4, 1e200];
      return methodsOf(family).flatMap((method) =>
        (method === "quantile" ? [0, 1e-200, 0.5, 1] : xs)
          .filter((x) => partialsOf(gradientOf(family, method)(d, x)).some(Number.isNaN))
          .map((x) => `${JSON.stringify(params)} ${method}(${x})`),
      );
    });
    expect(faults).toEqual([]);
  });
});

test.each(FAMILIES.filter((family) => family.package === "continuous" && !hasGradients(family)))(
  "$name is refused by name",
  (family) => {
    const refused = () => gradientOf(family, "cdf")(build(family, family.suite.examples[0]), 1);
    expect(refused).toThrow(
      new TypeError(`cdfGradient: ${family.name} has no gradients, because its law has no score(x) method`),
    );
  },
);
