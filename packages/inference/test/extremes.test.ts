/** Far from ordinary data, a result keeps its digits, warns, or is refused. */
import { Normal, Uniform } from "@dist/continuous";
import {
  anovaPower,
  combinePValues,
  correlationTest,
  fisherTest,
  friedmanTest,
  kruskalWallisTest,
  ksTest,
  mannWhitneyTest,
  signedRankTest,
  tTest,
  tTestPower,
} from "@dist/inference";
import { describe, expect, it } from "vitest";
import { expectClose, levels, series, warningsOf } from "./support/enumeration";

const FAR_OUT = [expect.stringMatching(/this far out in the tail/)];

describe("an approximation", () => {
  const groups = (shift: number): number[][] => series(3).map((g) => series(12, (i) => i + g * shift));
  const rows = (agreeing: number): number[][] =>
    series(12).map((r) => series(6, (j) => (r < agreeing ? j : (j + r) % 6)));
  const wrapped = (shift: number): number[] => series(30, (i) => (i + shift) % 30);
  const fiveLevels = levels(8, 8, 8, 8, 8);

  it.each([
    [() => kruskalWallisTest(groups(2.1)), () => kruskalWallisTest(groups(9.1))],
    [() => friedmanTest(rows(6)), () => friedmanTest(rows(11))],
    [
      () => correlationTest(series(30), wrapped(3), { kind: "spearman" }),
      () => correlationTest(series(30), wrapped(0), { kind: "spearman" }),
    ],
    [
      () => correlationTest(fiveLevels, [...fiveLevels.slice(5), ...fiveLevels.slice(0, 5)], { kind: "kendall" }),
      () => correlationTest(fiveLevels, fiveLevels, { kind: "kendall" }),
    ],
    [
      () =>
        ksTest(
          series(30000),
          series(30001, (i) => i + 900.5),
        ),
      () =>
        ksTest(
          series(30000),
          series(30001, (i) => i + 20000.5),
        ),
    ],
  ])("warns far out in the tail, and not before: %#", (near, far) => {
    expect(warningsOf(() => expect(near().method).toBe("asymptotic"))).toEqual([]);
    expect(warningsOf(far)).toEqual(FAR_OUT);
  });

  it("warns for a table that is too large to simulate", () => {
    const table = series(40).map((i) => series(40, (j) => 100 + ((i * j) % 31)));
    const warnings = warningsOf(() => expect(fisherTest(table).method).toBe("asymptotic"));
    expect(warnings).toEqual([expect.stringMatching(/too large to simulate/)]);
  });
});

describe("ksTest of a sample that lies wholly in one tail", () => {
  // The normal tail at 9, and its logarithm at 50, are from mpmath.
  const [tailAt9, logTailAt50] = [1.1285884059538408e-19, -1254.8313611394199];

  it("keeps the digits of (1 − D)ⁿ when D rounds to 1", () => {
    expectClose(ksTest([9, 10, 11], new Normal()).pValue, 2 * tailAt9 ** 3, 1e-14);
    expectClose(ksTest([-9, -10, -11], new Normal(), { alternative: "greater" }).pValue, tailAt9 ** 3, 1e-14);
    expectClose(ksTest([9], new Normal(), { alternative: "less" }).pValue, tailAt9, 1e-14);
    expectClose(ksTest([50, 60], new Normal()).logPValue, Math.LN2 + 2 * logTailAt50, 1e-15);
  });

  it("gives 0 outside the support, and 1 on the other side", () => {
    expect(ksTest([2, 3], new Uniform())).toMatchObject({ pValue: 0, logPValue: -Infinity });
    expect(ksTest([9, 10, 11], new Normal(), { alternative: "greater" }).pValue).toBe(1);
  });

  it("needs no more than a cdf", () => {
    expectClose(ksTest([0.75, 0.875], { cdf: (x) => x }).pValue, 0.125, 1e-15);
  });
});

describe("power where the critical value overflows", () => {
  // Far out, power / alpha is E|Z + δ|^df / E|Z|^df, which is ₁F₁(−df/2; 1/2; −δ²/2). The values are from mpmath.
  it("is in proportion to alpha", () => {
    for (const alpha of [1e-20, 1e-90, 1e-300]) {
      expectClose(tTestPower({ n: 1.25, effect: 1, alpha, design: "paired" }).power / alpha, 1.131702431054333, 1e-13);
      expectClose(anovaPower({ n: 1.25, groups: 2, effect: 1, alpha }).power / alpha, 1.475128623937721, 1e-13);
    }
  });
});

it("a difference from mu that overflows is refused", () => {
  expect(() => signedRankTest([1.7e308, 1e308, -1], { mu: -1e308 })).toThrow("too large for a double");
  expect(() => mannWhitneyTest([1.7e308, 1e308], [1, 2], { mu: -1e308 })).toThrow("too large for a double");
});

it("pairs in typed arrays are checked as others are", () => {
  const y = Float64Array.of(1, 5, 2);
  expect(() => tTest(Float64Array.of(1, NaN, 3), y, { paired: true })).toThrow("x[1] is missing");
  expect(() => tTest(y, Float64Array.of(1, 2, Infinity), { paired: true })).toThrow("y[2] must be finite");
  expect(() => tTest(y, y, { paired: true })).toThrow("constant");
});

it("a p-value of 1 that overrules the others gets a warning", () => {
  for (const kind of ["stouffer", "cauchy"] as const) {
    expect(warningsOf(() => combinePValues([1e-300, 1], { kind }))).toEqual([expect.stringMatching(/exactly 1/)]);
    expect(warningsOf(() => combinePValues([1, 1], { kind }))).toEqual([]);
  }
});
