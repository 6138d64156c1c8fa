import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import { highPrecision } from "@dist/testing";
import { sharpeTest } from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { expectClose } from "./helpers";

const hp = await highPrecision(200);
const sum = (terms) => terms.reduce((total, term) => total.add(term), hp(0));

/** The difference of two ratios and its standard error, by Memmel's formula as he gives it. */
function memmel(x, y) {
  const n = x.length;
  const mean = (values) => sum(values).div(n);
  const covariance = (a, b) =>
    mean(a.map((value, i) => hp(value).mul(b[i])))
      .sub(mean(a).mul(mean(b)))
      .mul(n)
      .div(n - 1);
  const [s, t] = [x, y].map((values) => mean(values).div(covariance(values, values).sqrt()));
  const rho = covariance(x, y).div(covariance(x, x).mul(covariance(y, y)).sqrt());
  const skew = s.square().add(t.square()).sub(s.mul(t).mul(rho.square()).mul(2)).div(2);
  return { difference: s.sub(t), error: hp(2).sub(rho.mul(2)).add(skew).div(n).sqrt() };
}

/** Two series of returns with the ratio 0.5, whose correlation is √(1 - apart²). */
function strategies(rng, n, apart) {
  const [shared, own] = [0, 1].map(() => Array.from(new Normal().sampleMany(n, rng)));
  return [
    shared.map((z) => 0.5 + z),
    shared.map((z, i) => 3 * (0.5 + Math.sqrt(1 - apart * apart) * z + apart * own[i])),
  ];
}

describe("the paired sharpeTest", () => {
  const [x, y] = strategies(createRng(1), 60, 0.6);

  test.each([
    [0.6, 1e-13],
    [1e-6, 1e-8],
  ])("is Memmel's, for strategies %d apart", (apart, tolerance) => {
    const pair = strategies(createRng(1), 60, apart);
    const { difference, error } = memmel(...pair);
    const result = sharpeTest(pair, { paired: true, periodsPerYear: 4 });
    const pValue = difference.div(error).abs().div(hp(2).sqrt()).erfc();
    const margin = error.mul(1.9599639845400538);
    const wanted = [difference.div(error), error.mul(2), pValue, pValue.log(), difference.add(margin).mul(2)];
    const got = [result.statistic, result.standardError, result.pValue, result.logPValue, result.confidenceInterval[1]];
    expectClose(
      got,
      wanted.map((value) => value.toNumber()),
      tolerance,
    );
    expect(result.method).toBe("asymptotic");
  });

  test.each(["less", "greater"])("keeps the end of its interval at its level, for %s", (alternative) => {
    const options = { paired: true, alternative, level: 0.9 };
    const ends = sharpeTest([x, y], options).confidenceInterval;
    expect(ends.map(Number.isFinite)).toEqual([alternative === "greater", alternative === "less"]);
    expectClose(sharpeTest([x, y], { ...options, nullValue: ends.find(Number.isFinite) }).pValue, 0.1, 1e-13);
  });

  test("takes a contrast of several series", () => {
    const { statistic } = sharpeTest([x, y, y], { paired: true, contrast: [4, -1, -3] });
    expectClose(statistic, sharpeTest([x, y], { paired: true }).statistic, 1e-13);
  });

  test("holds its level", () => {
    const rng = createRng(2);
    const pValues = Array.from({ length: 3000 }, () => sharpeTest(strategies(rng, 120, 0.6), { paired: true }).pValue);
    // The count is 150 ± 12 if the level is 5%.
    expect(Math.abs(pValues.filter((p) => p <= 0.05).length - 150)).toBeLessThan(40);
  });

  test.each([
    ["needs a list of two or more arrays", x],
    ["samples[1] must be an array of returns", [x, { sharpe: 1, n: 60 }]],
    ["the length of samples[1] must be that of samples[0], 60, but is 59", [x, y.slice(1)]],
    ["move together exactly", [x, x.map((value) => 0.3 * value)]],
  ])("says: %s", (message, samples) => {
    expect(() => sharpeTest(samples, { paired: true })).toThrow(message);
  });
});

test("sharpeTest of one sample has the t statistic, and the logarithm of a p-value that underflows", () => {
  // With 2 degrees of freedom, the two-sided p-value is 1 - t / √(2 + t²).
  const result = sharpeTest({ sharpe: 1, n: 3 });
  expect(result).toMatchObject({ method: "exact", alternative: "two-sided" });
  expectClose([result.statistic, result.logPValue], [Math.sqrt(3), Math.log(1 - Math.sqrt(0.6))], 1e-14);
  // R gives this as log(2) + pt(-sqrt(5000), 4999, log.p = TRUE).
  expectClose(sharpeTest({ sharpe: 1, n: 5000 }).logPValue, -1736.909379488732, 1e-13);
});
