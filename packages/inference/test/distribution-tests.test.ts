import { KolmogorovSmirnov, Normal, Uniform } from "@dist/continuous";
import { createRng } from "@dist/core";
import { Poisson } from "@dist/discrete";
import { ksTest, shapiroWilkTest } from "@dist/inference";
import { describe, expect, it } from "vitest";
import { withWarnings } from "./support/collect-warnings";
import {
  ALTERNATIVES,
  binomials,
  expectClose,
  levels,
  logRatio,
  orders,
  series,
  shareBeyond,
  warningsOf,
} from "./support/enumeration";

const rng = createRng(33);
const cdf = (sample: number[], at: number): number => sample.filter((value) => value <= at).length / sample.length;

describe("ksTest of two samples", () => {
  it.each(ALTERNATIVES)("agrees with every division of small samples, for the alternative %s", (alternative) => {
    const side = { "two-sided": Math.abs, greater: (gap: number) => gap, less: (gap: number) => 0 - gap }[alternative];
    const statistic = (x: number[], y: number[]): number =>
      Math.max(...[...x, ...y].map((at) => side(cdf(x, at) - cdf(y, at))));
    for (let run = 0; run < 60; run++) {
      const draw = (n: number): number[] => series(n, () => Math.floor(rng() * [3, 6, 1000][run % 3]));
      const [x, y] = [draw(1 + (run % 5)), [...draw(run % 4), 1.5]];
      const pooled = [...x, ...y];
      const all = orders(levels(x.length, y.length)).map((sides) =>
        statistic(
          pooled.filter((_, i) => !sides[i]),
          pooled.filter((_, i) => sides[i]),
        ),
      );
      const result = ksTest(x, y, { alternative });
      expect(result.method).toBe("exact");
      expectClose(result.statistic, statistic(x, y));
      expectClose(result.pValue, shareBeyond(all, statistic(x, y), "greater"));
    }
  });

  it("is exact for 2000 each with ties, also past underflow", () => {
    // A tie of the two largest values changes nothing, so the reflection formula gives the tail.
    const row = binomials(4000);
    for (const k of [90, 1500]) {
      const y = series(2000, (i) => Math.min(i, 1998) + k - 0.5);
      const result = ksTest(series(2000), y, { alternative: "greater" });
      expect(result).toMatchObject({ method: "exact", statistic: k / 2000 });
      expectClose(result.logPValue, logRatio(row[2000 - k], row[2000]));
    }
    expect(ksTest(levels(1000, 1000), levels(900, 1100)).method).toBe("exact");
  });

  it("gives at least the chance of one order where it approximates samples that lie wholly apart", () => {
    const [result, warnings] = withWarnings(() => ksTest([-2, -1], series(600000)));
    expect(warnings).toEqual([expect.stringMatching(/far out in the tail/)]);
    expect(result.method).toBe("asymptotic");
    expect(result.pValue).toBeGreaterThanOrEqual(0.999 * (2 / (600002 * 600001)));
  });

  it("warns if it approximates samples with many ties", () => {
    const [x, y] = [0, 1].map(() => series(60000, () => Math.floor(5 * rng())));
    expect(warningsOf(() => ksTest(x, y))).toEqual([expect.stringMatching(/leaves out the ties/)]);
    expect(() => ksTest(x, y, { method: "exact" })).toThrow(/would take too long/);
  });
});

describe("ksTest of one sample", () => {
  const uniform = new Uniform({ min: 0, max: 1 });

  it("has the tails that geometry gives for two values", () => {
    // P[D⁺ ≥ d] is 1 − d − d² below 1/2, and P[D < d] is 2 (2d − 1/2)².
    const x = [0.75, 0.125];
    expect(ksTest(x, uniform)).toMatchObject({ method: "exact", statistic: 0.375, pValue: 0.875 });
    expectClose(ksTest(x, uniform, { alternative: "greater" }).pValue, 1 - 0.375 - 0.375 ** 2);
    expectClose(ksTest(x, uniform, { alternative: "less" }).pValue, 1 - 0.25 - 0.25 ** 2);
    expect(ksTest([2, 3], uniform)).toMatchObject({ statistic: 1, pValue: 0, logPValue: -Infinity });
  });

  it("keeps the logarithm where the tail underflows", () => {
    // Above 1 − 1/n, the tail is 2 (1 − d)ⁿ.
    const result = ksTest(
      series(1000, (i) => (i + 1) / 1000 / 1024),
      uniform,
    );
    expect(result).toMatchObject({ method: "exact", pValue: 0 });
    expectClose(result.logPValue, Math.LN2 * (1 - 10 * 1000));
  });

  it("passes smoothly to its approximation", () => {
    for (const z of [0.5, 0.99, 1.01, 1.6, 2.5]) {
      const result = ksTest(
        series(2501, (i) => ((i + 1) / 2501) * (1 - z / Math.sqrt(2501))),
        uniform,
      );
      expect(result.method).toBe("asymptotic");
      expectClose(result.pValue, new KolmogorovSmirnov({ n: 2500 }).sf(z / 50), 1e-4);
    }
  });

  it("warns of ties, and refuses counts and what is no distribution", () => {
    expect(warningsOf(() => ksTest([1, 1, 2], new Normal()))).toEqual([expect.stringMatching(/x has ties/)]);
    expect(() => ksTest([1, 2], new Poisson({ mean: 2 }))).toThrow(/must be continuous/);
    expect(() => ksTest([1, 2], Normal as never)).toThrow(/a sample or a distribution/);
    expect(() => ksTest([1, 2], { cdf: (x) => x })).toThrow(/is 2 at 2/);
    expect(() => ksTest([1, 1], [1])).toThrow(/are equal/);
  });
});

describe("shapiroWilkTest", () => {
  // These are the weights of eleven men, from Shapiro and Wilk (1965).
  const weights = [148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236];

  it("gives R's result at any offset and scale", () => {
    for (const move of [
      (w: number) => w,
      (w: number) => 1e12 + w,
      (w: number) => w * 2 ** 1000,
      (w: number) => -w * 2 ** -1060,
    ]) {
      const { statistic, pValue } = shapiroWilkTest(weights.map(move));
      expectClose(statistic, 0.7888146948353874, 1e-13);
      expectClose(pValue, 0.006703814056502925, 1e-12);
    }
  });

  it("is exact for three values", () => {
    const result = shapiroWilkTest([0, 1, 3]);
    expect(result.method).toBe("exact");
    expectClose(result.statistic, 27 / 28);
    expectClose(result.pValue, (6 / Math.PI) * (Math.asin(Math.sqrt(27 / 28)) - Math.PI / 3), 1e-14);
  });

  it("names what is wrong with bad data", () => {
    expect(() => shapiroWilkTest([1, 2])).toThrow(/at least 3 values/);
    expect(() => shapiroWilkTest(series(5001))).toThrow(/at most 5000 values/);
    expect(() => shapiroWilkTest([2, 2, 2])).toThrow(/constant/);
    expect(() => shapiroWilkTest([1, 2, Infinity])).toThrow(/x\[2\] must be finite/);
  });
});
