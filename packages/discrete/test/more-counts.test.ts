/** What the catalogue's tables cannot reach of `PoissonBinomial`, `Skellam`, `Zipf` and `NoncentralHypergeometric`. */
import { createRng, DomainError } from "@dist/core";
import {
  dzipf,
  fisherExact,
  Hypergeometric,
  logpmfGradient,
  NoncentralHypergeometric,
  Poisson,
  PoissonBinomial,
  Skellam,
  Zipf,
} from "@dist/discrete";
import { describe, expect, test } from "vitest";

function expectWithin(eps, got, want) {
  expect(got === want ? 0 : Math.abs(got / want - 1) / Number.EPSILON, `${got} for ${want}`).toBeLessThanOrEqual(eps);
}

/** Holds the share of the draws that pass a test to five standard errors. */
function expectShare(draws, passes, chance) {
  const share = draws.filter(passes).length / draws.length;
  expect(Math.abs(share - chance)).toBeLessThan(5 * Math.sqrt((chance * (1 - chance)) / draws.length));
}

describe("PoissonBinomial", () => {
  // The values are convolutions of two binomial distributions, by mpmath at 50 digits.
  test("keeps its digits in both tails of 100,000 trials", () => {
    const d = new PoissonBinomial({ p: Array.from({ length: 1e5 }, (_, i) => (i % 5 < 3 ? 0.3 : 0.85)) });
    expectWithin(2, d.pmf(52_000), Number("0.0029986310756672519102"));
    expectWithin(2, d.cdf(47_500), Number("5.9770917869017940918e-253"));
    expectWithin(2, d.sf(56_500), Number("1.3589501971354319554e-249"));
    expectWithin(2, d.logcdf(56_500), Number("-1.3589501971354319554e-249"));
    expectWithin(2, d.logpmf(3), Number("-97249.771767421570451"));
    expectWithin(2, d.logpmf(90_000), Number("-42657.631437592322045"));
  }, 30_000);

  test("refuses more trials, and names a bad chance", () => {
    expect(() => new PoissonBinomial({ p: Array(100_001).fill(0.5) })).toThrow(/at most 100000/);
    expect(() => new PoissonBinomial({ p: [0.5, 1.5] })).toThrow(/p\[1\]/);
  });

  test("counts certain and impossible trials, and has their partials", () => {
    const d = new PoissonBinomial({ p: [1, 0.25, 0] });
    expect([...d.pmf([0, 1, 2, 3])]).toEqual([0, 0.75, 0.25, 0]);
    // The mass at 1 is a (1 - b)(1 - c) + (1 - a) b (1 - c) + (1 - a)(1 - b) c, and likewise that at 2.
    expect([...logpmfGradient(d, 1).p]).toEqual([2 / 3, -4 / 3, -1]);
    expect([...logpmfGradient(d, 2).p]).toEqual([1, 4, 2]);
    expect([...logpmfGradient(new PoissonBinomial({ p: [1, 0] }), 1).p]).toEqual([1, -1]);
  });

  test("has infinite partials, and no NaN, where they are beyond the doubles", () => {
    const d = new PoissonBinomial({ p: [5e-324, 1e-320, 0.5] });
    expect([...logpmfGradient(d, 2).p]).toEqual([Infinity, Infinity, 2]);
  });

  test("has the binomial's score where the chances are equal", () => {
    const d = new PoissonBinomial({ p: Array(2000).fill(0.25) });
    for (const k of [0, 130, 499, 501, 1700, 2000]) {
      expectWithin(4, logpmfGradient(d, k).p[7], (k - 500) / (2000 * 0.25 * 0.75));
    }
  });
});

describe("Skellam", () => {
  // The values are Cauchy's integral of the generating function, by mpmath at 50 digits.
  test("keeps its digits at huge means", () => {
    const d = new Skellam({ mean1: 9e12, mean2: 4e12 });
    expectWithin(4, d.pmf(5e12 - 3e7), Number("1.0248577916805098963e-22"));
    expectWithin(4, d.pmf(5e12 + 1234), Number("1.1064667412828501865e-7"));
    expectWithin(4, d.pmf(5e12 + 7e7), Number("1.5710435992442490164e-89"));
    expect(() => new Skellam({ mean1: 1, mean2: 2e13 })).toThrow(/mean2 must be at most 1e13/);
  });

  test("is a Poisson count, or minus one, where a mean is 0", () => {
    const poisson = new Poisson({ mean: 3.5 });
    const [plus, minus] = [new Skellam({ mean1: 3.5, mean2: 0 }), new Skellam({ mean1: 0, mean2: 3.5 })];
    for (const k of [0, 1, 4, 90]) {
      for (const mass of [plus.pmf(k), minus.pmf(-k)]) expectWithin(2, mass, poisson.pmf(k));
      for (const tail of [plus.sf(k), minus.cdf(-k - 1)]) expectWithin(2, tail, poisson.sf(k));
    }
    expect([plus.pmf(-1), minus.pmf(1), new Skellam({ mean1: 0, mean2: 0 }).pmf(0)]).toEqual([0, 0, 1]);
    expect([plus.mode(), minus.mode()]).toEqual([3, -3]);
  });
});

describe("Zipf", () => {
  test("takes a max that is whole or infinite, and an exponent whose weights have a sum", () => {
    expect(new Zipf({ exponent: 2, max: Infinity }).params).toEqual(new Zipf({ exponent: 2 }).params);
    expectWithin(2, dzipf(1, 2, { max: Infinity }), 6 / Math.PI ** 2);
    expect(() => new Zipf({ exponent: 1 })).toThrow(/above 1, unless max is finite/);
    for (const max of [0, 2.5, 2 ** 53, NaN]) expect(() => new Zipf({ exponent: 2, max })).toThrow(/or Infinity/);
    expect(() => new Zipf({ exponent: 2 }).mean()).toThrow(DomainError);
  });

  test("is exactly uniform at an exponent of 0", () => {
    const d = new Zipf({ exponent: 0, max: 1000 }, { discreteQuantile: "up" });
    expect([...d.cdf([1, 250, 500, 950])]).toEqual([0.001, 0.25, 0.5, 0.95]);
    expect([d.median(), d.mean()]).toEqual([500, 500.5]);
  });

  test("draws every last digit equally often, up to 2^53", () => {
    const draws = new Zipf({ exponent: 0.2, max: 2 ** 53 - 1 }).sampleMany(20_000, createRng(1));
    for (const digit of [0, 1, 2, 3]) expectShare(draws, (k) => k % 4 === digit, 0.25);
  });

  test("draws past 2^53 and past the doubles as often as it should", () => {
    const d = new Zipf({ exponent: 1.001 });
    const draws = d.sampleMany(20_000, createRng(2));
    // Far out, the tail is k^(1 - s) / ((s - 1) ζ(s)), and (s - 1) ζ(s) is about 1 + γ (s - 1).
    for (const k of [2 ** 53, 1e100, Number.MAX_VALUE]) expectShare(draws, (x) => x > k, k ** -0.001 / 1.000577);
    expect(d.quantile(0.6)).toBe(Infinity);
    expect(d.quantile(d.cdf(1e100)) / 1e100).toBeCloseTo(1, 11);
  });
});

describe("NoncentralHypergeometric", () => {
  test.each([110, 2e4, 3e9, 9e15])("is the hypergeometric at odds of 1, with a total of %d", (total) => {
    const margins = { defective: 0.4 * total, sampleCount: 0.3 * total, total };
    const [d, central] = [new NoncentralHypergeometric({ ...margins, odds: 1 }), new Hypergeometric(margins)];
    for (const k of central.quantile([1e-200, 1e-9, 0.3, 0.5, 0.999])) {
      for (const method of ["pmf", "cdf", "sf", "logcdf"]) expectWithin(8, d[method](k), central[method](k));
    }
    for (const summary of ["mean", "variance", "skewness", "kurtosisExcess", "mode"]) {
      expectWithin(4, d[summary](), central[summary]());
    }
  });

  test.each([
    [3, 1, 1, 3],
    [200, 150, 100, 130],
    [2e6, 3e6, 1e6, 9e6],
  ])("has the mean and the tails that fisherExact solves for at %d %d / %d %d", (a, b, c, d) => {
    const { oddsRatio, confidenceInterval } = fisherExact([
      [a, b],
      [c, d],
    ]);
    const at = (odds) =>
      new NoncentralHypergeometric({ defective: a + b, sampleCount: a + c, total: a + b + c + d, odds });
    expectWithin(4, at(oddsRatio).mean(), a);
    expect(at(confidenceInterval[0]).atLeast(a)).toBeCloseTo(0.025, 12);
    expect(at(confidenceInterval[1]).cdf(a)).toBeCloseTo(0.025, 12);
  });
});
