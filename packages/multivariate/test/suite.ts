/** The suite that every law passes: its marginals, moments, density and draws agree with each other. */
import { Beta, Gamma, Normal, Triangular } from "@dist/continuous";
import { createRng, DiscreteDistribution, DomainError } from "@dist/core";
import { Bernoulli, Poisson } from "@dist/discrete";
import {
  copula,
  Dirichlet,
  InverseWishart,
  Multinomial,
  MultivariateNormal,
  MultivariateT,
  Wishart,
} from "@dist/multivariate";
import { expect, test } from "vitest";
import { equicorrelated } from "./support";

const scale = [
  [4, 1, -1],
  [1, 1, 0.2],
  [-1, 0.2, 2],
];
const pair = equicorrelated(2, 0.6);
const skewed = [new Gamma({ shape: 2 }), new Beta({ alpha: 2, beta: 5 })];
const mixed = [new Bernoulli({ p: 0.9 }), new Normal({ mean: 1 })];
const counts = [new Poisson({ mean: 3 }), new Bernoulli({ p: 0.3 })];

/** Each law is made at t = 0 and, for the test of its density, at a neighbouring t. */
export const LAWS = {
  normal: (t) =>
    new MultivariateNormal({ mean: [1, -2 + t, 3], covariance: scale.map((row) => row.map((v) => v * (1 - t))) }),
  t: (t) => new MultivariateT({ df: 9 + 30 * t, location: [1, -2, 3 + t], scale }),
  Dirichlet: (t) => new Dirichlet({ alpha: [0.4 + t, 2, 7 + 5 * t] }),
  multinomial: (t) => new Multinomial({ trials: 40, p: [0.1 + t / 5, 0, 0.6 - t / 5, 0.3] }),
  Wishart: (t) => new Wishart({ df: 3.5 + 3 * t, scale }),
  "inverse Wishart": (t) => new InverseWishart({ df: 11 + 5 * t, scale }),
  "Gaussian copula": (t) => copula(skewed, { correlation: equicorrelated(2, 0.6 + t) }),
  "t copula": (t) =>
    copula([new Triangular({ min: 0, mode: 1, max: 4 }), counts[1]], { correlation: pair, df: 4 + 9 * t }),
  "mixed copula": (t) => copula(mixed, { correlation: equicorrelated(2, -0.5 - t) }),
  "copula of counts": (t) => copula(counts, { correlation: equicorrelated(2, 0.6 + t) }),
};

/** Expects the mean of some values to be within five standard errors of `expected`. */
function expectMean(values, expected) {
  const mean = values.reduce((sum, x) => sum + x, 0) / values.length;
  const variance = values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / values.length;
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual(5 * Math.sqrt(variance / values.length));
}

/** Defines the tests of one of `LAWS`, on `count` draws. */
export function testLaw(name, count) {
  const make = LAWS[name];
  const d = make(0);
  const draws = d.sampleMany(count, createRng(name));
  const width = draws.length / count;
  const column = (j) => new Float64Array(count).map((_, k) => draws[k * width + j]);
  const mean = d.mean().flat();
  const isVector = "covariance" in d;

  test("a seed fixes the draws, which lie one after another", () => {
    const rng = createRng(name);
    expect([d.sample(rng), d.sample(rng)].flat(2)).toEqual(Array.from(draws.subarray(0, 2 * width)));
    expect(width).toBe(isVector ? d.dimension : d.dimension ** 2);
    expect(d.sampleMany(0).length).toBe(0);
    expect(() => d.sampleMany(1.5)).toThrow(DomainError);
  });

  test("each variable follows its marginal, which has its mean", () => {
    for (let i = 0; i < d.dimension; i++) {
      const at = isVector ? i : i * d.dimension + i;
      const marginal = d.marginal(i);
      expect(marginal.mean()).toBeCloseTo(mean[at], 12);
      const sorted = column(at).sort();
      for (let k = 100; k < count; k += 200) {
        const share = (sorted.lastIndexOf(sorted[k]) + 1) / count;
        expect(Math.abs(marginal.cdf(sorted[k]) - share)).toBeLessThan(2.2 / Math.sqrt(count));
      }
      if (marginal instanceof DiscreteDistribution) expect(sorted.every(Number.isInteger)).toBe(true);
    }
    expect(() => d.marginal(d.dimension)).toThrow(/an index must be/);
  });

  test("the draws have the mean and the covariance", () => {
    for (let j = 0; j < width; j++) expectMean(column(j), mean[j]);
    if (!isVector) return;
    for (const [i, row] of d.covariance().entries()) {
      expect(row[i]).toBeCloseTo(d.marginal(i).variance(), 12);
      const first = column(i);
      for (const [j, entry] of row.entries()) {
        expectMean(
          column(j).map((x, k) => (x - mean[j]) * (first[k] - mean[i])),
          entry,
        );
      }
    }
  });

  test("over the draws, a neighbour's density divided by this one has mean 1", () => {
    const points = draws.subarray(0, (count / (name === "t copula" ? 100 : 10)) * width);
    const own = d.logpdfMany(points);
    const ratios = make(0.1)
      .logpdfMany(points)
      .map((value, k) => Math.exp(value - own[k]));
    expectMean(ratios, 1);
  });

  test("the forms of the density agree, and refuse a point of the wrong shape", () => {
    const x = d.sample(createRng(name));
    expect(Math.log(d.pdf(x))).toBeCloseTo(d.logpdf(x), 12);
    expect(d.logpdfMany([x])[0]).toBe(d.logpdf(x));
    expect(d.logpdfMany(x.flat())[0]).toBe(d.logpdf(x));
    expect(d.logpdfMany(x.flat().fill(NaN, 0, 1))[0]).toBeNaN();
    expect(() => d.pdf(x.slice(1))).toThrow(DomainError);
    expect(() => d.pdf(1)).toThrow(TypeError);
  });

  test("it is frozen, and prints its name", () => {
    expect([d, ...Object.values(d.params)].every(Object.isFrozen)).toBe(true);
    expect(String(d).startsWith(`${d.name}({ `)).toBe(true);
  });
}
