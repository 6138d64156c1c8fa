import * as c from "@dist/continuous";
import { createRng, familyOf, setWarningHandler } from "@dist/core";
import { afterEach, beforeEach, describe, expect, test } from "vitest";

const exported = new Map(Object.entries(c));
const classes = [...exported.values()]
  .filter((value) => familyOf(value)?.reuse)
  .concat(c.Gamma, c.Cauchy, c.Uniform, c.Weibull);

const QUESTIONS = [
  ["pdf", "d", {}],
  ["logpdf", "d", { log: true }],
  ["cdf", "p", {}],
  ["sf", "p", { lowerTail: false }],
  ["logsf", "p", { lowerTail: false, logP: true }],
  ["quantile", "q", {}],
  ["isf", "q", { lowerTail: false }],
];

let warnings = [];
beforeEach(() => {
  warnings = [];
  setWarningHandler((message) => warnings.push(message));
});
afterEach(() => setWarningHandler(undefined));

/** Parameters that often repeat, have laws of their own, or lie outside their domains. */
function drawRows(names, rng) {
  const pick = (values) => values[Math.floor(values.length * rng())];
  const value = () => {
    const u = rng();
    return u < 0.05 ? pick([0, -1, Infinity, NaN, 1e-310]) : u < 0.3 ? pick([0.5, 1, 2]) : 10 ** (8 * rng() - 3);
  };
  const rows = [];
  while (rows.length < 200) {
    const last = rows.at(-1);
    rows.push(Object.fromEntries(names.map((name) => [name, last && rng() < 0.3 ? last[name] : value()])));
  }
  return rows;
}

// Objects, single calls and columns take the fast path. An array of one value takes the general path.
describe.each(classes.map((Class) => [Class.name, Class]))("%s", (_, Class) => {
  const { name, r = name.toLowerCase(), params } = familyOf(Class);
  const all = Object.keys(params);
  const isPositional = (key) => key === "shape" || (params[key].default === undefined && !params[key].optional);
  const forms =
    r === "gamma" ? [["shape"], ["shape", "rate"], ["shape", "scale"]] : r === "invchisq" ? [["df"], all] : [all];
  const call = (letter, x, values, flags) => {
    const keys = Object.keys(values);
    const options = keys.filter((key) => !isPositional(key)).map((key) => [params[key].r ?? key, values[key]]);
    const positional = keys.filter(isPositional).map((key) => values[key]);
    return exported.get(letter + r)(x, ...positional, { ...Object.fromEntries(options), ...flags });
  };
  const columnsOf = (rows, names) => Object.fromEntries(names.map((key) => [key, rows.map((row) => row[key])]));

  test.each(forms.map((names) => [names]))("the fast path gives the bits of the general one, for %j", (names) => {
    const rng = createRng(name);
    const rows = drawRows(names, rng);
    const members = rows.map((row) => new Class(row, { domainError: "nan" }));
    const edge = (i) => [0, 1, -1, Infinity, -Infinity, NaN, -0][i % 7];
    const ps = rows.map((_, i) => (i % 10 === 0 ? edge(i) : rng()));
    const xs = members.map((d, i) => (i % 10 === 0 ? edge(i) : d.quantile(ps[i]) || 0.5));
    const valid = members.flatMap((d, i) => (Number.isNaN(d.support()[0]) ? [] : i));
    expect(valid.length).toBeGreaterThan(50);
    for (const [method, letter, flags] of QUESTIONS) {
      const points = letter === "q" ? ps : xs;
      const want = rows.map((row, i) => call(letter, [points[i]], row, flags)[0]);
      expect(rows.map((row, i) => call(letter, points[i], row, flags))).toEqual(want);
      expect(Array.from(call(letter, points, columnsOf(rows, names), flags))).toEqual(want);
      expect(valid.map((i) => members[i][method](points[i]))).toEqual(valid.map((i) => want[i]));
    }
  });

  test.each(forms.map((names) => [names]))(
    "columns of %j draw alike from our generator and a meddling one",
    (names) => {
      const rows = drawRows(names, createRng(name));
      const inner = createRng(1);
      const meddling = () => {
        call("d", 1, Object.fromEntries(forms[0].map((key) => [key, 7])));
        return inner();
      };
      const columns = columnsOf(rows, names);
      expect(call("r", 200, columns, { rng: meddling })).toEqual(call("r", 200, columns, { rng: createRng(1) }));
    },
  );
});

test("a warning handler that calls the same function does not disturb a column", () => {
  const sd = Array.from({ length: 40 }, (_, i) => (i === 20 ? -1 : 2));
  const want = c.dnorm(1, { sd });
  setWarningHandler(() => c.dnorm(1, { sd: 5 }));
  expect(c.dnorm(1, { sd })).toEqual(want);
  expect(warnings).toEqual(["dnorm: sd must be positive and finite, but is -1"]);
});

test("a column whose getter calls the same function is not disturbed", () => {
  const xs = new Proxy(new Array(1100).fill(2), {
    get(values, key) {
      c.pgamma(1, 50);
      return values[key];
    },
  });
  // The infinite shape sends its row to the general path, which reads the column again in the middle of a block.
  const shapes = Array.from({ length: 1100 }, (_, i) => (i === 100 ? Infinity : 3));
  const expected = shapes.map((shape) => c.pgamma(2, shape, { logP: true }));
  expect(Array.from(c.pgamma(xs, shapes, { logP: true }))).toEqual(expected);
});

test("the fast path refuses what the general one does", () => {
  for (const options of [{ sigma: 1 }, { sd: "1" }, { mean: null }, { logP: 1, log: 1 }, null, 2, [0, 1]]) {
    for (const f of [c.dnorm, c.pnorm, c.qnorm]) expect(() => f(0.5, options)).toThrow(TypeError);
  }
  expect(() => c.pnorm(1, undefined, 2)).toThrow(TypeError);
  expect(() => c.dgamma(1, 2, { rate: 1, scale: 1 })).toThrow(TypeError);
  for (const log of [false, true]) {
    expect(() => c.dgamma(1, Array(40).fill(2), { rate: 1, scale: 1, log })).toThrow(TypeError);
  }
  expect(() => c.rgamma(40, Array(40).fill(2), { rate: 1, scale: 1 })).toThrow(TypeError);
  const invalid = [new c.Normal({ sd: -1 }, { domainError: "nan" }), new c.Gamma({ shape: 0 }, { domainError: "nan" })];
  for (const d of invalid) expect([d.pdf(1), d.cdf(1), d.quantile(0.5), d.sample()]).toEqual([NaN, NaN, NaN, NaN]);
});
