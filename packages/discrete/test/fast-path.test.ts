import { createRng, setWarningHandler } from "@dist/core";
import * as discrete from "@dist/discrete";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const exported = new Map(Object.entries(discrete));
const rng = createRng("fast path");
const pick = (...values) => values[Math.floor(values.length * rng())];
const count = () => (rng() < 0.2 ? pick(0, 1, 2, 2.5, 3 + 1e-9, -1, NaN, 1e17) : Math.round(10 ** (5 * rng())));
const chance = () => (rng() < 0.2 ? pick(0, 0.5, 1, 1.5, 1e-30) : rng());
const size = () => (rng() < 0.2 ? pick(0, 1, 2, Infinity, -1) : 10 ** (6 * rng() - 2));

beforeAll(() => void setWarningHandler(() => {}));
afterAll(() => void setWarningHandler(undefined));

describe.each([
  ["pois", [size]],
  ["binom", [count, chance]],
  ["geom", [chance]],
  ["hyper", [count, count, count]],
  ["nbinom", [size, chance]],
  ["nbinom", [size, size], "mu"],
])("%s %#", (name, draws, option = undefined) => {
  const call = (letter, x, values, flags) => {
    const f = exported.get(letter + name);
    return option ? f(x, values[0], { [option]: values[1], ...flags }) : f(x, ...values, flags);
  };
  const rows = [];
  while (rows.length < 150) rows.push(rows.length > 0 && rng() < 0.2 ? rows.at(-1) : draws.map((draw) => draw()));
  const columns = draws.map((_, j) => rows.map((row) => row[j]));

  // An array of one value takes the general path.
  test("single calls and columns give the bits of the general path", () => {
    const ps = rows.map(() => (rng() < 0.2 ? pick(0, 1) : rng()));
    const ks = rows.map((row, i) => call("q", ps[i], row) + (rng() < 0.3 ? pick(-1, 1, 0.5, 1e-9, Infinity) : 0));
    for (const [letter, flags] of [
      ["d"],
      ["d", { log: true }],
      ["p"],
      ["p", { lowerTail: false, logP: true }],
      ["q"],
    ]) {
      const points = letter === "q" ? ps : ks;
      const want = rows.map((row, i) => call(letter, [points[i]], row, flags)[0]);
      expect(want.filter(Number.isFinite).length).toBeGreaterThan(40);
      expect(rows.map((row, i) => call(letter, points[i], row, flags))).toEqual(want);
      expect(Array.from(call(letter, points, columns, flags))).toEqual(want);
    }
  });

  test("columns give the same draws from our generator as from a user's that calls these functions", () => {
    const inner = createRng(1);
    const meddling = () => {
      call("d", 1, option ? [3, 7] : draws.map((draw) => (draw === chance ? 0.3 : 7)));
      return inner();
    };
    expect(call("r", 150, columns, { rng: meddling })).toEqual(call("r", 150, columns, { rng: createRng(1) }));
  });
});

test.each(["outwards", "inwards", "up", "down", "nearest"])(
  "a long array's quantiles, rounded %s, are those of new objects",
  (discreteQuantile) => {
    const make = () => new discrete.Binomial({ trials: 30, p: 0.4 }, { discreteQuantile });
    const ps = Array.from({ length: 600 }, (_, i) => (i % 3 === 0 ? make().cdf(i % 31) : rng()));
    for (const method of ["quantile", "isf"])
      expect(Array.from(make()[method](ps))).toEqual(ps.map((p) => make()[method](p)));
  },
);
