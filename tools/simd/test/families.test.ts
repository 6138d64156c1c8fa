/** The built packages' compiled formulas, against a copy of the library in which every answer comes from a law. */
import * as continuous from "@dist/continuous";
import { createRng, familyOf, setWarningHandler } from "@dist/core";
import * as discrete from "@dist/discrete";
import { describe, expect, test, vi } from "vitest";
import { bundleLibrary, runLibrary } from "../src/library";
import { answer, randomColumns } from "../src/rows";
import { TARGETS } from "../src/targets";

const library = { ...continuous, ...discrete };
const laws = runLibrary(await bundleLibrary()).exports;
const rng = createRng("columns");
const ODD = [0, -0, -1, 0.5, 1, 2, 3, 10, 20, 4096, 8192, 32768, 2 ** 53, 1e308, 5e-324, Infinity, -Infinity, NaN];

setWarningHandler(() => {});
laws.setWarningHandler(() => {});

/** The rows that modules have answered, and not left to JavaScript. */
let answeredRows = 0;

const { Instance } = WebAssembly;
vi.spyOn(WebAssembly, "Instance").mockImplementation(
  class {
    constructor(module) {
      const { exports } = new Instance(module);
      const { memory, ...formulas } = exports;
      this.exports = exports;
      // The probe for a fused multiply-add has no memory.
      if (!memory) return;
      const answers = new Float64Array(memory.buffer, 4 * 8 * 512);
      this.exports = { memory };
      for (const [name, formula] of Object.entries(formulas)) {
        this.exports[name] = (count, ...rest) => {
          const hasLeft = formula(count, ...rest);
          answeredRows += answers.subarray(0, count).filter((value) => !Number.isNaN(value)).length;
          return hasLeft;
        };
      }
    }
  },
);

/** A value far from the usual ones, near one of them, or at an edge of some formula. */
function odd(value) {
  const kinds = [value * 10 ** (6 * rng() - 3), value * 10 ** (600 * rng() - 300), Math.round(value), -value];
  return rng() < 0.3 ? ODD[Math.floor(ODD.length * rng())] : kinds[Math.floor(kinds.length * rng())];
}

function expectBitsOfLaw(target, formula, { columns, flags }) {
  const whole = answer(library, target, formula, { columns, flags });
  const rowAt = (i) => columns.map((column) => (typeof column === "number" ? column : column[i % column.length]));
  const wrong = Array.from(whole, (value, i) => ({ row: rowAt(i), value })).filter(({ row, value }) => {
    const [expected, alone] = [laws, library].map((each) => answer(each, target, formula, { columns: row, flags }));
    return !Object.is(value, expected) || !Object.is(alone, expected);
  });
  expect(wrong.slice(0, 3)).toEqual([]);
}

describe.each(TARGETS.flatMap((target) => target.formulas.map((formula) => [target.path, formula, target])))(
  "%s, %s",
  (_, formula, target) => {
    const calls = Array.from({ length: 2 }, (_, i) => {
      const call = randomColumns(library, target, formula, rng, 1100);
      return { ...call, flags: [i % 2 === 0, ...call.flags.slice(1)] };
    });

    test("answers nearly every usual row, with the bits of the law", () => {
      answeredRows = 0;
      for (const call of calls) expectBitsOfLaw(target, formula, call);
      expect(answeredRows).toBeGreaterThan(0.93 * 2200);
    });

    test("has those bits among odd rows", () => {
      for (const { columns, flags } of calls) {
        const mixed = columns.map((column) => column.map((value) => (rng() < 0.15 ? odd(value) : value)));
        expectBitsOfLaw(target, formula, { columns: mixed, flags });
      }
    });

    test("has those bits where parameters are constant or recycled", () => {
      for (const { columns, flags } of calls) {
        const [points, ...parameters] = columns;
        expectBitsOfLaw(target, formula, { columns: [points, ...parameters.map(([first]) => first)], flags });
        const short = parameters.map((column, k) => Array.from(column.subarray(0, 7 ** (k % 2 ? 0 : 2))));
        expectBitsOfLaw(target, formula, { columns: [points, ...short], flags });
      }
    });
  },
);

test.each(TARGETS.filter(({ scalar }) => scalar).map((target) => [target.scalar.law.replace(/Law$/, ""), target]))(
  "%s objects have the bits of the law, at usual and odd points",
  (name, target) => {
    const [points, ...parameters] = randomColumns(library, target, "tail", rng, 40).columns;
    const names = Object.keys(familyOf(library[name]).params);
    for (const [i, x] of points.entries()) {
      const params = Object.fromEntries(names.map((key, k) => [key, parameters[k][i]]));
      const calls = [x, odd(x)].flatMap((at) => ["pdf", "logpdf", "cdf", "sf"].map((method) => [method, at]));
      calls.push(["quantile", rng()], ["isf", rng() ** 50]);
      const answers = (object) => calls.map(([method, at]) => object[method](at));
      expect(answers(new library[name](params))).toEqual(answers(new laws[name](params)));
    }
  },
);

describe("a call", () => {
  const { dgamma, Normal, pnorm } = continuous;
  const column = (length, low, high) => Float64Array.from({ length }, () => low + (high - low) * rng());

  test("goes back to the module after a stretch of rows that it leaves", () => {
    const [x, shape] = [column(20_000, 1, 5), column(20_000, 1, 5).fill(0.1, 0, 1000)];
    answeredRows = 0;
    expect(dgamma(x, shape)).toEqual(x.map((value, i) => dgamma(value, shape[i])));
    expect(answeredRows).toBeGreaterThan(10_000);
    expect(answeredRows).toBeLessThan(19_000);
  });

  test("may write over an argument, and warns once of its bad rows", () => {
    const [x, sd] = [column(1500, -3, 3), column(1500, 1, 2).fill(-1, 700, 703)];
    const expected = x.map((value, i) => pnorm(value, { sd: sd[i] }));
    const handler = vi.fn();
    setWarningHandler(handler);
    expect(pnorm(x, { sd, out: sd })).toEqual(expected);
    expect(handler.mock.calls).toEqual([["pnorm: sd must be positive and finite, but is -1"]]);
  });

  test("survives a column whose getter makes another", () => {
    const x = column(2000, -3, 3);
    const meddling = new Proxy(Array.from(x), {
      get(values, key) {
        if (key === "1500") new Normal({ sd: 9 }).pdf(x);
        return values[key];
      },
    });
    expect(continuous.dnorm(meddling, { sd: 2 })).toEqual(x.map((value) => continuous.dnorm(value, { sd: 2 })));
  });

  test("on a normal object's long array gives the density of each number", () => {
    const normal = new Normal({ mean: 3, sd: 1.7 });
    const x = column(10_000, -10, 10).map((value, i) => (i % 997 === 0 ? ODD[(i / 997 + 8) % ODD.length] : value));
    answeredRows = 0;
    expect(normal.pdf(x)).toEqual(x.map((value) => normal.pdf(value)));
    expect(answeredRows).toBeGreaterThan(9900);
  });
});
