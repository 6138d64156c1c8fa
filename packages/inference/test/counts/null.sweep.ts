/** The level of the tests of counts, of p-values and by resampling, and the coverage of their intervals. */
import { Normal } from "@dist/continuous";
import { createRng, type Rng } from "@dist/core";
import { Binomial, Poisson } from "@dist/discrete";
import * as inference from "@dist/inference";
import { expect, test } from "vitest";
import { expectCoverage, expectLevel } from "../support/simulation";

const conservative = { isConservative: true };
const approximate = { slack: 0.15 };
const successes = (rng: Rng, trials: number): number => new Binomial({ trials, p: 0.3 }).sample(rng);
const events = (rng: Rng, mean: number): number => new Poisson({ mean }).sample(rng);
const tableOf = (rng: Rng, rows: number[], columns: number[]) =>
  rows.map((r) => columns.map((c) => events(rng, r * c)));
const normals = (rng: Rng, n: number, mean = 0): Float64Array => new Normal({ mean }).sampleMany(n, rng);
const uniforms = (rng: Rng): number[] => Array.from({ length: 8 }, () => rng());
const mean = (x: number[]): number => x.reduce((a, b) => a + b) / x.length;

test("tests of counts and tables", () => {
  expectLevel((rng) => inference.binomialTest(successes(rng, 40), 40, { p: 0.3 }).pValue, conservative);
  expectLevel((rng) => inference.poissonTest(events(rng, 12), 4, { rate: 3 }).pValue, conservative);
  expectLevel(
    (rng) => inference.proportionTest([successes(rng, 200), 200], [successes(rng, 310), 310]).pValue,
    approximate,
  );
  expectLevel((rng) => inference.chiSquaredTest(tableOf(rng, [5, 8, 9], [6, 9, 7])).pValue, approximate);
  expectLevel(
    (rng) => inference.chiSquaredFitTest(tableOf(rng, [1], [40, 40, 80])[0], { p: [0.25, 0.25, 0.5] }).pValue,
    approximate,
  );
  expectLevel((rng) => inference.mcNemarTest(tableOf(rng, [4, 6], [4, 6])).pValue, conservative);
  expectLevel((rng) => inference.fisherTest(tableOf(rng, [2, 3], [3, 4, 3])).pValue, approximate);
});

test("intervals for counts", () => {
  for (const kind of ["wilson", "jeffreys"] as const) {
    expectCoverage((rng) => inference.proportionInterval(successes(rng, 200), 200, { kind }), 0.3, approximate);
  }
  expectCoverage((rng) => inference.binomialTest(successes(rng, 20), 20).confidenceInterval, 0.3, conservative);
  expectCoverage((rng) => inference.poissonTest(events(rng, 6), 2).confidenceInterval, 3, conservative);
  expectCoverage(
    (rng) => inference.proportionTest([successes(rng, 90), 90], [successes(rng, 70), 70]).confidenceInterval,
    0,
    approximate,
  );
});

test("many p-values", () => {
  for (const kind of ["holm", "bonferroni", "sidak", "hochberg", "hommel", "bh", "by"] as const) {
    expectLevel((rng) => Math.min(...inference.adjustPValues(uniforms(rng), { kind })), conservative);
  }
  for (const kind of ["fisher", "stouffer", "cauchy"] as const) {
    expectLevel((rng) => inference.combinePValues(uniforms(rng), { kind }).pValue);
  }
});

test("resampling", () => {
  const few = { runs: 600, alphas: [0.05, 0.25] };
  const difference = (x: number[], y: number[]): number => mean(x) - mean(y);
  expectLevel(
    (rng) => inference.permutationTest(normals(rng, 12), normals(rng, 15), difference, { rng, resamples: 79 }).pValue,
    few,
  );
  for (const statistic of ["anderson-darling", "ks"] as const) {
    expectLevel(
      (rng) => inference.goodnessOfFit(Normal, normals(rng, 15), { rng, statistic, resamples: 19 }).pValue,
      few,
    );
  }
  const options = { resamples: 299, level: 0.8 };
  expectCoverage((rng) => inference.bootstrap(normals(rng, 40), mean, { rng, ...options }).confidenceInterval, 0, {
    runs: 600,
    level: 0.8,
    ...approximate,
  });
});

test("a t test misses as often as its power says", () => {
  const { power } = inference.tTestPower({ n: 12, effect: 0.8 });
  expectCoverage(
    (rng) => inference.tTest(normals(rng, 12), normals(rng, 12, 0.8), { equalVariance: true }).confidenceInterval,
    0,
    { level: 1 - power },
  );
});

test("Fisher's approximations are within their stated errors of the exact p-value", () => {
  for (const table of [
    [
      [50, 45, 60, 40, 55],
      [50, 55, 40, 60, 45],
    ],
    [
      [40, 10, 20],
      [8, 35, 30],
      [20, 9, 45],
    ],
  ]) {
    const { pValue, relativeError = 0 } = inference.fisherTest(table, { method: "simulated" });
    expect(Math.abs(pValue / inference.fisherTest(table, { method: "exact" }).pValue - 1)).toBeLessThan(
      4 * relativeError,
    );
    expect(relativeError).toBeLessThan(0.05);
  }
  const large = [
    [800, 700, 900],
    [750, 790, 860],
  ];
  expect(
    Math.abs(inference.fisherTest(large, { method: "asymptotic" }).pValue / inference.fisherTest(large).pValue - 1),
  ).toBeLessThan(0.02);
  // This table has too many cells to draw one by one, and its counts are large enough for the approximation.
  const wide = tableOf(createRng(1), new Array(30).fill(3), new Array(30).fill(3));
  const shuffled = inference.fisherTest(wide);
  expect(shuffled.method).toBe("simulated");
  expect(Math.abs(shuffled.pValue - inference.fisherTest(wide, { method: "asymptotic" }).pValue)).toBeLessThan(0.04);
});
