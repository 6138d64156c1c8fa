/** The long figures come from the textbook formulas, in mpmath at 60 digits. */
import { Exponential, Gamma, LogNormal, Normal, StudentT, Uniform } from "@dist/continuous";
import { createRng, DomainError } from "@dist/core";
import { Bernoulli, BetaBinomial, Poisson } from "@dist/discrete";
import { Empirical } from "@dist/models";
import {
  copula,
  Dirichlet,
  fitDirichlet,
  fitMultivariateNormal,
  InverseWishart,
  Multinomial,
  MultivariateNormal,
  MultivariateT,
  Wishart,
} from "@dist/multivariate";
import { digamma } from "@dist/special-functions";
import { describe, expect, test } from "vitest";
import { equicorrelated, expectWithin, filled, INF, law, matrixOf } from "./support";

/** Its condition number is 3e8. */
const scale = [
  [1, 0.99999999, 0.5],
  [0.99999999, 1, 0.50001],
  [0.5, 0.50001, 2],
];
const times = (matrix, factor) => matrix.map((row) => row.map((entry) => entry * factor));
const draws = (d, count) => filled(count, createRng(1)).map((rng) => d.sample(rng));

describe("densities keep their digits", () => {
  const x = [0.3, 0.3004, -1];

  test("of the normal and the t, for an ill-conditioned matrix at any scale", () => {
    expectWithin(new MultivariateNormal({ covariance: scale }).logpdf(x), 1.261229008636243, 2);
    const tiny = new MultivariateNormal({ covariance: times(scale, 2 ** -1000) });
    expectWithin(tiny.logpdf(x.map((v) => v * 2 ** -500)), 1.261229008636243 + 1500 * Math.LN2, 2);
    expectWithin(new MultivariateT({ df: 0.01, scale }).logpdf(x), -1.9015960414546331, 2);
    expectWithin(new MultivariateT({ df: 3, scale }).logpdf(x), 1.8419384236305592, 2);
    expectWithin(new MultivariateT({ df: 1e15, scale }).logpdf(x), 1.261229008636251, 2);
    expectWithin(new MultivariateT({ df: 3, scale }).logpdf(x.map((v) => v * 1e200)), -2760.408206267767, 2);
    for (const df of [3, INF]) expect(new MultivariateT({ df, scale }).pdf([INF, 0, -INF])).toBe(0);
  });

  test.each([INF, 0.5, 7])("in a long array at df %s, which may be computed in doubles", (df) => {
    const chain = matrixOf(20, (i, j) => 0.6 ** Math.abs(i - j));
    // The last of these has log densities on both sides of 0.
    for (const matrix of [scale, chain, times(chain, 0.09)]) {
      const d = law(matrix, df);
      const size = d.dimension;
      const points = d.sampleMany(Math.ceil(4096 / size), createRng(1));
      points.set([NaN, ...filled(size, 0).fill(INF, -1), ...filled(size - 1, 0), 1e200]);
      const many = d.logpdfMany(points);
      const single = many.map((_, k) => d.logpdf(points.subarray(k * size, (k + 1) * size)));
      expect(many.subarray(0, 3)).toEqual(single.subarray(0, 3));
      const errors = many.map((value, k) => Math.abs(value / single[k] - 1)).subarray(3);
      expect(Math.max(...errors) / Number.EPSILON).toBeLessThan(6);
    }
    expect(() => law(equicorrelated(2, 1), df).logpdfMany(filled(4096, 0))).toThrow("singular");
  });

  test("of the Dirichlet and the multinomial, at huge and tiny sizes", () => {
    const shares = [0.25 + 2 ** -16, 0.5 - 2 ** -16, 0.25];
    expectWithin(new Dirichlet({ alpha: [1e9, 2e9, 1e9] }).logpdf(shares), 19.21060968328889, 2);
    expectWithin(new Dirichlet({ alpha: [0.001, 0.5, 3] }).logpdf([2 ** -1060, 0.5, 0.5]), 725.9909405265886, 2);
    const counts = [1e13 + 1e7, 2e13 - 3e6, 7e13 - 7e6];
    expectWithin(new Multinomial({ trials: 1e14, p: [0.1, 0.2, 0.7] }).logpmf(counts), -37.51471812406047, 2);
  });

  test("of the Wishart and its inverse", () => {
    const point = [
      [2, 1, 0],
      [1, 3, 1],
      [0, 1, 4],
    ];
    const df = 2 ** 30;
    expectWithin(new Wishart({ df: 4.5, scale }).logpdf(point), -75214654.03516378, 2);
    expectWithin(new InverseWishart({ df: 4.5, scale }).logpdf(point), -57.81193068869626, 2);
    expectWithin(new Wishart({ df, scale }).logpdf(times(scale, df)), -34.59503447596355, 2);
    expectWithin(new InverseWishart({ df, scale }).logpdf(times(scale, 1 / df)), 214.93795052561677, 2);
  });
});

test("the edges of a support, and points outside it", () => {
  const dirichlet = new Dirichlet({ alpha: [1, 2, 0.5] });
  expectWithin(dirichlet.pdf([0, 0.75, 0.25]), (15 / 8) * 0.75 * 2, 2);
  expect(
    [
      [0.5, 0, 0.5],
      [0.5, 0.5, 0],
      [0.5, 0.5, 0.5],
      [-1, 1, 1],
    ].map((x) => dirichlet.pdf(x)),
  ).toEqual([0, INF, 0, 0]);
  const params = { trials: 3, p: [0.5, 0.5, 0] };
  expect(
    [
      [2, 1, 0],
      [1, 1, 1],
    ].map((k) => new Multinomial(params).pmf(k)),
  ).toEqual([0.375, 0]);
  expect(() => new Multinomial(params).pmf([1, 1, 0])).toThrow("must sum to the 3 trials");
  expect(new Multinomial(params, { outsideSupport: "extend" }).pmf([1.5, 1.5, 0])).toBe(0);
  expect(new Multinomial({ trials: 0, p: [0.5, 0.5] }).pmf([0, 0])).toBe(1);
  expect(new Wishart({ df: 3, scale: equicorrelated(2, 0) }).pdf(equicorrelated(2, 2))).toBe(0);
});

describe("draws at extreme parameters", () => {
  test.each([1e-320, 0.001, 1e300])(
    "a Dirichlet's are finite, sum to 1 and have its mean, at shapes of %s",
    (shape) => {
      const rows = draws(new Dirichlet({ alpha: [shape, shape, 2 * shape] }), 2000);
      expect(rows.every(([a, b, c]) => Math.abs(a + b + c - 1) < 5e-16)).toBe(true);
      expect(rows.reduce((sum, row) => sum + row[2], 0) / 2000).toBeCloseTo(0.5, 1);
    },
  );

  test("a multinomial's keep a rare outcome, and sum to the trials", () => {
    const rows = draws(new Multinomial({ trials: 9e15, p: [1, 4e-17, 0] }), 4000);
    expect(rows.every(([a, b, c]) => a + b === 9e15 && c === 0)).toBe(true);
    expect(rows.reduce((sum, row) => sum + row[1], 0) / 4000).toBeCloseTo(0.36, 1);
  });

  test("a t copula's stay uniform where its scores overflow", () => {
    const d = copula([new Uniform(), new Uniform()], { correlation: equicorrelated(2, 0.5), df: 0.001 });
    expect(draws(d, 4000).filter(([u]) => u < 0.1).length / 400).toBeCloseTo(1, 0.6);
  });
});

describe("a copula", () => {
  const correlation = equicorrelated(2, 0.6);

  test("of its own scores is their joint law, in both far tails", () => {
    const normal = copula([new Normal(), new Normal()], { correlation });
    const t = copula(filled(2, new StudentT({ df: 3 })), { correlation, df: 3 });
    for (const x of [
      [0.3, -1],
      [12, 30],
      [-60, 45],
    ]) {
      expectWithin(normal.logpdf(x), new MultivariateNormal({ covariance: correlation }).logpdf(x), 16);
      expectWithin(t.logpdf(x), new MultivariateT({ df: 3, scale: correlation }).logpdf(x), 16);
    }
  });

  test("has the known covariances and masses", () => {
    expect(copula(filled(2, new LogNormal()), { correlation }).covariance()[0][1]).toBeCloseTo(
      Math.E * Math.expm1(0.6),
      10,
    );
    const coins = copula(filled(2, new Bernoulli({ p: 0.5 })), { correlation });
    expectWithin(coins.pdf([1, 1]), 0.25 + Math.asin(0.6) / (2 * Math.PI), 8);
    expect(coins.covariance()[0][1]).toBeCloseTo(Math.asin(0.6) / (2 * Math.PI), 10);
  });

  test("sums over a count to the other variable's density", () => {
    const size = new Gamma({ shape: 2 });
    const d = copula([new Poisson({ mean: 3 }), size], { correlation });
    expectWithin(
      filled(40, 0).reduce((sum, _, k) => sum + d.pdf([k, 1.5]), 0),
      size.pdf(1.5),
      16,
    );
    expect(d.pdf([0.5, 1])).toBe(0);
  });

  test("takes observed data as values with masses", () => {
    const data = new Empirical({ values: [-1.5, 2.25] });
    const d = copula([data, data], { correlation });
    const excess = Math.asin(0.6) / (2 * Math.PI);
    expectWithin(d.pdf([2.25, 2.25]), 0.25 + excess, 8);
    expectWithin(d.pdf([-1.5, 2.25]), 0.25 - excess, 8);
    expect(d.covariance()[0][1]).toBeCloseTo(3.75 ** 2 * excess, 9);
    expect(new Set(d.sampleMany(50, createRng(1)))).toEqual(new Set([-1.5, 2.25]));
  });

  test("keeps the digits of a mass that is tiny beside both its tails", () => {
    const coin = new Bernoulli({ p: 0.5 });
    // At the median of the first count, the coin is still fair.
    const hollow = new BetaBinomial({ trials: 100, alpha: 1e-20, beta: 1e-20 });
    expectWithin(copula([hollow, coin], { correlation }).logpdf([50, 1]), hollow.logpmf(50) - Math.LN2, 4);
    const huge = new Poisson({ mean: 1e14 });
    const d = copula([huge, coin], { correlation });
    expectWithin(d.pdf([1e14 + 1e7, 0]) + d.pdf([1e14 + 1e7, 1]), huge.pmf(1e14 + 1e7), 64);
  });

  test("names what is wrong", () => {
    const waits = [new Exponential(), new Exponential()];
    expect(() => copula(waits, { correlation: times(correlation, 2) })).toThrow("correlation[0][0] must be 1");
    expect(() => copula(waits, { correlation: [[1]] })).toThrow("must have 2 rows");
    expect(() => copula([waits[0], 3], { correlation })).toThrow("marginals[1] must be a distribution");
    expect(() => copula([waits[0], new StudentT({ df: 1 })], { correlation }).mean()).toThrow("marginals[1]");
    const broken = new Normal({ sd: -1 }, { domainError: "nan" });
    expect(() => copula([waits[0], broken], { correlation })).toThrow("marginals[1] has bad parameters");
  });
});

describe("fits", () => {
  test("the normal has the moments of the data, at any offset", () => {
    const rows = [
      [0, 0],
      [1, 2],
      [2, 1],
      [5, 1],
    ].map((row) => row.map((x) => x + 1e15));
    const { params, logLikelihood, aic } = fitMultivariateNormal(rows);
    expect(params).toEqual({
      mean: [1e15 + 2, 1e15 + 1],
      covariance: [
        [3.5, 0.25],
        [0.25, 0.5],
      ],
    });
    expectWithin(logLikelihood, -4 * (Math.log(2 * Math.PI) + 1) - 2 * Math.log(1.6875), 4);
    expect(aic).toBe(10 - 2 * logLikelihood);
  });

  test.each([[[0.02, 0.05, 0.1]], [[2, 5, 0.5]], [[3000, 1, 50]]])(
    "the Dirichlet solves its equations, near %j",
    (alpha) => {
      const rows = draws(new Dirichlet({ alpha }), 200);
      const fitted = fitDirichlet(rows).distribution.alpha;
      for (const [j, shape] of fitted.entries()) {
        const meanLog = rows.reduce((sum, row) => sum + Math.log(row[j]), 0) / 200;
        expectWithin(digamma(shape) - digamma(fitted[0] + fitted[1] + fitted[2]), meanLog, 2000);
      }
    },
  );

  test("the Dirichlet keeps its digits at huge shapes", () => {
    // For shares of 1/2 ± h, each shape is 1 / (8 h²), up to a constant.
    const h = 2 ** -35;
    expectWithin(
      fitDirichlet([
        [0.5 + h, 0.5 - h],
        [0.5 - h, 0.5 + h],
      ]).distribution.alpha[0],
      2 ** 67,
      16,
    );
  });

  test("data without a best fit are refused", () => {
    expect(() =>
      fitMultivariateNormal([
        [1, 2],
        [2, 4],
        [4, 8],
      ]),
    ).toThrow(/column \d is constant or follows/);
    expect(() =>
      fitMultivariateNormal([
        [1, 2],
        [2, NaN],
        [4, 8],
      ]),
    ).toThrow("rows[1][1] must be finite");
    expect(() =>
      fitDirichlet([
        [0.5, 0.5],
        [0.5, 0.5],
      ]),
    ).toThrow(DomainError);
    expect(() =>
      fitDirichlet([
        [0.5, 0.5],
        [0.5, 0.6],
      ]),
    ).toThrow("rows[1] must sum to 1");
    expect(() =>
      fitDirichlet([
        [0.5, 0.5],
        [0, 1],
      ]),
    ).toThrow("rows[1][0] must be positive");
  });
});
