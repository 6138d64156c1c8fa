import { effectSizeInterval, meanInterval, summarize, tTest, varianceTest } from "@dist/inference";
import { describe, expect, test } from "vitest";
import { exactly, expectWithin, hp, mean, PLACES, samplesAt, squares, twoSidedT, variance } from "./reference";

describe.each(PLACES)("at the offset %d and the scale %d", (offset, scale) => {
  const [x, y, z] = samplesAt(offset, scale, [11, 7, 11]);
  const [X, Y, Z] = [x, y, z].map(exactly);

  test("summarize", () => {
    const summary = summarize(x);
    expect(summary.n).toBe(11);
    expectWithin(summary.mean, mean(X), 0);
    expectWithin(summary.sd, variance(X).sqrt(), 1);
    if (scale === 1) expectWithin(summary.variance, variance(X));
  });

  test("one sample", () => {
    const result = tTest(x, { mu: offset });
    const t = mean(X).sub(offset).div(variance(X).div(11).sqrt());
    expectWithin(result.statistic, t);
    expectWithin(result.pValue, twoSidedT(t, 10), 8);
    expectWithin(result.effectSize, t.div(hp(11).sqrt()));
    expect(meanInterval(x)).toEqual(result.confidenceInterval);
  });

  test("Student's two samples", () => {
    const result = tTest(x, y, { equalVariance: true });
    const pooled = squares(X).add(squares(Y)).div(16);
    const difference = mean(X).sub(mean(Y));
    const error = pooled.mul(18).div(77).sqrt();
    expect(result).toMatchObject({ df: 16, method: "exact" });
    expectWithin(result.estimate, difference, 0);
    expectWithin(result.standardError, error);
    expectWithin(result.pValue, twoSidedT(difference.div(error), 16), 8);
    expectWithin(result.effectSize, difference.div(pooled.sqrt()));
  });

  test("Welch's two samples", () => {
    const result = tTest(x, y);
    const [a, b] = [variance(X).div(11), variance(Y).div(7)];
    expectWithin(result.statistic, mean(X).sub(mean(Y)).div(a.add(b).sqrt()));
    expectWithin(
      result.df,
      a
        .add(b)
        .square()
        .div(a.square().div(10).add(b.square().div(6))),
    );
  });

  test("pairs", () => {
    const differences = X.map((value, i) => value.sub(Z[i]));
    expectWithin(tTest(x, z, { paired: true }).statistic, mean(differences).div(variance(differences).div(11).sqrt()));
  });

  test("the ratio of variances", () => {
    expectWithin(varianceTest(x, y, { ratio: 4 }).statistic, variance(X).div(variance(Y)).div(4));
  });
});

describe("tTest", () => {
  test.each([
    ["that round", [1e12, 1e12, 1e12], [1e-7, 3e-7, 8e-7]],
    ["that vary beyond the 32nd digit", [1e20 / 3, 1e20 / 3, 1e20 / 3], [1e-20, 3e-20, 8e-20]],
    ["that overflow", [1.7e308, 1.1e308, 1.5e308], [-1.6e308, -1.7e308, 1e307]],
  ])("keeps paired differences %s", (_, x, y) => {
    const differences = x.map((value, i) => hp(value).sub(y[i]));
    expectWithin(tTest(x, y, { paired: true }).statistic, mean(differences).div(variance(differences).div(3).sqrt()));
  });

  test("finds equal means equal, though they are not doubles", () => {
    const near = (steps) => steps.map((step) => 1e12 + step / 8192);
    expect(tTest(near([0, 0, 1]), near([0, 0, 0, 0, 1, 1]))).toMatchObject({ estimate: 0, statistic: 0, pValue: 1 });
  });

  test("keeps a mean that cancels", () => {
    expectWithin(tTest([0.1, 0.2, -0.3]).estimate, mean(exactly([0.1, 0.2, -0.3])), 0);
  });

  test("gives the logarithm of a p-value that underflows, even if t overflows", () => {
    // With 2 degrees of freedom, the two-sided p-value tends to 1 / t².
    const t = hp(1e160).div(hp(1e-160).div(hp(3).sqrt()));
    const result = tTest([-1e-160, 0, 1e-160], { mu: -1e160 });
    expect(result).toMatchObject({ statistic: Infinity, pValue: 0 });
    expectWithin(result.logPValue, t.log().mul(-2));
  });

  test("takes each side", () => {
    // The mean and its error are 1, and Student's law with 1 degree of freedom has its quartiles at ±1.
    const less = tTest([0, 2], { alternative: "less", level: 0.75 });
    const greater = tTest([0, 2], { alternative: "greater", level: 0.25 });
    expectWithin(less.pValue, 0.75);
    expectWithin(less.logPValue, hp(0.75).log());
    expectWithin(greater.pValue, 0.25);
    expect(less.confidenceInterval).toEqual([-Infinity, expect.closeTo(2, 14)]);
    expect(greater.confidenceInterval).toEqual([expect.closeTo(2, 14), Infinity]);
    expect(tTest([0, 2], { alternative: "two.sided" }).alternative).toBe("two-sided");
  });

  test("reads any array-like, and summaries", () => {
    const expected = tTest([1, 2, 3], [2, 4, 6]);
    expect(tTest(Int8Array.of(1, 2, 3), { length: 3, 0: 2, 1: 4, 2: 6 })).toEqual(expected);
    expect(tTest({ n: 3, mean: 2, sd: 1 }, summarize(Float64Array.of(2, 4, 6)))).toEqual(expected);
  });

  test("sums a million values without drift", () => {
    // The values 1e9 + i / 8 have the variance n (n + 1) / 12 / 64.
    const summary = summarize(Float64Array.from({ length: 1e6 }, (_, i) => 1e9 + i / 8));
    expect(summary.mean).toBe(1e9 + 999_999 / 16);
    expectWithin(summary.variance, hp(1e6).mul(1_000_001).div(768), 1);
  });
});

describe("effectSizeInterval", () => {
  // The ends solve the non-central t's defining integral, by mpmath at 30 digits.
  test("of one sample", () => {
    const [low, high] = effectSizeInterval({ n: 9, mean: 3, sd: 2 }, { mu: 1 });
    expectWithin(low, Number("0.168790717244049935"), 16);
    expectWithin(high, Number("1.79205898510526916"), 4);
  });

  test("of two samples, and on one side", () => {
    const samples = [10, 12].map((mean) => ({ n: 8, mean, sd: 2 }));
    const [low, high] = effectSizeInterval(...samples);
    expectWithin(low, Number("-2.03090297683105267"), 4);
    expect(high).toBeCloseTo(0.06196090645974256, 14);
    expect(effectSizeInterval(...samples, { alternative: "less", level: 0.975 })).toEqual([
      -Infinity,
      expect.closeTo(high, 14),
    ]);
    expect(effectSizeInterval(...samples, { alternative: "greater", level: 0.025 })).toEqual([
      expect.closeTo(high, 14),
      Infinity,
    ]);
  });

  test("of pairs is that of their differences", () => {
    expect(effectSizeInterval([3, 5, 9], [1, 4, 2], { paired: true })).toEqual(effectSizeInterval([2, 1, 7]));
  });

  test("is the normal's where t is 0", () => {
    expectWithin(effectSizeInterval([-3, -1, 1, 3])[1], 1.9599639845400538 / 2, 4);
  });
});

describe("varianceTest", () => {
  // With 2 and 2 degrees of freedom, P[F > f] = 1 / (1 + f).
  test("takes each side", () => {
    const [x, y] = [
      [0, 2, 4],
      [0, 1, 2],
    ];
    const result = varianceTest(x, y, { level: 0.5 });
    expect(result).toMatchObject({ estimate: 4, df: [2, 2] });
    expectWithin(result.pValue, 0.4);
    expectWithin(result.confidenceInterval[0], 4 / 3);
    expectWithin(result.confidenceInterval[1], 12);
    expect(varianceTest(x, y, { alternative: "less", level: 0.75 })).toMatchObject({
      pValue: expect.closeTo(0.8, 15),
      confidenceInterval: [0, expect.closeTo(12, 13)],
    });
    expect(varianceTest(x, y, { alternative: "greater", level: 0.75 }).confidenceInterval).toEqual([
      expect.closeTo(4 / 3, 14),
      Infinity,
    ]);
  });

  test("gives the logarithm of the p-value of a ratio beyond the doubles", () => {
    const [x, y] = [1e160, 1e-160].map((size) => [-size, 0, size]);
    const logPValue = hp(1e-160).div(1e160).square().mul(2).log();
    expectWithin(varianceTest(x, y).logPValue, logPValue);
    expectWithin(varianceTest(y, x).logPValue, logPValue);
  });
});
