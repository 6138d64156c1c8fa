import { fisherExact } from "@dist/discrete";
import { anova, formatTest, tTest, tukeyHsd } from "@dist/inference";
import { expect, test } from "vitest";

const linesOf = (result) => formatTest(result).split("\n");
const bare = {
  test: "A test",
  method: "exact",
  alternative: "less",
  statistic: 1234567,
  pValue: 0.5,
  logPValue: -0.69,
};

test("a t test", () => {
  expect(linesOf(tTest([0, 2], { level: 0.9 }))).toEqual([
    "One-sample t test (two-sided, exact)",
    "statistic = 1, df = 1, p = 0.5",
    "estimate = 1, standard error = 1, effect size = 0.7071",
    "confidence interval = [-5.314, 7.314]",
  ]);
});

test("only the fields that a test has, with whole numbers in full", () => {
  expect(linesOf(bare)).toEqual(["A test (less, exact)", "statistic = 1234567, p = 0.5"]);
  expect(
    linesOf(
      anova([
        [1, 3],
        [5, 7],
      ]),
    )[1],
  ).toBe("statistic = 8, df = 1 and 2, p = 0.1056");
});

test("an interval far from 0 has the digits that tell its ends apart", () => {
  const result = { ...bare, estimate: 1e6 + 0.123456, confidenceInterval: [1e6 + 0.111111, Infinity] };
  expect(linesOf(result).slice(2)).toEqual([
    "estimate = 1000000.1235",
    "confidence interval = [1000000.1111, Infinity]",
  ]);
});

test.each([
  [1.23456e-7, -15.9, "1.235e-7"],
  [0, Math.log(2.5) - 1000 * Math.LN10, "2.5e-1000"],
  [0, Math.log(9.99999) - 1000 * Math.LN10, "1e-999"],
  [0, -3e20, "exp(-3e+20)"],
  [0, -Infinity, "0"],
])("the p-value %d with the logarithm %d is %s", (pValue, logPValue, text) => {
  expect(linesOf({ ...bare, pValue, logPValue })[1]).toBe(`statistic = 1234567, p = ${text}`);
});

test("comparisons, together or alone", () => {
  const result = tukeyHsd([
    [1, 3],
    [5, 7],
  ]);
  const lines = [
    "Tukey's honest significant differences (two-sided, exact)",
    "group 1 - group 0: estimate = 4, interval = [-2.085, 10.08], p = 0.1056",
  ];
  expect(linesOf(result)).toEqual(lines);
  expect(linesOf(result.comparisons[0])).toEqual(lines);
});

test("fisherExact", () => {
  expect(
    linesOf(
      fisherExact([
        [3, 1],
        [1, 3],
      ]),
    ),
  ).toEqual([
    "Fisher's exact test (two-sided, exact)",
    "statistic = 3, p = 0.4857",
    "estimate = 6.408",
    "confidence interval = [0.2117, 626.2]",
  ]);
});

test("a power calculation", () => {
  expect(linesOf({ n: 63.76561, power: 0.8, design: "paired" })).toEqual([
    "Power calculation",
    "n = 63.77, power = 0.8, design = paired",
  ]);
});

test.each([[undefined], [0.05], [[1, 2]], [{}]])("%j is refused", (value) => {
  expect(() => formatTest(value)).toThrow("formatTest: result must be the record that a test gives");
});
