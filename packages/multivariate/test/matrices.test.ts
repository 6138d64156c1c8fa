import { createRng, DomainError } from "@dist/core";
import { Dirichlet, MultivariateNormal, MultivariateT, Wishart } from "@dist/multivariate";
import { describe, expect, test } from "vitest";
import { equicorrelated, expectWithin, filled, matrixOf } from "./support";

const normal = (covariance, policy = {}) => new MultivariateNormal({ covariance }, policy);

/** The third variable is the sum of the first two. */
const withSum = [
  [1, 0, 1],
  [0, 2, 2],
  [1, 2, 3],
];

test.each([
  [[[1, 0], [0]], "the length of covariance[1] must be 2"],
  [
    [
      [1, 0.5],
      [0.4, 1],
    ],
    "covariance[1][0] is 0.4 and covariance[0][1] is 0.5",
  ],
  [
    [
      [1, NaN],
      [0, 1],
    ],
    "covariance[0][1] must be finite",
  ],
  [
    [
      [1, 0],
      [0, -1],
    ],
    "covariance[1][1] is -1",
  ],
  [equicorrelated(2, 1.01), "covariance[1][0] is 1.01"],
  [equicorrelated(3, -0.501), "row 2 contradicts"],
  [[], "from 1 to 2000"],
  [{ length: 2001 }, "from 1 to 2000"],
])("%j is refused", (covariance, message) => {
  expect(() => normal(covariance)).toThrow(DomainError);
  expect(() => normal(covariance)).toThrow(message);
});

test("wrong types and names are refused", () => {
  expect(() =>
    normal([
      [1, "0"],
      [0, 1],
    ]),
  ).toThrow("covariance[0][1] must be a number");
  expect(() => new MultivariateNormal({ cov: [[1]] })).toThrow('unknown name "cov"');
  expect(() => new MultivariateNormal({ mean: [0, 0], covariance: [[1]] })).toThrow("the length of mean must be 1");
  expect(() => new Wishart({ df: 5, scale: withSum })).toThrow("scale must be positive definite");
  expect(() => new Wishart({ df: 1, scale: equicorrelated(2, 0) })).toThrow("df must be finite and above 1");
  expect(() => new MultivariateT({ df: 2, scale: [[1]] }).covariance()).toThrow("df must be above 2");
});

test("a matrix that is symmetric but for rounding is accepted, and copied", () => {
  const covariance = [Float64Array.of(1, 0.1 + 0.2), [0.3, 1]];
  const d = normal(covariance);
  covariance[0][0] = 9;
  d.covariance()[0][0] = 9;
  expect(d.covariance()).toEqual(equicorrelated(2, d.covariance()[0][1]));
  expect(d.params.covariance[0][0]).toBe(1);
  expect(Object.isFrozen(covariance[1])).toBe(false);
});

test("under the policy nan, bad parameters give NaN", () => {
  const d = normal(equicorrelated(2, 2), { domainError: "nan" });
  const answers = [d.pdf([0, 0]), d.cdf([0, 0]), d.mean(), d.covariance(), d.sample(), d.marginal(0).cdf(0)];
  expect([...answers, d.marginal([1]).mean(), d.conditional({ 0: 1 }).mean()].flat(2)).toEqual(filled(13, NaN));
  expect(new Dirichlet({ alpha: [1, -1] }, { domainError: "nan" }).mean()).toEqual([NaN, NaN]);
});

describe("a singular covariance", () => {
  test("has draws that keep its constraint, and no density", () => {
    const [a, b, sum] = normal(withSum).sample(createRng(1));
    expect(a + b).toBeCloseTo(sum, 14);
    expect(() => normal(withSum).pdf([0, 0, 0])).toThrow(/no density: covariance is singular/);
  });

  test("can be conditioned on values that can occur", () => {
    const fixed = normal(withSum).conditional({ 0: 1, 2: 4 });
    expect([fixed.sample(), fixed.covariance()]).toEqual([[3], [[0]]]);
    expect(() => fixed.marginal(0)).toThrow("is the constant 3");
    const wider = normal(matrixOf(4, (i, j) => withSum[i]?.[j] ?? Number(i === j)));
    expect(wider.conditional({ 0: 0.1, 1: 0.2, 2: 0.3 }).covariance()).toEqual([[1]]);
    expect(() => wider.conditional({ 0: 1, 1: 1, 2: 3 })).toThrow(/cannot be/);
  });

  test("is accepted with the rounding of its computation, in any units", () => {
    const rng = createRng(2);
    for (let trial = 0; trial < 200; trial++) {
      const size = 3 + (trial % 12);
      const rank = 1 + Math.floor(rng() * (size - 1));
      const rows = filled(size, 0).map(() => filled(rank, 10 ** (12 * rng() - 6)).map((unit) => unit * (rng() - 0.5)));
      const d = normal(matrixOf(size, (i, j) => rows[i].reduce((sum, x, k) => sum + x * rows[j][k], 0)));
      const x = d.sample(rng);
      expect(() => d.pdf(x)).toThrow("singular");
      const given = d.conditional({ ...x.slice(0, -1) });
      expect(Math.abs(given.sample(rng)[0] - x.at(-1))).toBeLessThan(1e-9 * d.marginal(size - 1).standardDeviation());
    }
  });
});

test.each([4, Infinity])("the density is that of a marginal times that of the conditional, at df %s", (df) => {
  const d = new MultivariateT({ df, location: [1, 2, 3, 4], scale: matrixOf(4, (i, j) => 3 * 0.8 ** Math.abs(i - j)) });
  const parts = d.marginal([2, 0]).logpdf([5, -1]) + d.conditional({ 0: -1, 2: 5 }).logpdf([0, 7]);
  expectWithin(parts, d.logpdf([-1, 0, 5, 7]), 4);
  expect(() => d.marginal([1, 1])).toThrow("1 is repeated");
  expect(() => d.conditional({ x: 1 })).toThrow('an index must be a number, but is "x"');
  expect(() => d.conditional(new Map([[0, 1]]))).toThrow(TypeError);
  expect(() => d.conditional({ 0: 1, 1: 1, 2: 1, 3: 1 })).toThrow("none is left");
});
