import {
  Beta,
  FisherF,
  Gamma,
  LogNormal,
  NoncentralChiSquared,
  NoncentralT,
  Normal,
  Pareto,
  StudentT,
  Triangular,
  Uniform,
  Weibull,
} from "@dist/continuous";
import { Binomial, DiscreteUniform, Hypergeometric, Poisson } from "@dist/discrete";
import { findParameter, fromQuantiles } from "@dist/models";
import { describe, expect, test } from "vitest";
import { expectClose } from "./close";
import { FalseGamma, Lifetime } from "./own-families";

/** The standard normal's 95% point. */
const Z = 1.6448536269514726;

const errorOf = (name, message) => expect.objectContaining({ name, message: expect.stringMatching(message) });

describe("findParameter", () => {
  test("a confidence interval for a non-centrality", () => {
    expectClose(findParameter(NoncentralT, "ncp", { df: 20 }, { x: 2.5, sf: 0.025 }), 0.367313842975362, 1e-14);
    expectClose(findParameter(NoncentralT, "ncp", { df: 20 }, { x: 2.5, cdf: 0.025 }), 4.57871355000116, 1e-14);
  });

  test.each([1e-250, 1, 1e250])("a location and a scale in units of %s", (unit) => {
    expectClose(findParameter(Normal, "mean", { sd: unit }, { x: 3 * unit, sf: 0.05 }), (3 - Z) * unit, 1e-15);
    expectClose(findParameter(Normal, "sd", { mean: unit }, { x: 3 * unit, sf: 0.05 }), (2 / Z) * unit, 1e-15);
  });

  test("either tail keeps its digits", () => {
    expectClose(findParameter(Poisson, "mean", {}, { x: 0, cdf: 1e-300 }), 300 * Math.LN10, 1e-15);
    expectClose(findParameter(Poisson, "mean", {}, { x: 0, sf: 1e-300 }), 1e-300, 1e-15);
    expectClose(findParameter(Poisson, "mean", {}, { x: 0, cdf: 1 - 2 ** -40 }), -Math.log1p(-(2 ** -40)), 1e-15);
    expect(findParameter(Normal, "mean", {}, { x: 0, cdf: 0.5 })).toBe(0);
  });

  test("a whole number keeps the probability within the one given", () => {
    // 0.9^28 = 0.052 and 0.9^29 = 0.047; 1 - 0.999^51 = 0.0497 and 1 - 0.999^52 = 0.0507.
    expect(findParameter(Binomial, "trials", { p: 0.1 }, { x: 0, cdf: 0.05 })).toBe(29);
    expect(findParameter(Binomial, "trials", { p: 0.001 }, { x: 0, sf: 0.05 })).toBe(51);
    expect(findParameter(Binomial, "trials", { p: 0.5 }, { x: 0, cdf: 0.125 })).toBe(3);
  });

  test("a whole number that meets the target exactly is the answer, on either side of 1/2", () => {
    for (const max of [3, 10, 49, 1000]) {
      for (const x of new Set([1, 2, Math.floor(0.3 * max) || 1, Math.floor(0.7 * max), max - 1])) {
        for (const target of [
          { x, cdf: x / max },
          { x, sf: (max - x) / max },
        ]) {
          expect(findParameter(DiscreteUniform, "max", { min: 1 }, target)).toBe(max);
          expect(findParameter(DiscreteUniform, "min", { max }, target)).toBe(1);
        }
      }
    }
    for (const [trials, cdf, sf] of [
      [1, 0.9, 0.1],
      [2, 0.81, 0.19],
      [3, 0.729, 0.271],
      [8, 0.43046721, 0.56953279],
    ]) {
      expect(findParameter(Binomial, "trials", { p: 0.1 }, { x: 0, cdf })).toBe(trials);
      expect(findParameter(Binomial, "trials", { p: 0.1 }, { x: 0, sf })).toBe(trials);
    }
    expect(findParameter(Hypergeometric, "total", { defective: 1, sampleCount: 2 }, { x: 0, sf: 2 / 3 })).toBe(3);
    expect(findParameter(DiscreteUniform, "max", { min: 1 }, { x: 7, cdf: 0.7 - 1e-14 })).toBe(11);
  });

  test("a parameter that the others hem in", () => {
    expectClose(findParameter(Uniform, "max", { min: 1e9 }, { x: 1e9 + 1, cdf: 0.25 }), 1e9 + 4, 1e-16);
    expectClose(findParameter(Triangular, "mode", { min: 100, max: 101 }, { x: 100.25, cdf: 0.1 }), 100.625, 1e-15);
  });

  test("a class without a descriptor", () => {
    expectClose(findParameter(Lifetime, "life", { k: 1 }, { x: 3, sf: 0.5 }), 3 / Math.LN2, 1e-15);
  });

  test.each([
    [/as df varies, cdf\(2\) is between 0.5 and 0.977249868052/, StudentT, "df", {}, { x: 2, cdf: 0.99 }],
    [/between 0.5 and 0.977/, StudentT, "df", {}, { x: 2, cdf: 0.5 }],
    [/cdf\(0\) is always 0.5 for this StudentT, so it cannot determine df/, StudentT, "df", {}, { x: 0, cdf: 0.5 }],
    // 1 - 1 / e, at a non-centrality of 0.
    [/between 0 and 0.632120558829/, NoncentralChiSquared, "ncp", { df: 2 }, { x: 2, cdf: 0.9 }],
    [/Normal: sd must be positive/, Normal, "mean", { sd: -1 }, { x: 2, cdf: 0.7 }],
    [/sf must be in \(0, 1\), but is 1/, Normal, "mean", {}, { x: 2, sf: 1 }],
    [/x must be finite/, Normal, "mean", {}, { x: NaN, sf: 0.1 }],
    [/x must be a whole number/, Poisson, "mean", {}, { x: 0.5, sf: 0.1 }],
  ])("refuses with %s", (message, ...args) => {
    expect(() => findParameter(...args)).toThrow(errorOf("DomainError", message));
  });

  test.each([
    [/unknown name "mu"/, Normal, "mu", {}, { x: 1, cdf: 0.1 }],
    [/leave it out/, Normal, "mean", { mean: 1 }, { x: 1, cdf: 0.1 }],
    [/either cdf or sf/, Normal, "mean", {}, { x: 1, cdf: 0.1, sf: 0.9 }],
    [/either cdf or sf/, Normal, "mean", {}, { x: 1 }],
    [/df must be a number/, NoncentralT, "ncp", {}, { x: 1, cdf: 0.1 }],
  ])("refuses with %s", (message, ...args) => {
    expect(() => findParameter(...args)).toThrow(errorOf("TypeError", message));
  });
});

describe("fromQuantiles", () => {
  const range = (low, high) => [
    [0.95, high],
    [0.05, low],
  ];

  test("the formulas of the log-normal and the Weibull", () => {
    expectClose(fromQuantiles(LogNormal, range(2, 50)).params, { meanlog: Math.LN10, sdlog: Math.log(5) / Z }, 1e-14);
    const shape = Math.log(Math.log(0.05) / Math.log(0.95)) / Math.log(25);
    const scale = 50 / Math.log(20) ** (1 / shape);
    expectClose(fromQuantiles(Weibull, range(2, 50)).params, { shape, scale }, 1e-14);
    expectClose(fromQuantiles(FalseGamma, range(2, 50)).params, { shape, scale }, 1e-14);
    expectClose(fromQuantiles(Lifetime, range(2, 50), {}, { k: 1, life: 1 }).params, { k: shape, life: scale }, 1e-14);
  });

  test.each([
    [Gamma, 2, 50],
    [Gamma, 1e-100, 1e100],
    [Gamma, 1e6, 1e6 + 1],
    [Beta, 0.1, 0.4],
    [Beta, 1e-30, 0.999999],
    [Beta, 1e-9, 2e-9],
    [Beta, 0.7, 0.70001],
    [Weibull, 1e9, 1e9 + 1],
    [Pareto, 1e-100, 1],
  ])("a 90% range, row %#", (Family, low, high) => {
    expectClose([...fromQuantiles(Family, range(low, high)).quantile([0.05, 0.95])], [low, high], 1e-12);
  });

  test.each([
    { min: 0, mode: 1e9, max: 1e9 },
    { min: 1e9, mode: 1e9, max: 2e9 },
    { min: 1, mode: 1, max: 2 },
  ])("a triangle whose mode is an end, from $min to $max", (params) => {
    for (const last of [0.9, 1 - 1e-6]) {
      const member = new Triangular(params);
      const quantiles = [1e-6, 0.5, last].map((p) => [p, member.quantile(p)]);
      const found = fromQuantiles(Triangular, quantiles);
      for (const [p, x] of quantiles) expectClose(found.quantile(p), x, 1e-10);
    }
  });

  test("fixed parameters need no quantile", () => {
    expectClose(fromQuantiles(Gamma, [[0.5, 3]], { shape: 1 }).params, { shape: 1, scale: 3 / Math.LN2 }, 1e-15);
    expectClose(fromQuantiles(Binomial, [[0.25, 0]], { trials: 2 }).p, 0.5, 1e-15);
  });

  test.each([
    [/with cdf\(0.1\) = 0.05, quantile\(0.95\) is between 0.1 and 1, never 2/, Beta, range(0.1, 2)],
    [/with cdf\(2\) = 0.95, quantile\(0.05\) is between 0 and 2, never -1/, Gamma, range(-1, 2)],
    [/quantile\(0.95\) is between 1.6\d+ and Infinity, never 0.6/, FisherF, range(0.5, 0.6)],
    // With the mode at the low end, it is 1 + (√0.95 - √0.05) / (√0.95 - √0.5).
    [/and 3.806985794\d*, never 20/, Triangular, [[0.5, 2], ...range(1, 20)]],
    [/cdf\(2\) is between 0.5 and 0.977249868052, never 0.99/, StudentT, [[0.99, 2]]],
    [/x must rise with p/, Gamma, range(2, 1)],
    [/must be 2, one for each free parameter \(shape, scale\), but is 1/, Gamma, [[0.5, 1]]],
    [
      /the p of quantiles\[1\] must be in \(0, 1\), but is 95/,
      Gamma,
      [
        [0.5, 1],
        [95, 2],
      ],
    ],
  ])("refuses with %s", (message, Family, quantiles) => {
    expect(() => fromQuantiles(Family, quantiles)).toThrow(errorOf("DomainError", message));
  });
});
