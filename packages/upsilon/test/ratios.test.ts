import { pf, pnorm, pt, rchisq, rnorm } from "@dist/continuous";
import { createRng, DomainError } from "@dist/core";
import { kolmogorovSmirnovTest } from "@dist/testing";
import * as upsilon from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { expectClose, warningsOf } from "./helpers";

const { DoublyNoncentralF, DoublyNoncentralT, KPrime, sharpeTest } = upsilon;
const { ddneta, ddnt, pdneta, pdnf, pdnt, pkprime, psr } = upsilon;

const byName = { ...upsilon };
const CLOSE = 16 * Number.EPSILON;
const upper = { lowerTail: false };

describe("the cdf agrees with draws made from the definition", () => {
  const rng = createRng(61);
  const normal = (mean = 0) => rnorm(1, { mean, rng })[0];
  const chi = (df, ncp = 0) => normal(Math.sqrt(ncp)) ** 2 + rchisq(1, df - 1, { rng })[0];
  const root = (df, ncp = 0) => Math.sqrt(chi(df, ncp) / df);
  const eta = (w) => w / Math.sqrt(w * w + chi(3, 4));
  const sharpeOf = (returns) => {
    const mean = returns.reduce((sum, value) => sum + value) / returns.length;
    const squares = returns.reduce((sum, value) => sum + (value - mean) ** 2, 0);
    return mean / Math.sqrt(squares / (returns.length - 1));
  };

  test.each([
    ["dnt", () => normal(2) / root(4, 7), (x) => pdnt(x, 4, 2, 7)],
    ["dneta", () => eta(normal(-1.5)), (x) => pdneta(x, 3, -1.5, 4)],
    ["kprime", () => (0.5 * normal() + 3 * root(2)) / root(9), (x) => pkprime(x, 2, 9, 3, { b: 0.5 })],
    ["kprime without Z", () => (-3 * root(2)) / root(9), (x) => pkprime(x, 2, 9, -3, { b: 0 })],
    ["kprime without a denominator", () => 2 * normal() + 3 * root(2), (x) => pkprime(x, 2, Infinity, 3, { b: 2 })],
    ["sr", () => 2 * sharpeOf(rnorm(3, { mean: 0.8, rng })), (x) => psr(x, 3, { zeta: 1.6, ope: 4 })],
  ])("%s", (_, draw, cdf) => {
    const draws = Float64Array.from({ length: 600 }, draw);
    expect(kolmogorovSmirnovTest(draws, { cdf, support: () => [-Infinity, Infinity] }).pValue).toBeGreaterThan(0.001);
  });
});

describe("the doubly non-central t", () => {
  test.each([
    [3, 2, 300, 0.5],
    [0.25, -40, 2e4, 0.1875],
    [7e8, 3, 1e9, 20],
    [5, 30000, 1e9, 2.1220703125],
  ])("has a doubly non-central F as its square, at df = %d, ncp1 = %d, ncp2 = %d", (df, ncp1, ncp2, x) => {
    const outside = pdnt(-x, df, ncp1, ncp2) + pdnt(x, df, ncp1, ncp2, upper);
    expectClose(outside, pdnf(x * x, 1, df, ncp1 * ncp1, ncp2, upper), 4 * CLOSE);
  });

  // By quadrature of a normal tail against the Bessel form of the chi density, at 30 digits.
  test("holds across 0 from its shift, where the hump of the mixture is wide", () => {
    expectClose([pdnt(-2, 4, 24, 600), ddnt(-2, 4, 24, 600)], [1.700680042117582e-260, 2.431981685280958e-259], CLOSE);
    expectClose(pdnt(-0.2, 4, 1e4, 1e6, { logP: true }), -50500021.34764817, CLOSE);
    expectClose(ddnt(-0.2, 4, 1e4, 1e6, { log: true }), -50500012.47487391, CLOSE);
  });

  test("is below 0 as often as its numerator, at any ncp2", () => {
    expectClose(pdnt(0, 1e-6, 30, [0, 1e-300, 2, 400, 1e9]), Array(5).fill(pnorm(-30)), CLOSE);
  });

  test("refuses a kurtosis that has cancelled away, and keeps the other moments", () => {
    const narrow = new DoublyNoncentralT({ df: 1e9, ncp1: 1e5, ncp2: 0 });
    expect(() => narrow.kurtosis()).toThrow(/kurtosis cannot be told/);
    expectClose(narrow.variance(), 6, 1e-8);
  });
});

test("the doubly non-central eta has the density at its ends that its df gives", () => {
  expect([...ddneta(1, [1.9, 2.1], 1, 3)]).toEqual([Infinity, 0]);
  // With 2 df and no non-centrality it is uniform.
  expectClose(ddneta([-1, 0.3, 1], 2, 0, 0), [0.5, 0.5, 0.5], CLOSE);
  expectClose(ddneta([-1, 1], 2, 1, 3), ddneta([-1 + 2 ** -53, 1 - 2 ** -53], 2, 1, 3), CLOSE);
});

describe("K-prime", () => {
  test.each([
    [1, 1e9, 1e5, 3],
    [1e-6, 1e-6, 7e4, 0.01],
    [0.3, 2e6, -40, 35],
    [4e8, 9e8, 1e5, 99940],
    [2, 3, 1e5, 9e4],
  ])("keeps P[K(%d, %d, %d) <= %d] when its two chi variables change places", (df1, df2, a, x) => {
    expectClose(pkprime(x, df1, df2, a), pkprime(a, df2, df1, x, upper), CLOSE);
  });

  test("becomes the simpler laws", () => {
    expectClose(pkprime(-60, 3, 50, 0, { b: 2 }), pt(-30, 50), CLOSE);
    expectClose(pkprime(-60, 3, 50, 1e-30, { b: 2 }), pt(-30, 50), CLOSE);
    expectClose(pkprime(-60, Infinity, 50, 5, { b: 2 }), pt(-30, 50, { ncp: 2.5 }), CLOSE);
    expectClose(pkprime(-60, Infinity, Infinity, 5, { b: 2 }), pnorm(-32.5), CLOSE);
    expectClose(pkprime(-60, 3, 50, -2, { b: 0 }), pf(900, 3, 50, upper), CLOSE);
    expectClose(pkprime(1, Infinity, 50, 4, { b: 0 }), pf(1 / 16, Infinity, 50), CLOSE);
  });

  test("does not round a / b without a denominator", () => {
    // By quadrature of a normal tail against the chi density, at 30 digits.
    expectClose(pkprime(21, 5, Infinity, 1.1, { b: 0.3, ...upper }), 2.496172305354428e-285, CLOSE);
  });
});

test("the law of a Sharpe ratio gives the p-value of the test of one sample", () => {
  const { pValue } = sharpeTest({ sharpe: 1.2, n: 60 }, { nullValue: 0.5, periodsPerYear: 12, alternative: "greater" });
  expectClose(psr(1.2, 60, { zeta: 0.5, ope: 12, ...upper }), pValue, 4 * CLOSE);
});

test("a symmetric law has a median of exactly 0", () => {
  const { qdneta, qdnt, qkprime, qsr } = upsilon;
  expect([qdnt(0.5, 5, 0, 2), qdneta(0.5, 3, 0, 1), qkprime(0.5, 3, 4, 0), qsr(0.5, 10)]).toEqual([0, 0, 0, 0]);
});

describe("limits", () => {
  test.each([
    [DoublyNoncentralT, { df: 2e9, ncp1: 1, ncp2: 1 }, /df must be from 1e-6 to 1e9, or Infinity/],
    [DoublyNoncentralT, { df: 1e-7, ncp1: 1, ncp2: 1 }, /df must be from 1e-6/],
    [DoublyNoncentralT, { df: 3, ncp1: -2e5, ncp2: 1 }, /ncp1 must be/],
    [DoublyNoncentralT, { df: 3, ncp1: 1, ncp2: 2e9 }, /ncp2 must be/],
    [KPrime, { df1: 2e9, df2: 3, a: 1 }, /df1 must be/],
    [KPrime, { df1: 3, df2: 2e9, a: 1 }, /df2 must be/],
    [KPrime, { df1: 3, df2: 3, a: 1, b: 1e-6 }, /a \/ b must be/],
    [KPrime, { df1: 3, df2: 3, a: 0, b: 1e-200 }, /b must be/],
    [KPrime, { df1: 3, df2: 3, a: 0, b: 0 }, /constant/],
    [KPrime, { df1: 0.1, df2: Infinity, a: 1 }, /lambda-prime .* at least 0.5/],
  ])("a constructor refuses case %#", (Family, params, message) => {
    expect(() => new Family(params)).toThrow(DomainError);
    expect(() => new Family(params)).toThrow(message);
  });

  test.each([
    [() => psr(1, 1), /df must be/],
    [() => psr(1, 100, { zeta: 2e4 }), /zeta must be in \[-10000, 10000\]/],
    [() => psr(1, 100, { zeta: 1e308 }), /zeta must be/],
    [() => psr(1, 100, { ope: 0 }), /ope must be/],
    [() => pdneta(0, Infinity, 1, 1), /df must be/],
  ])("an R function gives NaN and one warning in case %#", (call, message) => {
    expect(warningsOf(() => expect(call()).toBeNaN())).toEqual([expect.stringMatching(message)]);
  });

  test.each(["dnt", "dneta", "kprime"])("orderMax is refused by name in %s", (stem) => {
    for (const letter of "dpq") expect(() => byName[letter + stem](0.5, 3, 2, 1, { orderMax: 6 })).toThrow(/orderMax/);
  });
});

test("a far quantile is found in a tail that falls doubly exponentially", () => {
  // With 3 df the laws of both roots have closed forms, and mpmath's integral of them is 1.000000000000014e-100 here.
  const x = 192065.86892227046;
  expect(Math.abs(new DoublyNoncentralF({ df1: 3, df2: 3, ncp1: 1e8, ncp2: 2 }).quantile(1e-100) / x - 1)).toBeLessThan(
    1e-15,
  );
  expect(Math.abs(new DoublyNoncentralF({ df1: 3, df2: 3, ncp1: 2, ncp2: 1e8 }).isf(1e-100) * x - 1)).toBeLessThan(
    1e-15,
  );
});
