import { Exponential, Normal } from "@dist/continuous";
import { createRng, type Rng, shuffle } from "@dist/core";
import { MannWhitney, SignedRank } from "@dist/discrete";
import {
  correlationTest,
  friedmanTest,
  kruskalWallisTest,
  ksTest,
  mannWhitneyTest,
  shapiroWilkTest,
  signedRankTest,
} from "@dist/inference";
import { describe, expect, it } from "vitest";
import { expectClose, series } from "./support/enumeration";
import { expectCoverage, expectLevel } from "./support/simulation";

const normal = (n: number, rng: Rng): Float64Array => new Normal().sampleMany(n, rng);
const skewed = (n: number, rng: Rng): Float64Array => new Exponential({ rate: 1 }).sampleMany(n, rng);
const tied = (n: number, rng: Rng): Float64Array => skewed(n, rng).map((value) => Math.floor(3 * value));

/** Small samples have few p-values, so their tests reject less often than the level allows. */
const SMALL = { runs: 1500, isConservative: true };
const LARGE = { runs: 1500 };

describe.each([
  ["without ties", skewed],
  ["with skewed ties", tied],
])("under the null hypothesis, %s", (_, draw) => {
  it("mannWhitneyTest holds its level and its coverage", () => {
    expectLevel((rng) => mannWhitneyTest(draw(6, rng), draw(15, rng), { alternative: "greater" }).pValue, SMALL);
    expectLevel((rng) => mannWhitneyTest(draw(400, rng), draw(700, rng)).pValue, { runs: 800 });
    const interval = (rng: Rng) =>
      mannWhitneyTest(
        draw(9, rng).map((value) => value + 2),
        draw(12, rng),
        { interval: true },
      ).confidenceInterval;
    expectCoverage(interval, 2, SMALL);
  });

  it("signedRankTest holds its level and its coverage", () => {
    expectLevel((rng) => signedRankTest(draw(25, rng), draw(25, rng)).pValue, SMALL);
    expectCoverage(
      (rng) => signedRankTest(draw(20, rng), draw(20, rng), { interval: true }).confidenceInterval,
      0,
      SMALL,
    );
  });

  it("kruskalWallisTest and friedmanTest hold their levels", () => {
    expectLevel((rng) => kruskalWallisTest([3, 3, 4].map((n) => draw(n, rng))).pValue, SMALL);
    expectLevel((rng) => kruskalWallisTest([12, 20, 30, 15].map((n) => draw(n, rng))).pValue, LARGE);
    expectLevel((rng) => friedmanTest(series(8).map(() => draw(3, rng))).pValue, SMALL);
    expectLevel((rng) => friedmanTest(series(15).map(() => draw(6, rng))).pValue, LARGE);
  });

  it.each(["spearman", "kendall"] as const)("correlationTest of kind %s holds its level", (kind) => {
    const withTop = (rng: Rng): number[] => [...draw(5, rng), 1000];
    expectLevel((rng) => correlationTest(withTop(rng), shuffle(withTop(rng), rng), { kind }).pValue, SMALL);
    const n = kind === "kendall" && draw === skewed ? 40 : 150;
    expectLevel((rng) => correlationTest(draw(n, rng), draw(n, rng), { kind }).pValue, LARGE);
  });

  it("ksTest of two samples holds its level", () => {
    expectLevel((rng) => ksTest(draw(20, rng), draw(33, rng)).pValue, SMALL);
  });
});

describe("under the null hypothesis", () => {
  it("the approximate signed-rank test and intervals hold their levels", () => {
    expectLevel((rng) => signedRankTest(normal(1100, rng)).pValue, { runs: 800 });
    const options = { interval: true, level: 0.8 } as const;
    const simulation = { runs: 200, level: 0.8 };
    expectCoverage((rng) => signedRankTest(normal(1100, rng), options).confidenceInterval, 0, simulation);
    expectCoverage(
      (rng) => mannWhitneyTest(skewed(500, rng), skewed(600, rng), options).confidenceInterval,
      0,
      simulation,
    );
  });

  it.each(["two-sided", "less", "greater"] as const)("ksTest of one sample holds its level, for %s", (alternative) => {
    expectLevel((rng) => ksTest(normal(17, rng), new Normal(), { alternative }).pValue);
  });

  it.each([3, 5, 11, 12, 200])("shapiroWilkTest holds its level for %i values", (n) => {
    expectLevel((rng) => shapiroWilkTest(normal(n, rng)).pValue, { slack: n === 3 ? 0 : 0.1 });
  });
});

describe("just past the exact range", () => {
  const rng = createRng(5);

  it("the saddlepoint for rank sums is within 1e-4, down to a p of 1e-5, and 1e-3 far beyond", () => {
    const law = new MannWhitney({ m: 330, n: 330 });
    for (const shift of [0, 0.1, 0.25, 0.7]) {
      const result = mannWhitneyTest(
        normal(330, rng),
        normal(330, rng).map((value) => value + shift),
        { alternative: "less" },
      );
      expect(result.method).toBe("asymptotic");
      expectClose(result.pValue, law.cdf(result.statistic), result.pValue > 1e-5 ? 1e-4 : 1e-3);
    }
  });

  it("so is that for signed ranks", () => {
    const law = new SignedRank({ n: 1200 });
    for (const mu of [0, 0.05, 0.1, 0.5]) {
      const result = signedRankTest(normal(1200, rng), { mu, alternative: "less" });
      expect(result.method).toBe("asymptotic");
      expectClose(result.pValue, law.cdf(result.statistic), result.pValue > 1e-5 ? 1e-4 : 1e-3);
    }
  });

  it("so is that for Kendall's τ", () => {
    const n = 1000;
    // The masses of the number of inversions up to its mean, by adding one uniform count at a time.
    let masses = new Float64Array((n * (n - 1)) / 4 + 1).fill(1, 0, 1);
    for (let i = 2; i <= n; i++) {
      const next = new Float64Array(masses.length);
      const [most, last] = [(i * (i - 1)) / 2, masses.length - 1];
      let window = 0;
      for (let k = 0; k <= Math.min(most / 2, last); k++) {
        window += masses[k] - (k >= i ? masses[k - i] : 0);
        next[k] = window / i;
        if (most - k <= last) next[most - k] = next[k];
      }
      masses = next;
    }
    for (const slope of [0.1, 0.15, 0.5]) {
      const x = normal(n, rng);
      const y = normal(n, rng).map((value, i) => value + slope * x[i]);
      const result = correlationTest(x, y, { kind: "kendall", alternative: "greater" });
      const exact = masses
        .subarray(0, ((n * (n - 1)) / 2 - result.statistic) / 2 + 1)
        .reduce((sum, mass) => sum + mass);
      expect(result.method).toBe("asymptotic");
      expectClose(result.pValue, exact, exact > 1e-5 ? 1e-4 : 1e-3);
    }
  });
});
