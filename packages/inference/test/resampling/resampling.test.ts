import { Normal, Uniform } from "@dist/continuous";
import { createRng } from "@dist/core";
import { NegativeBinomial, Poisson } from "@dist/discrete";
import { bootstrap, goodnessOfFit, permutationTest } from "@dist/inference";
import { expect, test } from "vitest";
import { withWarnings } from "../support/collect-warnings";
import { expectNear } from "../support/rationals";

const sum = (x: number[]): number => x.reduce((a, b) => a + b, 0);
const mean = (x: number[]): number => sum(x) / x.length;
const difference = (x: number[], y: number[]): number => mean(x) - mean(y);
const subsetsOf = (values: number[]): number[][] =>
  Array.from({ length: 2 ** values.length }, (_, bits) => values.filter((_, i) => (bits >> i) & 1));
const DATA = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

test("permutationTest counts ties that rounding would split", () => {
  const [x, y] = [
    [1, 2, 7, 4, 6],
    [3, 5, 8, 9, 6],
  ];
  const tenths = (values: number[]): number[] => values.map((value) => value / 10);
  const splits = subsetsOf([...x, ...y]).filter((subset) => subset.length === 5);
  const result = permutationTest(tenths(x), tenths(y), difference, { alternative: "less" });
  expect(result).toMatchObject({ method: "exact", resamples: 252 });
  expectNear(result.pValue, splits.filter((subset) => sum(subset) <= sum(x)).length / 252);
  const swaps = subsetsOf(x.map((value, i) => y[i] - value)).filter((subset) => sum(subset) <= 0);
  expectNear(permutationTest(tenths(x), tenths(y), difference, { paired: true }).pValue, (2 * swaps.length) / 32);
});

test("bootstrap finds the standard error of a mean, at any scale", () => {
  const want = Math.sqrt(mean(DATA.map((x) => (x - mean(DATA)) ** 2)) / DATA.length);
  for (const scale of [1e-160, 1e160]) {
    const { standardError } = bootstrap(
      DATA.map((x) => x * scale),
      mean,
      { rng: createRng(1) },
    );
    expect(Math.abs(standardError / scale / want - 1)).toBeLessThan(0.03);
  }
});

test("bootstrap takes the BCa quantiles of Efron's formula", () => {
  const { replicates, estimate, confidenceInterval } = bootstrap(DATA, mean, { rng: createRng(2) });
  const normal = new Normal();
  const a = sum(DATA.map((x) => (x - estimate) ** 3)) / (6 * sum(DATA.map((x) => (x - estimate) ** 2)) ** 1.5);
  const shareBelow = (end: number): number => replicates.filter((value) => value < end).length / replicates.length;
  const z0 = normal.quantile(shareBelow(estimate));
  for (const [i, z] of [-1.96, 1.96].entries()) {
    expect(Math.abs(shareBelow(confidenceInterval[i]) - normal.cdf(z0 + (z0 + z) / (1 - a * (z0 + z))))).toBeLessThan(
      1e-3,
    );
  }
});

test("goodnessOfFit gives Lilliefors's p-value, not Kolmogorov's", () => {
  // For 12 values, Lilliefors's 10% and 1% points are 0.223 and 0.275, and Kolmogorov's 20% point is 0.296.
  const result = goodnessOfFit(Normal, DATA, { statistic: "ks", rng: createRng(1) });
  expect(result.statistic).toBeGreaterThan(0.223);
  expect(result.statistic).toBeLessThan(0.275);
  expect(result.pValue).toBeGreaterThan(0.01);
  expect(result.pValue).toBeLessThan(0.1);
});

test("goodnessOfFit replaces the samples that have no fit, and says so", () => {
  const options = { rng: createRng(1), resamples: 30 };
  const [result, warnings] = withWarnings(() => goodnessOfFit(NegativeBinomial, [0, 1, 1, 2, 3, 7], options));
  expect(result.refused).toBeGreaterThan(0);
  expect(warnings[0]).toMatch(/had no fit/);
});

test.each([
  [() => bootstrap([1], mean), /at least 2 values/],
  [() => bootstrap([1, null], mean), /data\[1\] is missing/],
  [() => bootstrap([2, 2], mean), /on every resample/],
  [() => bootstrap([1, 2], () => Number.NaN), /statistic of the data is NaN/],
  [() => permutationTest([...DATA, ...DATA], DATA, difference, { method: "exact" }), /too many rearrangements/],
  [() => goodnessOfFit(Uniform, DATA), /use statistic: "ks"/],
  [() => goodnessOfFit(Poisson, DATA, { statistic: "anderson-darling" }), /not for counts/],
])("bad input gets words: %#", (call, message) => expect(call).toThrow(message));
