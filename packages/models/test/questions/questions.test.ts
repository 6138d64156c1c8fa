/** The expected values are closed forms, or come from mpmath at 30 digits. */
import { Beta, Cauchy, Gamma, LogNormal, Normal, Pareto, StudentT, Triangular, Uniform } from "@dist/continuous";
import { ConvergenceError, DomainError } from "@dist/core";
import { Categorical, DiscreteUniform, Geometric, Poisson, Zipf } from "@dist/discrete";
import {
  affine,
  chanceGreater,
  Empirical,
  expectation,
  expectedShortfall,
  highestDensityInterval,
  kernelDensity,
  mixture,
  truncate,
} from "@dist/models";
import { describe, expect, test } from "vitest";
import { expectDigits } from "./digits";

const normal = (mean = 0, sd = 1) => new Normal({ mean, sd });
const beta = (alpha, beta) => new Beta({ alpha, beta });
const gamma = (shape) => new Gamma({ shape });
const uniform = (min, max) => new Uniform({ min, max });
const poisson = (mean) => new Poisson({ mean });
const data = (...values) => new Empirical({ values });
const EULER = 0.5772156649015329;

describe("expectation", () => {
  const bumps = kernelDensity([0, 1e6, 2e6, 2.1e6], { bandwidth: 0.01 });
  test.each([
    ["a moment", normal(), (x) => x * x, 1],
    ["a wave", normal(), Math.cos, Math.exp(-0.5)],
    ["a function that peaks far out", normal(), (x) => Math.exp(20 * x), Math.exp(200)],
    ["a corner", uniform(0, 1), (x) => Math.max(x - 0.3, 0), 0.245],
    ["a strong pole of f at 0", uniform(-1, 3), (x) => 1 / Math.sqrt(Math.abs(x)), (1 + Math.sqrt(3)) / 2],
    ["a pole of f at the median", normal(), (x) => Math.log(Math.abs(x)), -(EULER + Math.LN2) / 2],
    ["a large offset", normal(1e9), (x) => (x - 1e9) * (x - 1e9), 1],
    ["a law narrower than the doubles", normal(1, 1e-20), (x) => x, 1],
    ["a heavy tail", new StudentT({ df: 2.5 }), (x) => x * x, 5],
    ["poles of both", gamma(0.5), Math.log, -EULER - 2 * Math.LN2],
    ["probability within a double of both ends", beta(0.01, 0.01), (x) => x, 0.5],
    ["a light and narrow component", mixture([normal(), normal(1e9, 1e-3)], [1, 1e-9]), (x) => x, 1 / (1 + 1e-9)],
    ["separate bumps", bumps, (x) => x, 1.275e6],
    ["a cut between bumps", truncate(bumps, { low: 1 }), (x) => x, 1.7e6],
    ["a rough function of counts", poisson(3), (k) => k % 2, -Math.expm1(-6) / 2],
    ["a growing function of counts", poisson(3), Math.exp, Math.exp(3 * Math.expm1(1))],
    ["a function that overflows once it has ceased to count", new Geometric({ p: 0.5 }), (k) => 1.5 ** k, 2],
    ["a heavy tail of counts", new Zipf({ exponent: 4 }), (k) => k * k, 15 / (Math.PI * Math.PI)],
    ["huge counts", poisson(1e12), (k) => (k - 1e12) * (k - 1e12), 1e12],
    ["a pole at a count without mass", truncate(new Geometric({ p: 0.5 }), { low: 1 }), (k) => 1 / k, Math.LN2],
    ["data", data(0.5, 2, 2, 8), (x) => 1 / x, 25 / 32],
  ])("takes %s", (_, law, f, want) => expectDigits(expectation(law, f), want));

  test.each([
    ["Cauchy's mean", new Cauchy(), (x) => x],
    ["a variance that barely diverges", new StudentT({ df: 2 }), (x) => x * x],
    ["a divergence beyond 1e-190 of the probability", new LogNormal(), (x) => Math.exp(1e-10 * x)],
    ["a pole inside", normal(1), (x) => 1 / x],
    ["a pole at an end", gamma(1), (x) => 1 / x],
    ["a function that is NaN", normal(), Math.sqrt],
    ["probability below the smallest double", gamma(0.001), Math.log],
    ["the St Petersburg game", new Geometric({ p: 0.5 }), (k) => 2 ** k],
    ["a sum that diverges until f overflows", new Zipf({ exponent: 2.5 }), (k) => k * k],
    ["a sum that barely diverges", new Zipf({ exponent: 3 }), (k) => k * k],
    ["a sum that diverges to the end of the doubles", new Zipf({ exponent: 2 }), (k) => k],
    ["an infinite term", poisson(3), (k) => 1 / k],
    ["an infinite term of data", data(0, 1), Math.log],
  ])("refuses %s", (_, law, f) => expect(() => expectation(law, f)).toThrow(ConvergenceError));

  test("names a bad argument", () => {
    expect(() => expectation(Normal, Math.abs)).toThrow("expectation: the first argument must be a distribution");
    expect(() => expectation(normal(), 2)).toThrow("f must be a function");
    expect(() => expectation(normal(), (x) => x > 0)).toThrow("must be a number, but is false");
  });
});

describe("chanceGreater", () => {
  test.each([
    ["two betas", beta(151, 851), beta(121, 881), 0.9750678368121442],
    ["betas with two poles", beta(0.3, 0.3), beta(0.3, 0.3), 0.5],
    // Beta(1, b) exceeds Beta(1, c) with the chance c / (b + c).
    ["betas that crowd against 1", beta(1, 0.05), beta(1, 0.15), 0.75],
    ["a mixture of such betas", mixture([beta(1, 0.25), beta(1, 0.75)]), beta(1, 0.25), 0.375],
    ["posteriors without a failure", beta(10.5, 0.5), beta(8.5, 0.5), 0.5344495913668157],
    ["long runs without a failure", beta(1000.5, 0.5), beta(500.5, 0.5), 0.6081359319371524],
    ["a tiny chance beside a pole", beta(0.5, 100.5), beta(100.5, 0.5), 3.48925689866886e-62],
    ["a tiny chance", normal(), normal(40), 2.6979328058039506e-176],
    ["a narrow law first", normal(0, 1e-9), normal(3), 0.0013498980316300946],
    ["a narrow law second", normal(-3), normal(0, 1e-9), 0.0013498980316300946],
    ["two poles", gamma(0.1), gamma(0.2), 0.329429203897101],
    ["heavy tails", new Cauchy(), new Cauchy({ location: 1e6 }), 6.366197723667325e-7],
    ["counts that tie", poisson(3), poisson(3), 0.4166712836800917],
    ["a count and a normal", poisson(3), normal(2), 0.674154581752214],
    ["a normal and a count", normal(2), poisson(3), 0.32584541824778607],
    ["data that tie", data(1.5, 2, 3), data(1.5, 2), 3 / 6],
    ["data and a count", data(1, 2.5), new DiscreteUniform({ min: 1, max: 4 }), 2 / 8],
    ["a count and data", new DiscreteUniform({ min: 1, max: 4 }), data(1, 2.5), 5 / 8],
    ["a mixture with a gap", mixture([uniform(0, 1), uniform(10, 11)], [3, 1]), uniform(0, 2), 7 / 16],
  ])("compares %s", (_, a, b, want) => expectDigits(chanceGreater(a, b), want));

  test("refuses laws that both lie below the smallest double", () => {
    expect(() => chanceGreater(gamma(0.001), gamma(0.002))).toThrow(ConvergenceError);
  });
});

describe("expectedShortfall", () => {
  test.each([
    ["a log-normal", new LogNormal(), 0.99, 15.227960300878108],
    ["a count", poisson(3), 0.99, 8.52895750756645],
    ["a result near 0", normal(), 1e-9, 6.156342246961623e-9],
    ["a negative quantile", normal(), 0.3, 0.49670373457153394],
    ["a far tail", normal(), 1 - 2 ** -50, 8.078039183189608],
    ["a moved t", affine(new StudentT({ df: 4 }), { shift: -500, scale: 1e4 }), 0.99, 51705.84194492218],
    ["a tail beyond the doubles", new Pareto({ shape: 1.01, scale: 1 }), 0.5, (2 ** (1 / 1.01) * 1.01) / (1.01 - 1)],
    ["a lower tail without a mean", affine(new Pareto({ shape: 0.5, scale: 1 }), { scale: -1 }), 1e-6, -1e6],
    ["a level in a gap", mixture([uniform(0, 1), uniform(10, 11)]), 0.5, 10.5],
    ["part of a datum", data(1, 2, 3, 4.5), 0.625, 4],
    ["everything", gamma(3), 0, 3],
    ["the end", uniform(0, 2), 1, 2],
  ])("takes %s", (_, law, p, want) => expectDigits(expectedShortfall(law, p), want));

  test("follows the policy for a bad level and a tail without a mean", () => {
    expect(() => expectedShortfall(new Cauchy(), 0.9)).toThrow("the upper tail has no mean");
    expect(() => expectedShortfall(normal(), 99)).toThrow(DomainError);
    expect(expectedShortfall(new Normal({}, { domainError: "nan" }), 99)).toBeNaN();
  });
});

describe("highestDensityInterval", () => {
  const poles = mixture([uniform(0, 1), affine(beta(0.5, 1), { shift: 0.5 })]);
  test.each([
    ["a gamma", gamma(3), 0.95, [0.30350055872284526, 6.401222048150405]],
    ["a falling density", gamma(1), 0.75, [0, Math.log(4)]],
    ["two poles", beta(0.5, 0.5), 0.75, [0, (2 + Math.SQRT2) / 4]],
    ["a pole inside", poles, 0.375, [0.5, 0.75]],
    ["a flat density", uniform(0, 1), 0.5, [0, 0.5]],
    ["a corner", new Triangular({ min: 0, mode: 1, max: 4 }), 0.75, [0.5, 2.5]],
    ["two modes", mixture([normal(), normal(4, 0.5)]), 0.9, [-1.0637572588487645, 4.793396174856104]],
    ["the higher mode", mixture([normal(-40), normal(4, 0.5)]), 0.15, [3.807339766796216, 4.192660233203784]],
    ["a level that just fits after a gap", mixture([uniform(0, 1), uniform(10, 11)], [0.3, 0.7]), 0.7, [10, 11]],
    ["a count", poisson(3), 0.95, [0, 6]],
    ["a reflected count", affine(poisson(3), { scale: -1 }), 0.95, [-6, 0]],
    ["equal masses", new DiscreteUniform({ min: 1, max: 10 }), 0.9, [1, 9]],
    ["data", data(1, 2.5, 2.6, 2.7, 9), 0.6, [2.5, 2.7]],
    ["everything", gamma(3), 1, [0, Infinity]],
  ])("takes %s", (_, law, level, want) => expectDigits(highestDensityInterval(law, level), want));

  test("agrees with trying every run of some counts", () => {
    for (let seed = 1; seed <= 60; seed++) {
      const weights = Array.from({ length: 12 }, (_, k) => Math.max(0, ((seed * (k + 3) * (k + seed)) % 7) - 1));
      weights[seed % 12]++;
      const total = weights.reduce((sum, weight) => sum + weight);
      const needed = 1 + (seed % (total - 1 || 1));
      const runs = weights.flatMap((_, low) =>
        weights.slice(low).map((_, length) => {
          const mass = weights.slice(low, low + length + 1).reduce((sum, weight) => sum + weight);
          return { low, length, mass };
        }),
      );
      const [best] = runs.filter(({ mass }) => mass >= needed).sort((a, b) => a.length - b.length || b.mass - a.mass);
      const values = weights.map((_, k) => k);
      for (const law of [new Categorical({ weights }), new Empirical({ values, weights })]) {
        expect(highestDensityInterval(law, needed / total), `${weights}`).toEqual([best.low, best.low + best.length]);
      }
    }
  });

  test("refuses what it cannot place", () => {
    expect(() => highestDensityInterval(normal(), 95)).toThrow("level must be in [0.001, 1], but is 95");
    expect(() => highestDensityInterval(new Pareto({ shape: 0.001, scale: 1 }))).toThrow("beyond the doubles");
  });
});
