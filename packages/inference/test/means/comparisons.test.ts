import { dunnettTest, tTest, tukeyHsd } from "@dist/inference";
import { describe, expect, test } from "vitest";
import { exactly, expectWithin, hp, mean, PLACES, samplesAt, squares, sum } from "./reference";

/** The first comparison with a control, where all the standard deviations are 1 and its statistic is t. */
function dunnettAt(t, controlSize, sizes, options = {}) {
  const groups = sizes.map((n) => ({ n, mean: t * Math.sqrt(1 / n + 1 / controlSize), sd: 1 }));
  return dunnettTest({ n: controlSize, mean: 0, sd: 1 }, groups, options).comparisons[0];
}

test.each(PLACES)("the differences are right at the offset %d and the scale %d", (offset, scale) => {
  const groups = samplesAt(offset, scale, [6, 9, 4]);
  const exact = groups.map(exactly);
  const pooled = sum(exact.map(squares)).div(16);
  const { comparisons } = tukeyHsd(groups);
  expect(comparisons.map(({ pair }) => pair.join())).toEqual(["0,1", "0,2", "1,2"]);
  for (const { pair, estimate, statistic } of comparisons) {
    const [first, second] = pair.map((index) => exact[index]);
    const difference = mean(second).sub(mean(first));
    expectWithin(estimate, difference, 0);
    expectWithin(statistic, difference.div(pooled.div(first.length).add(pooled.div(second.length)).sqrt()));
  }
});

describe("tukeyHsd", () => {
  test.each([true, false])("of two groups is the t test, with equalVariance %s", (equalVariance) => {
    const [x, y] = samplesAt(0, 1, [5, 8]);
    const [comparison] = tukeyHsd([x, y], { equalVariance, level: 0.9 }).comparisons;
    const expected = tTest(y, x, { equalVariance, level: 0.9 });
    expect(comparison).toMatchObject({ df: expected.df, method: expected.method });
    expectWithin(comparison.pValue, expected.pValue, 8);
    expectWithin(comparison.confidenceInterval[1], expected.confidenceInterval[1], 8);
  });

  test("has the tabulated 5% point, 3.877, for 3 groups and 10 df", () => {
    const [{ confidenceInterval, standardError }] = tukeyHsd([4, 4, 5].map((n) => ({ n, mean: 0, sd: 1 }))).comparisons;
    expect((Math.SQRT2 * confidenceInterval[1]) / standardError).toBeCloseTo(3.877, 3);
  });

  test("gives the logarithm of the p-value of a range that overflows", () => {
    const groups = [
      [1e160, 1e160],
      [-1e-160, 1e-160],
    ];
    expectWithin(tukeyHsd(groups).comparisons[0].logPValue, hp(1e-160).div(1e160).square().log());
  });
});

describe("dunnettTest", () => {
  // The plain double integral, by mpmath at 24 digits. The tolerance allows for the rounding of t.
  test.each([
    [8, 10, [10, 10, 10], "two-sided", "5.000368227706470817e-9", 32],
    [2.5, 12, [5, 9, 20], "greater", "0.02213751761907404644", 8],
    [1.5, 12, [5, 9, 20], "less", "0.9929997106206902826", 4],
    [-1e10, 6, [4, 15], "two-sided", "1.951168868198862323e-206", 32],
  ])("at t = %d, for %d against %j, %s", (t, controlSize, sizes, alternative, pValue, eps) => {
    expectWithin(dunnettAt(t, controlSize, sizes, { alternative }).pValue, Number(pValue), eps);
  });

  test.each([
    [2, 1, 1],
    [3, 40, 7],
    [2, 1e6, 1e6],
  ])("at t = 0 is one less an orthant's chance, for %d against %d and %d", (control, first, second) => {
    const correlation = hp(first)
      .div(first + control)
      .mul(second)
      .div(second + control)
      .sqrt();
    const orthant = correlation.asin().div(hp.pi.mul(2)).add(0.25);
    expectWithin(dunnettAt(0, control, [first, second], { alternative: "greater" }).pValue, hp(1).sub(orthant), 4);
  });

  test("at t = 0 is the chance that the control is not the largest of equal groups", () => {
    expectWithin(dunnettAt(0, 5, Array(99).fill(5), { alternative: "greater" }).pValue, 0.99, 4);
  });

  test.each([
    ["two-sided", 2.54],
    ["greater", 2.19],
  ])("has Dunnett's tabulated 5%% point for 3 treatments and 20 df, %s", (alternative, point) => {
    const { confidenceInterval, standardError } = dunnettAt(0, 6, [6, 6, 6], { alternative });
    const critical = -confidenceInterval[0] / standardError;
    expect(critical).toBeCloseTo(point, 2);
    expect(dunnettAt(critical, 6, [6, 6, 6], { alternative }).pValue).toBeCloseTo(0.05, 14);
  });

  test("reaches Bonferroni's bound where the p-value underflows", () => {
    const { pValue, logPValue, statistic, df } = dunnettAt(60, 1000, [1000, 1000]);
    const single = tTest({ n: df + 1, mean: statistic / Math.sqrt(df + 1), sd: 1 });
    expect(pValue).toBe(0);
    expectWithin(logPValue, single.logPValue + Math.LN2, 4);
  });

  test.each(["two-sided", "less", "greater"])("of one treatment is the t test, %s", (alternative) => {
    const [x, y] = samplesAt(1e12, 1, [5, 8]);
    const { statistic, pValue, confidenceInterval } = tTest(y, x, { equalVariance: true, alternative });
    const [comparison] = dunnettTest(x, [y], { alternative }).comparisons;
    expect(comparison).toMatchObject({ pair: [0, 1], statistic, pValue, confidenceInterval });
  });
});
