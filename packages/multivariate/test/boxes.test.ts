import { dnorm, pnorm, pt } from "@dist/continuous";
import { createRng } from "@dist/core";
import { MultivariateNormal } from "@dist/multivariate";
import { describe, expect, test } from "vitest";
import {
  chainProbability,
  equicorrelated,
  expectNear,
  expectWithin,
  filled,
  INF,
  law,
  matrixOf,
  oneFactor,
  oneFactorProbability,
  warningsOf,
} from "./support";

describe("two variables", () => {
  // The logarithms come from mpmath at 30 digits, by integrating the first variable and conditioning on it.
  test.each([
    [[2, 2], [INF, INF], -0.9, INF, -47.0355622406161],
    [[1.25, 2.75], [INF, INF], -0.99999, INF, -400021.1213876919],
    [[30, 20], [INF, INF], 0.6, INF, -459.33053706723905],
    [[0.5, 0.25], [INF, INF], 0.95, INF, -1.2239235975112266],
    [[3, 2.5], [3.000000001, 2.500001], 0.8, INF, -40.37971678384102],
    [[1, 0.5], [4, 1.001], 0.9999, INF, -6.509767589685064],
    [[3, 40], [INF, INF], -0.7, 0.3, -3.7170096873066423],
    [[1e10, 2e10], [INF, INF], 0.5, 2.5, -60.12356090269316],
    [[6, 1], [6.001, 9], 0.9, 40, -20.992565994321705],
  ])("from %j to %j, at correlation %s and df %s", (low, high, rho, df, expected) => {
    const d = law(equicorrelated(2, rho), df);
    expectWithin(d.logProbability(low, high), expected, 4);
    expectWithin(d.logProbability([-high[1], -high[0]], [-low[1], -low[0]]), expected, 4);
  });

  test.each([1e-6, 0.5, 7, 1e20, INF])("a quadrant has Sheppard's probability, at df %s", (df) => {
    for (const rho of [-1 + 1e-15, -0.8, 0, 0.7, 1]) {
      expectWithin(law(equicorrelated(2, rho), df).cdf([0, 0]), Math.acos(-rho) / (2 * Math.PI), 8);
    }
  });

  test("at a correlation of ±1 they are one variable", () => {
    expectWithin(law(equicorrelated(2, 1)).cdf([-20, 3]), pnorm(-20), 4);
    expectWithin(law(equicorrelated(2, -1), 3).cdf([2, -1]), pt(2, 3) - pt(1, 3), 16);
    expect(law(equicorrelated(2, -1), 3).logProbability([1, 1], [INF, INF])).toBe(-INF);
  });

  test("the logarithm keeps its digits near 0", () => {
    expectWithin(law(equicorrelated(2, 0)).logProbability([-10, -INF], [10, 10]), -3 * pnorm(-10), 8);
  });

  test.each([0.3, -0.9])("a side of width 1e-200 gives the density there, at correlation %s", (rho) => {
    const d = law(equicorrelated(2, rho));
    const sigma = Math.sqrt(1 - rho * rho);
    const expected = Math.log(1e-200 * dnorm(0) * (pnorm(-1 / sigma) - pnorm(-2 / sigma)));
    expectWithin(d.logProbability([1, 0], [2, 1e-200]), expected, 4);
    expectWithin(d.logProbability([0, 1], [1e-200, 2]), expected, 4);
    expectWithin(d.logProbability([0, 0], [1e-200, 1e-200]), 2 * Math.log(1e-200 * dnorm(0)) - Math.log(sigma), 4);
  });

  test("options and a second end are refused where they would be ignored", () => {
    const d = law(equicorrelated(2, 0));
    const x = [0, 0];
    expect(() => d.cdf(x, [1, 1])).toThrow("cdf(x) takes no more arguments");
    expect(() => d.pdf(x, { log: true })).toThrow("logpdf gives the logarithm");
    expect(() => d.probability(x, x, { tolerance: 1e-6 })).toThrow("estimateProbability takes options");
    expect(() => d.logProbability(x, x, { tolerance: 1e-6 })).toThrow(TypeError);
    expect([x].map(d.cdf, d)).toEqual([0.25]);
  });

  test("empty, whole, huge and NaN boxes", () => {
    const d = law(equicorrelated(2, 0.9));
    const corners = [
      [INF, INF],
      [1e308, 1e200],
      [-INF, 0],
      [-1e300, 0],
      [NaN, 0],
    ];
    expect(corners.map((x) => d.cdf(x))).toEqual([1, 1, 0, 0, NaN]);
    expect(d.probability([1, 0], [0, 1])).toBe(0);
    expectWithin(law(equicorrelated(2, 0.9), 0.01).cdf([-1e250, INF]), pt(-1e250, 0.01), 16);
  });
});

describe("three variables", () => {
  test.each([
    [0.5, 0.3, -0.2],
    [0.999999, 0.999998, 0.9999985],
    [0.5, 0.5, -0.5],
    [1, -0.3, -0.3],
    [1, 1, 1],
  ])("an octant has its closed form, at correlations %s, %s and %s", (a, b, c) => {
    const d = law([
      [1, a, b],
      [a, 1, c],
      [b, c, 1],
    ]);
    expectWithin(d.cdf([0, 0, 0]), 1 / 8 + (Math.asin(a) + Math.asin(b) + Math.asin(c)) / (4 * Math.PI), 8);
  });

  test("variables with a sum of 0 are never all negative", () => {
    expect(law(equicorrelated(3, -0.5)).cdf([0, 0, -0.1])).toBe(0);
  });

  test("boxes agree with a single integral, for variables with one factor", () => {
    const loadings = [0.75, -0.5, 0.875];
    for (const [low, high] of [
      [
        [-1, 0, 0.5],
        [2, 1, INF],
      ],
      [
        [6, 3, 8],
        [INF, INF, 9],
      ],
    ]) {
      const expected = oneFactorProbability(loadings, low, high);
      expectWithin(law(oneFactor(loadings)).logProbability(low, high), Math.log(expected), 8);
    }
  });

  test("a side so narrow that rounding takes its width gives a warning", () => {
    const narrow = () => law(equicorrelated(3, 0.3)).probability([1, 1, 0], [2, 2, 1e-40]);
    const offCentre = () => new MultivariateNormal({ mean: [1], covariance: [[3]] }).probability([1e-40], [2e-40]);
    expect([narrow, offCentre].flatMap(warningsOf)).toEqual(filled(2, expect.stringContaining("relative error")));
  });

  test("variables without bounds, and constants, do not count", () => {
    const covariance = matrixOf(6, (i, j) => (i === 5 || j === 5 ? 0 : i === j ? 1 : 0.5));
    expectWithin(law(covariance).cdf([0, INF, 0, INF, 0, 0]), 0.25, 4);
    expect(law(covariance).cdf([0, INF, 0, INF, 0, -1])).toBe(0);
  });
});

describe("more variables", () => {
  test("fifty in a far tail", () => {
    const expected = oneFactorProbability(filled(50, Math.SQRT1_2), filled(50, 5), filled(50, INF));
    expectNear(law(equicorrelated(50, 0.5)).cdf(filled(50, -5)), expected);
  });

  test("an orthant of the t", () => {
    expectNear(law(equicorrelated(4, 0.5), 4).cdf(filled(4, 0)), 1 / 5);
  });

  test.each([1e3, 1e6, 1e12, 1e100])(
    "at %s deviations, the logarithm has Laplace's value and gives no warning",
    (x) => {
      // The density at the corner, over the rate x / 2.5 at which it falls in each variable.
      const d = law(equicorrelated(4, 0.5));
      const expected = d.logpdf(filled(4, x)) - 4 * Math.log(x / 2.5);
      const call = () =>
        expect(Math.abs(d.logProbability(filled(4, x), filled(4, INF)) - expected)).toBeLessThan(
          1e-3 - 4e-15 * expected,
        );
      expect(warningsOf(call)).toEqual([]);
    },
  );

  test("at a tiny df only the signs matter, and a huge end is as good as infinite", () => {
    expectNear(law(equicorrelated(4, 0.5), 1e-6).cdf([1, -1, 1, 1]), 1 / 5);
    expect(law(equicorrelated(4, 0.5)).cdf([-1e200, 0, 0, 0])).toBe(0);
  });

  test("a chain, in any order and with links of either sign", () => {
    const [low, high] = [filled(8, 3), filled(8, 6)];
    const place = [3, 7, 0, 5, 1, 6, 2, 4];
    const signs = [1, -1, -1, 1, 1, 1, -1, 1];
    const d = law(matrixOf(8, (i, j) => signs[i] * signs[j] * 0.6 ** Math.abs(place[i] - place[j])));
    const ends = [signs.map((sign) => (sign > 0 ? 3 : -6)), signs.map((sign) => (sign > 0 ? 6 : -3))];
    expect(d.probability(...ends) / chainProbability(0.6, low, high)).toBeCloseTo(1, 5);
  });

  test("a random walk stays positive with Sparre Andersen's probability", () => {
    const walk = law(matrixOf(30, (i, j) => Math.min(i, j) + 1));
    const expected = filled(30, 0).reduce((product, _, k) => (product * (2 * k + 1)) / (2 * k + 2), 1);
    const { value, relativeError } = walk.estimateProbability(filled(30, 0), filled(30, INF));
    expect(Math.abs(value / expected - 1)).toBeLessThan(Math.min(relativeError, 1e-9));
  });

  test("the stated error covers a loss that the first points miss", () => {
    const [low, high] = [filled(5, -3), filled(5, 3)];
    const { value, relativeError } = law(equicorrelated(5, 0.9999)).estimateProbability(low, high);
    const expected = oneFactorProbability(filled(5, Math.sqrt(0.9999)), low, high, 0.005);
    expect(Math.abs(value / expected - 1)).toBeLessThan(relativeError);
  });

  test("below the doubles, and with a narrow side", () => {
    const pairs = matrixOf(4, (i, j) => (i === j ? 1 : i >> 1 === j >> 1 ? -0.7 : 0));
    const pair = law(equicorrelated(2, -0.7));
    const expected = pair.logProbability([40, 50], [INF, INF]) + pair.logProbability([1, -1], [1 + 1e-12, 2]);
    expect(law(pairs).logProbability([40, 50, 1, -1], [INF, INF, 1 + 1e-12, 2])).toBeCloseTo(expected, 2.7);
  });

  test("a singular matrix: the differences of five independent variables are all positive once in 120", () => {
    const pairs = [0, 1, 2, 3].flatMap((i) => filled(4 - i, 0).map((_, k) => [i, i + k + 1]));
    const dot = ([a, b], [c, d]) => (a === c) + (b === d) - (a === d) - (b === c);
    expectNear(law(matrixOf(10, (i, j) => dot(pairs[i], pairs[j]))).cdf(filled(10, 0)), 1 / 120);
  });

  test("the answer is fixed without an rng, and follows the rng and the tolerance", () => {
    const d = law(equicorrelated(5, 0.5));
    const estimate = (options) => d.estimateProbability(filled(5, 0), filled(5, INF), options);
    expect(estimate().value).toBe(d.probability(filled(5, 0), filled(5, INF)));
    expect(estimate({ rng: createRng(1) })).toEqual(estimate({ rng: createRng(1) }));
    expect(estimate({ rng: createRng(1) }).value).not.toBe(estimate({ rng: createRng(2) }).value);
    expect(Math.abs(6 * estimate({ tolerance: 1e-5 }).value - 1)).toBeLessThan(1e-5);
    expect(() => estimate({ tolerance: 0 })).toThrow("tolerance must be positive");
    expect(() => estimate({ abseps: 1 })).toThrow(TypeError);
  });

  test("a tolerance that is not reached warns, and too many variables are refused", () => {
    const call = () => law(equicorrelated(2, 0.5)).estimateProbability([0, 0], [1, 1], { tolerance: 1e-20 });
    expect(warningsOf(call)).toEqual([expect.stringContaining("above the tolerance 1e-20")]);
    expect(() => law(equicorrelated(501, 0)).cdf(filled(501, 0))).toThrow("may bound 500 variables");
  });
});

describe("an end that overflows when it is standardized", () => {
  const narrow = equicorrelated(2, 0).map((row) => row.map((entry) => entry * 1e-20));

  // At df = 0.01, P[T < -1e310] is about (0.1 / 1e310)^0.01 / 2 = 4e-4.
  test.each([
    [-INF, -1e300],
    [-1e300, 0],
    [1e290, 1e300],
  ])("warns for the side from %d to %d, where a heavy tail has weight beyond it", (low, high) => {
    const warnings = warningsOf(() =>
      law(narrow, 0.01).estimateProbability([low, -INF], [high, INF], { tolerance: 1e-6 }),
    );
    expect(warnings).toEqual([expect.stringContaining("relative error")]);
  });

  test("counts as infinite where the tail is light", () => {
    const quadrant = () => expectWithin(law(narrow, 5).probability([0, 0], filled(2, Number.MAX_VALUE)), 0.25, 16);
    expect(warningsOf(quadrant)).toEqual([]);
  });
});
