import { createRng, DomainError } from "@dist/core";
import { Bernoulli, BetaBinomial, Categorical, DiscreteUniform } from "@dist/discrete";
import "@dist/testing/vitest";
import { describe, expect, test } from "vitest";

const UP = { discreteQuantile: "up" };

test("Bernoulli gives its own p back, and is certain at the ends", () => {
  for (const p of [0, 1e-310, 0.1, 0.7, 1]) {
    const trial = new Bernoulli({ p });
    expect([trial.pmf(1), trial.sf(0), trial.pmf(0), trial.mean()]).toEqual([p, p, 1 - p, p]);
  }
  expect(() => new Bernoulli({ p: 1 }).skewness()).toThrow(DomainError);
});

describe("DiscreteUniform", () => {
  test("meets every level of a die exactly", () => {
    const die = new DiscreteUniform({ min: 1, max: 6 }, UP);
    for (let k = 1; k <= 6; k++) expect([die.cdf(k), die.quantile(k / 6)]).toEqual([k / 6, k]);
  });

  test("favours no value where the uniforms do not divide evenly", () => {
    // Scaling a uniform would give every third value twice the chance.
    const draws = new DiscreteUniform({ min: 0, max: 3 * 2 ** 51 - 1 }).sampleMany(6000, createRng(1));
    for (const rest of [0, 1, 2]) expect(Math.abs(draws.filter((k) => k % 3 === rest).length - 2000)).toBeLessThan(180);
  });

  test("takes one value, and refuses ends that are reversed or too far apart", () => {
    expect(new DiscreteUniform({ min: -4, max: -4 }).sample()).toBe(-4);
    expect(() => new DiscreteUniform({ min: 2, max: 1 })).toThrow("max must be at least 2, but is 1");
    expect(() => new DiscreteUniform({ min: -5e15, max: 5e15 })).toThrow("max - min must be at most 2^53 - 1");
  });
});

describe("Categorical", () => {
  test("never draws an index without weight, but answers about it", () => {
    const law = new Categorical({ weights: [0, 3, 0, 0, 7, 0] }, UP);
    expect(new Set(law.sampleMany(1000, createRng(1)))).toEqual(new Set([1, 4]));
    expect([0, 1 - 2 ** -53].map((u) => law.sample(() => u))).toEqual([1, 4]);
    expect([...law.cdf([0, 1, 2, 3, 4, 5])]).toEqual([0, 0.3, 0.3, 0.3, 1, 1]);
    expect([law.logpmf(2), law.quantile(0.3), law.support(), law.range()]).toEqual([-Infinity, 1, [1, 4], [0, 5]]);
  });

  test("takes a million weights, and keeps its own copy", () => {
    const n = 1e6;
    const weights = new Float64Array(n).map((_, k) => k + 1);
    const law = new Categorical({ weights }, UP);
    weights.fill(0);
    expect(law.cdf(499)).toBe((500 * 501) / (n * (n + 1)));
    expect(law.sf(n - 2)).toBe(2 / (n + 1));
    const uniforms = createRng(2);
    expect(law.sampleMany(100, createRng(2))).toEqual(new Float64Array(100).map(() => law.quantile(uniforms())));
  });

  test("finds one small mass between large ones", () => {
    const weights = Array.from({ length: 1002 }, (_, k) => (k % 1001 === 0 ? 1 : k === 437 ? 1e-20 : 0));
    expect(new Categorical({ weights }).probability(0, 1000)).toBe(5e-21);
  });

  test("names what is wrong with the weights", () => {
    expect(() => new Categorical({ weights: [1, -2] })).toThrow("weights[1] must be at least 0 and finite, but is -2");
    for (const weights of [[], [0, 0], [1e308, 1e308]]) {
      expect(() => new Categorical({ weights })).toThrow("the sum of the weights must be positive and finite");
    }
  });
});

describe("BetaBinomial", () => {
  function choose(n, k) {
    let ways = 1n;
    for (let i = 1; i <= k; i++) ways = (ways * BigInt(n - k + i)) / BigInt(i);
    return ways;
  }

  /** With whole shapes, P[X <= k] is a hypergeometric tail of only β terms. */
  function exactCdf(n, alpha, beta, k) {
    const draws = alpha + beta - 1;
    let ways = 0n;
    for (let j = alpha; j <= draws; j++) ways += choose(k + alpha, j) * choose(n - k + beta - 1, draws - j);
    return Number((ways << 1000n) / choose(n + draws, draws)) / 2 ** 1000;
  }

  test.each([
    [1, 1],
    [1, 40],
    [3, 2],
    [30, 55],
  ])("holds both tails over ten million trials, with shapes %i and %i", (alpha, beta) => {
    const trials = 1e7;
    const law = new BetaBinomial({ trials, alpha, beta });
    for (const k of [700, 131_073, 3_456_789, 5_000_000, 9_876_543]) {
      expect(law.cdf(k)).toBeWithinEps(exactCdf(trials, alpha, beta, k), 8);
      expect(law.sf(k)).toBeWithinEps(exactCdf(trials, beta, alpha, trials - 1 - k), 8);
    }
  });

  test("gives the same bits whatever was asked before", () => {
    const params = { trials: 2e5, alpha: 0.7, beta: 2.2 };
    const used = new BetaBinomial(params);
    used.quantile([0.01, 0.3, 0.9]);
    for (const k of [2048, 31_337, 150_000]) expect(used.cdf(k)).toBe(new BetaBinomial(params).cdf(k));
  });

  test("takes no trials, and refuses too many", () => {
    expect(new BetaBinomial({ trials: 0, alpha: 2, beta: 3 }).pmf(0)).toBe(1);
    expect(() => new BetaBinomial({ trials: 1e7 + 1, alpha: 2, beta: 3 })).toThrow("from 0 to 10000000");
  });
});
