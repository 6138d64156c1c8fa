import { DomainError } from "@dist/core";
import { fisherExact } from "@dist/discrete";
import { highPrecision } from "@dist/testing";
import { expect, test } from "vitest";

const hp = await highPrecision(192);
const test2x2 = ([a, b, c, d], options?) =>
  fisherExact(
    [
      [a, b],
      [c, d],
    ],
    options,
  );
const epsApart = (a, b) => (a === b ? 0 : Math.abs(a / b - 1) / Number.EPSILON);

/** The chance of the tables [[a + j, b - j], [c - j, d + j]] that are picked, under an odds ratio, as a weighted sum. */
function average([a, b, c, d], oddsRatio, pick) {
  let [weight, total, picked] = [hp(1), hp(0), hp(0)];
  const rows = [];
  for (let j = -Math.min(a, d); j <= Math.min(b, c); j++) {
    rows.push([j, weight]);
    weight = weight
      .mul(oddsRatio)
      .mul(b - j)
      .mul(c - j)
      .div(a + j + 1)
      .div(d + j + 1);
  }
  const observed = rows[Math.min(a, d)][1];
  for (const [j, each] of rows) [total, picked] = [total.add(each), picked.add(each.mul(+pick(j, each.div(observed))))];
  return picked.div(total);
}

const TABLES = [
  [3, 1, 1, 3],
  [2, 15, 10, 3],
  [1, 1, 1, 2],
  [100, 2, 1000, 5],
  [29, 1, 5, 38],
  [190, 800, 200, 900],
  [1e6, 1, 1, 40],
  [5, 4e15, 70, 3e15],
];

test("the published p-values", () => {
  expect(test2x2([3, 1, 1, 3]).pValue).toBe(17 / 35);
  expect(test2x2([3, 1, 1, 3], { alternative: "greater" }).pValue).toBe(17 / 70);
  expect(test2x2([2, 15, 10, 3], { alternative: "two.sided" }).pValue).toBeCloseTo(0.000536724119143, 15);
});

test.each(TABLES)("the p-values of %d %d / %d %d are sums over tables", (...cells) => {
  const picks = { less: (j) => j <= 0, greater: (j) => j >= 0, "two-sided": (_, ratio) => ratio.le(1 + 1e-7) };
  for (const [alternative, pick] of Object.entries(picks)) {
    const { pValue, logPValue } = test2x2(cells, { alternative });
    const want = average(cells, 1, pick);
    const rest = average(cells, 1, (j, ratio) => !pick(j, ratio));
    expect(epsApart(pValue, want.toNumber())).toBeLessThan(8);
    expect(epsApart(logPValue, (want.lt(0.5) ? want.log() : rest.neg().log1p()).toNumber())).toBeLessThan(8);
  }
});

test.each(TABLES)("the odds ratios of %d %d / %d %d solve their equations to 1e-14", (...cells) => {
  const solves = (root, pick, value) => [1 - 1e-14, 1 + 1e-14].map((by) => average(cells, root * by, pick).gt(value));
  const { oddsRatio, confidenceInterval } = test2x2(cells);
  expect(solves(oddsRatio, (j) => j, 0)).toEqual([false, true]);
  expect(solves(confidenceInterval[0], (j) => j >= 0, (1 - 0.95) / 2)).toEqual([false, true]);
  expect(solves(confidenceInterval[1], (j) => j <= 0, (1 - 0.95) / 2)).toEqual([true, false]);
  const [zero, high] = test2x2(cells, { alternative: "less", level: 0.25 }).confidenceInterval;
  const [low, infinity] = test2x2(cells, { alternative: "greater", level: 1 - 2 ** -20 }).confidenceInterval;
  expect([zero, ...solves(high, (j) => j <= 0, 0.75)]).toEqual([0, true, false]);
  expect([infinity, ...solves(low, (j) => j >= 0, 2 ** -20)]).toEqual([Infinity, false, true]);
});

test.each([1e6, 1e12, 7e14])("at counts near %d it agrees with Woolf's normal approximation", (size) => {
  const cells = [2 * size + Math.round(4 * Math.sqrt(size)), 3 * size, 2 * size, 3 * size];
  const [a, b, c, d] = cells;
  const { oddsRatio, confidenceInterval, pValue } = test2x2(cells);
  const error = Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d);
  const scores = [oddsRatio, ...confidenceInterval].map((ratio) => Math.log((ratio * b * c) / (a * d)) / error);
  for (const [i, z] of [0, -1.959964, 1.959964].entries()) expect(Math.abs(scores[i] - z)).toBeLessThan(error + 1e-6);
  // 2 Φ(-2 / √(5/3)).
  expect(Math.abs(pValue - 0.1213353)).toBeLessThan(error + 1e-6);
});

test("the logarithm goes on where the p-value underflows", () => {
  const { pValue, logPValue } = test2x2([2000, 0, 0, 2000]);
  const logWays = hp(4001).logGamma().sub(hp(2001).logGamma().mul(2));
  expect(pValue).toBe(0);
  expect(epsApart(logPValue, hp(2).log().sub(logWays).toNumber())).toBeLessThan(4);
});

test("empty cells and margins", () => {
  expect(test2x2([0, 5, 5, 0])).toMatchObject({ oddsRatio: 0, confidenceInterval: [0, expect.closeTo(0.435, 3)] });
  expect(test2x2([5, 0, 0, 5])).toMatchObject({ pValue: 2 / 252, oddsRatio: Infinity });
  for (const cells of [
    [0, 0, 3, 4],
    [0, 0, 0, 0],
    [2, 0, 3, 0],
  ]) {
    expect(test2x2(cells)).toEqual({
      test: "Fisher's exact test",
      method: "exact",
      alternative: "two-sided",
      statistic: cells[0],
      pValue: 1,
      logPValue: 0,
      estimate: 0,
      oddsRatio: 0,
      confidenceInterval: [0, Infinity],
    });
  }
});

test("bad input is named", () => {
  expect(() => fisherExact([1, 2, 3, 4])).toThrow(/the table must be .*as in \[\[a, b\], \[c, d\]\]/);
  expect(() => fisherExact(null)).toThrow(/the table must be .*as in \[\[a, b\], \[c, d\]\]/);
  expect(() => test2x2([1, "2", 3, 4])).toThrow(/table\[0\]\[1\] must be a number/);
  expect(() => test2x2([1, 2, 3.5, 4])).toThrow(/table\[1\]\[0\] must be a whole number/);
  expect(() => test2x2([2 ** 52, 2 ** 52, 0, 0])).toThrow(/total must be a whole number from 0 to 2\^53 - 1/);
  expect(() => test2x2([1, 2, 3, 4], { level: 95 })).toThrow(DomainError);
  expect(() => test2x2([1, 2, 3, 4], { alternative: "both" })).toThrow(/"two-sided", "less", "greater"/);
  expect(() => test2x2([1, 2, 3, 4], { confLevel: 0.9 })).toThrow(/the names are alternative, level/);
});

test("a table of the wrong shape is told which part is wrong", () => {
  expect(() => fisherExact([3, 1, 1, 3])).toThrow(/the length of the table must be 2.*but is 4/);
  expect(() =>
    fisherExact([
      [3, 1],
      [1, 3, 2],
    ]),
  ).toThrow(/the length of table\[1\] must be 2.*but is 3/);
  expect(() => fisherExact([null, [1, 3]])).toThrow(/table\[0\] must be an array.*but is null/);
});

test("the smallest level has a limit, and a smaller one is refused", () => {
  const table = [
    [3e6, 1e6],
    [1e6, 3e6],
  ];
  const [, limit] = fisherExact(table, { level: 1e-100, alternative: "less" }).confidenceInterval;
  // Woolf's normal approximation, at the deviate of 1e-100.
  expect(limit).toBeCloseTo(9 * Math.exp(-21.2735 * Math.sqrt(8 / 3e6)), 2);
  expect(() => fisherExact(table, { level: 1e-300 })).toThrow(/level must be in \[1e-100, 1\)/);
});
