import { ContinuousDistribution, setWarningHandler } from "@dist/core";
import { afterEach, expect, test } from "vitest";

afterEach(() => void setWarningHandler());

/** Lomax's law with shape 2 in plain doubles, as a user might write it. */
const lomax = {
  low: 0,
  high: Infinity,
  pdf: (x) => 2 / (1 + x) ** 3,
  logpdf: (x) => Math.LN2 - 3 * Math.log1p(x),
  tail: (x, upper) => (upper ? (1 + x) ** -2 : 1 - (1 + x) ** -2),
};

test("probability integrates a density that underflows", () => {
  const got = new ContinuousDistribution("Lomax", {}, lomax).probability(2 ** 400, 2 ** 400 * (1 + 2 ** -50));
  // 2^-800 times 2 times 2^-50. The law's own logarithm is good to about 500 eps there.
  expect(got / 2 ** -849).toBeCloseTo(1, 12);
});

test("probability warns when only a difference that cancels is left", () => {
  const warnings = [];
  setWarningHandler((message) => warnings.push(message));
  const got = new ContinuousDistribution("Lomax", {}, { ...lomax, pdf: () => NaN, logpdf: () => NaN }).probability(
    1,
    1.001,
  );
  expect(got).toBeCloseTo(1 / 4 - 1 / 2.001 ** 2, 15);
  expect(warnings).toEqual([expect.stringMatching(/cannot be integrated from 1 to 1.001/)]);
});

test("probability finds a kink beside the end of its interval", () => {
  const below = (x) => (x < 1 ? Math.exp(x - 1) / 2 : 1 - Math.exp(1 - x) / 2);
  const pdf = (x) => Math.exp(-Math.abs(x - 1)) / 2;
  const laplace = { low: -Infinity, high: Infinity, pdf, tail: (x, upper) => below(upper ? 2 - x : x) };
  const want = -(Math.expm1(0.9999 - 1) + Math.expm1(1 - 1.05)) / 2;
  expect(new ContinuousDistribution("Laplace", {}, laplace).probability(0.9999, 1.05) / want).toBeCloseTo(1, 14);
});
