import { binomialTest, poissonTest, proportionInterval, proportionTest } from "@dist/inference";
import { expect, test } from "vitest";
import { withWarnings } from "../support/collect-warnings";
import { binomial, expectNear, noMoreLikely, ratio, sumOf } from "../support/rationals";

test.each([1, 2])("binomialTest at p = %i/4 matches exact fractions for every count", (quarters) => {
  const n = 43;
  const weights = Array.from(
    { length: n + 1 },
    (_, k) => binomial(n, k) * BigInt(quarters) ** BigInt(k) * BigInt(4 - quarters) ** BigInt(n - k),
  );
  const all = sumOf(weights);
  const p = quarters / 4;
  for (let k = 0; k <= n; k++) {
    expectNear(binomialTest(k, n, { p }).pValue, ratio(noMoreLikely(weights, weights[k]), all));
    expectNear(binomialTest(k, n, { p, alternative: "less" }).pValue, ratio(sumOf(weights.slice(0, k + 1)), all));
    expectNear(binomialTest(k, n, { p, alternative: "greater" }).pValue, ratio(sumOf(weights.slice(k)), all));
  }
});

test("binomialTest goes on where the p-value underflows, and takes a chance of 0 or 1", () => {
  expectNear(binomialTest(0, 1e15).logPValue, (1 - 1e15) * Math.LN2);
  expect([0, 1].map((k) => binomialTest(k, 5, { p: 0 }).pValue)).toEqual([1, 0]);
  expect([4, 5].map((k) => binomialTest(k, 5, { p: 1 }).pValue)).toEqual([0, 1]);
});

// The figures from here on are plain formulas in mpmath at 50 digits.
test("poissonTest adds up the masses that are no larger", () => {
  const cases = [
    [0, 0.0013431084414500993],
    [3, 0.13838676930747315],
    [15, 0.014961645058599203],
    [100, 2.0530358187159e-74],
  ];
  for (const [k, p] of cases) expectNear(poissonTest(k, 3, { rate: 2.5 }).pValue, p);
  expectNear(poissonTest(1000, 7.5, { alternative: "greater" }).logPValue, -3904.7176372854483);
  expectNear(poissonTest(0, 2, { level: 0.5 }).confidenceInterval[1], Math.LN2);
  expect([0, 1].map((k) => poissonTest(k, 1, { rate: 0 }).pValue)).toEqual([1, 0]);
});

test("intervals keep their digits, and reach the edge where the count does", () => {
  const ends = [...proportionInterval(1, 1e15), ...proportionInterval(81, 263)];
  const want = [1.76524554935153e-16, 5.664934265758949e-15, 0.2552885198782742, 0.36620957698280004];
  for (const [i, end] of ends.entries()) expectNear(end, want[i]);
  expectNear(
    proportionInterval(0, 1e15, { kind: "clopper-pearson", level: 0.5 })[1],
    -Math.expm1(Math.log(0.25) / 1e15),
  );
  for (const kind of ["wilson", "clopper-pearson", "jeffreys"] as const) {
    for (let n = 1; n <= 60; n++) {
      expect([proportionInterval(0, n, { kind })[0], proportionInterval(n, n, { kind })[1]]).toEqual([0, 1]);
    }
    expect(proportionInterval(0, 9, { kind, alternative: "greater", level: 0.5 })).toEqual([0, 1]);
  }
});

test("proportionTest keeps its digits for huge, close counts", () => {
  const result = proportionTest([1e15 + 1e9, 4e15], [1e15, 4e15 + 1]);
  expectNear(result.statistic, 25.819884677858408);
  expectNear(result.pValue, 5.303439608660733e-147);
  expectNear(result.confidenceInterval[0], 2.3102272722139856e-7);
  expectNear(result.confidenceInterval[1], 2.689772729036012e-7);
  expect(withWarnings(() => proportionTest([1, 10], [3, 10]))[1][0]).toMatch(/expected count is 2,/);
});

test.each([
  [() => binomialTest(6, 5), /k must be at most the number of trials/],
  [() => binomialTest(0.4, 5), /k must be a count/],
  [() => binomialTest(Number.NaN, 5), /k is missing/],
  [() => binomialTest(1, 5, { p: 2 }), /p must be in \[0, 1\]/],
  [() => proportionInterval(0, 0), /at least one trial/],
  [() => poissonTest(1, 0), /exposure must be positive/],
  [() => poissonTest(1, 1e16), /at most 3e15/],
  [() => proportionTest([0, 5], [0, 7]), /every trial is a failure/],
  [() => proportionTest([1, 5], [8, 7]), /k2 must be/],
])("bad counts get words: %#", (call, message) => expect(call).toThrow(message));
