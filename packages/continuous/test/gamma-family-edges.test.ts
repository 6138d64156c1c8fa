import {
  ChiSquared,
  dgamma,
  dinvchisq,
  Gamma,
  InverseChiSquared,
  InverseGamma,
  Normal,
  pchisq,
  pgamma,
  pinvgamma,
  qnorm,
} from "@dist/continuous";
import { ConvergenceError, createRng, DomainError } from "@dist/core";
import { chiSquaredTest, kolmogorovSmirnovTest } from "@dist/testing";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

test("the density at zero depends on the shape", () => {
  expect([0.5, 1, 2].map((shape) => new Gamma({ shape, scale: 4 }).pdf(0))).toEqual([Infinity, 0.25, 0]);
  expect([new InverseGamma().pdf(0), new InverseGamma().cdf(0)]).toEqual([0, 0]);
});

test("scale and rate exclude each other, and params rebuild the object", () => {
  const d = new Gamma({ shape: 2, rate: 4 });
  expect([d.scale, d.rate, d.params, new Gamma(d.params).mean()]).toEqual([0.25, 4, { shape: 2, rate: 4 }, 0.5]);
  expect(() => new Gamma({ shape: 2, rate: 4, scale: 0.25 })).toThrow("not both");
  expect(() => dgamma(1, 2, { rate: 4, scale: 0.25 })).toThrow("not both");
});

test("a summary that does not exist names the user's parameter", () => {
  expect(() => new Gamma({ shape: 0.5 }).mode()).toThrow(
    new DomainError("Gamma: no mode: shape must be at least 1, but is 0.5"),
  );
  expect(() => new ChiSquared({ df: 1 }).mode()).toThrow("df must be at least 2, but is 1");
  expect(() => new InverseGamma({ shape: 2 }).variance()).toThrow("shape must be above 2, but is 2");
  expect(() => new InverseChiSquared({ df: 8 }).kurtosis()).toThrow("df must be above 8, but is 8");
});

test("the R functions take R's parameters", () => {
  expect(pgamma(3, 1, { rate: 2, lowerTail: false, logP: true })).toBeWithinEps(-6, 2);
  expect(pgamma(3, 1, { scale: 2, lowerTail: false, logP: true })).toBeWithinEps(-1.5, 2);
  expect(pchisq(3, 2, { lowerTail: false, logP: true })).toBeWithinEps(-1.5, 2);
  expect(pinvgamma(4, 1, { scale: 2, logP: true })).toBeWithinEps(-0.5, 2);
  expect(dinvchisq(1, 2)).toBeWithinEps(Math.exp(-0.5) / 2, 2);
  expect(dinvchisq(1, 2, { scale: 1 })).toBeWithinEps(Math.exp(-1), 2);
  expect(qnorm(0.5, { mean: 3, sd: 2 })).toBe(3);
});

// The expected values are plain formulas at 60 digits.
test.each([
  ["x / scale underflows", () => new Gamma({ shape: 0.001, scale: 1e300 }).cdf(1e-300), "0.251333468410998477"],
  [
    "x is far below a huge shape",
    () => new Gamma({ shape: 8.959049016865224e36, scale: 1.0926154336440907e-32 }).logcdf(1),
    "-9.39946598924856382e37",
  ],
  [
    "an interval is two doubles wide",
    () => new Normal({ mean: 1e12 }).probability(1000000000037.0471, 1000000000037.0474),
    "9.00285016974267272e-303",
  ],
  [
    "an interval starts among the subnormals",
    () => new ChiSquared({ df: 1.4998202741979122e-224 }).probability(5e-324, 1e-300),
    "4.02435855657665485e-223",
  ],
])("stays accurate where %s", (_, compute, want) => {
  expect(compute()).toBeWithinEps(Number(want), 8);
});

test("a source that is not random is an error, not a hang", () => {
  expect(() => new Gamma({ shape: 1 }).sample(() => 0.999999)).toThrow(ConvergenceError);
});

test.each([0.25, 3.7, 1e12])("long samples, which are drawn by inversion, fit at shape %d", (shape) => {
  for (const d of [new Gamma({ shape, rate: 3 }), new InverseGamma({ shape, scale: 3 })]) {
    const draws = d.sampleMany(60_000, createRng(1));
    expect(Math.min(kolmogorovSmirnovTest(draws, d).pValue, chiSquaredTest(draws, d).pValue)).toBeGreaterThan(1e-4);
  }
});

test("quantiles are found at a subnormal shape", () => {
  // The upper tail is the shape times E₁(x).
  const d = new Gamma({ shape: 5e-324 });
  expect(d.isf(5e-324)).toBeWithinEps(0.2647370104515432, 6);
  expect(d.isfLog(-1000)).toBeWithinEps(250.0343540243246, 6);
  expect([d.isf(1e-300), d.isf(0.5)]).toEqual([0, 0]);
});

test("R's options are refused by a method, not ignored", () => {
  for (const d of [new Gamma({ shape: 2 }), new Normal()]) {
    for (const method of ["pdf", "logpdf", "cdf", "sf", "hazard", "chf", "quantile", "isf"]) {
      expect(() => d[method](0.25, { lowerTail: false })).toThrow(TypeError);
      expect(() => d[method](0.25, false)).toThrow("out must be absent");
      expect([0.25, 0.5].map(d[method], d)).toEqual([d[method](0.25), d[method](0.5)]);
    }
  }
});

test("draws survive a product of df and scale that underflows", () => {
  const draws = (params) => new InverseChiSquared(params).sampleMany(5000, createRng(1));
  expect(new Set(draws({ df: 1e-200, scale: 1e-300 }))).toEqual(new Set([Infinity]));
  const params = { df: 0.001, scale: 1e-322 };
  const share = draws(params).filter((x) => x <= 1).length / 5000;
  expect(Math.abs(share - new InverseChiSquared(params).cdf(1))).toBeLessThan(0.03);
});
