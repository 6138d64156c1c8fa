import { anova, leveneTest, tTest } from "@dist/inference";
import { describe, expect, test } from "vitest";
import { classicalF, exactly, expectWithin, hp, mean, PLACES, samplesAt, squares, sum, variance } from "./reference";

function welch(groups) {
  const k = groups.length;
  const weights = groups.map((group) => hp(group.length).div(variance(group)));
  const total = sum(weights);
  const centre = sum(groups.map((group, i) => mean(group).mul(weights[i]))).div(total);
  const between = sum(groups.map((group, i) => mean(group).sub(centre).square().mul(weights[i])));
  const h = sum(
    groups.map((group, i) =>
      hp(1)
        .sub(weights[i].div(total))
        .square()
        .div(group.length - 1),
    ),
  ).div(k * k - 1);
  return { f: between.div(k - 1).div(h.mul(2 * (k - 2)).add(1)), df: hp(1).div(h.mul(3)) };
}

function distancesFromMedian(values) {
  const sorted = [...values].sort((a, b) => a - b);
  const median = hp(sorted[(sorted.length - 1) >> 1])
    .add(sorted[sorted.length >> 1])
    .div(2);
  return values.map((value) => median.sub(value).abs());
}

function expectRight(groups) {
  const exact = groups.map(exactly);
  const result = anova(groups);
  expectWithin(result.statistic, classicalF(exact));
  expectWithin(result.effectSize, hp(1).sub(sum(exact.map(squares)).div(squares(exact.flat()))));
  const unequal = anova(groups, { equalVariance: false });
  expectWithin(unequal.statistic, welch(exact).f, 4);
  expectWithin(unequal.df[1], welch(exact).df, 4);
  expectWithin(leveneTest(groups).statistic, classicalF(groups.map(distancesFromMedian)));
}

test.each(PLACES)("each F is right at the offset %d and the scale %d", (offset, scale) => {
  expectRight(samplesAt(offset, scale, [6, 9, 4, 12]));
});

test("each F is right for groups of very different scales", () => {
  expectRight([...samplesAt(0, 1e156, [5]), ...samplesAt(0, 1e-163, [6, 9]), ...samplesAt(7, 1, [4])]);
});

describe("anova", () => {
  test("is right on data built as NIST's SmLs09 is", () => {
    // Nine groups of 2001: a middle value, and then 1000 pairs that lie 0.1 below and above it.
    const read = (tenths) => Number(`1000000000000.${tenths}`);
    const groups = [4, 3, 5, 3, 5, 3, 5, 3, 5].map((middle) =>
      Array.from({ length: 2001 }, (_, i) => read(i === 0 ? middle : middle + (i % 2 === 1 ? -1 : 1))),
    );
    // As multiples of 2^-13 above 1e12 the values are small whole numbers, so these sums are exact.
    const steps = groups.map((group) => group.map((value) => (value - 1e12) * 8192));
    const total = (values) => values.reduce((a, b) => a + b);
    const explained = sum(steps.map((group) => hp(total(group)).square())).div(2001);
    const between = explained.sub(hp(total(steps.flat())).square().div(18009));
    const within = hp(total(steps.flat().map((step) => step * step))).sub(explained);
    const result = anova(groups);
    expect(result.df).toEqual([8, 18000]);
    expect(result.statistic).toBeCloseTo(2001.13, 2);
    expectWithin(result.statistic, between.div(8).div(within.div(18000)));
  });

  test.each([1, 1e3, 1e200])("has the p-value (1 + F / 3)^-3 on 2 and 6 df, with means %d apart", (gap) => {
    const groups = [
      [-1, 0, 1],
      [gap, gap, gap],
      [0, 1, 3],
    ];
    const logPValue = classicalF(groups.map(exactly)).div(3).add(1).log().mul(-3);
    expectWithin(anova(groups).logPValue, logPValue, 4);
    expectWithin(anova(groups).pValue, logPValue.exp(), 8);
  });

  test.each([true, false])("of two groups is the t test, with equalVariance %s", (equalVariance) => {
    const [x, y] = samplesAt(0, 1, [5, 8]);
    expectWithin(anova([x, y], { equalVariance }).pValue, tTest(x, y, { equalVariance }).pValue, 8);
  });

  test("takes summaries, and a group of one value", () => {
    expect(anova([{ n: 3, mean: 2, sd: 1 }, [7]])).toEqual(anova([[1, 2, 3], [7]]));
  });
});

test("leveneTest finds the median of sorted, tied and organ-pipe data", () => {
  const shapes = [(i) => i * i, (i) => -i, (i) => i % 3, (i) => Math.min(i, 300 - i)];
  const groups = shapes.map((shape, k) => Array.from({ length: 300 + k }, (_, i) => shape(i)));
  expectWithin(leveneTest(groups).statistic, classicalF(groups.map(distancesFromMedian)));
});
