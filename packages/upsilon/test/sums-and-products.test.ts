import { ChiSquared, NoncentralChiSquared, NoncentralF, Normal, pbeta, pchisq, rchisq, rnorm } from "@dist/continuous";
import { ConvergenceError, createRng, DomainError } from "@dist/core";
import { kolmogorovSmirnovTest } from "@dist/testing";
import * as upsilon from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { expectClose, warningsOf } from "./helpers";

const { DoublyNoncentralF, GeneralizedChiSquared, ProductNormal, SumLogChiSquared } = upsilon;
const { ddnbeta, ddnf, dprodchisqpow, dsumchisqpow, pdnbeta, pdnf, pprodchisqpow, pproddnf } = upsilon;
const { pprodnormal, psumchisqpow, psumlogchisq, qsumchisqpow } = upsilon;

const byName = { ...upsilon };
const CLOSE = 64 * Number.EPSILON;
const upper = { lowerTail: false };

describe("the cdf agrees with draws made from the definition", () => {
  const rng = createRng(16);
  const normal = (mean = 0, sd = 1) => rnorm(1, { mean, sd, rng })[0];
  const chi = (df, ncp = 0) => normal(Math.sqrt(ncp)) ** 2 + (df > 1 ? rchisq(1, df - 1, { rng })[0] : 0);
  const f = (df1, df2, ncp1, ncp2) => chi(df1, ncp1) / df1 / (chi(df2, ncp2) / df2);
  const form = new GeneralizedChiSquared({ weights: [2, -1], df: [1, 3], ncp: [4, 0], sd: 1.5 });

  test.each([
    ["GeneralizedChiSquared", () => 2 * chi(1, 4) - chi(3) + 1.5 * normal(), (x) => form.cdf(x)],
    ["sumchisqpow", () => 4 - 2 * chi(3, 2) ** 0.5, (x) => psumchisqpow(x, [4, -2], 3, { ncp: 2, pow: [0, 0.5] })],
    [
      "sumlogchisq",
      () => 2 * Math.log(chi(1, 3)) - Math.log(chi(5)),
      (x) => psumlogchisq(x, [2, -1], [1, 5], { ncp: [3, 0] }),
    ],
    ["prodchisqpow", () => chi(4, 2) ** 0.5 / chi(3), (x) => pprodchisqpow(x, [4, 3], { ncp: [2, 0], pow: [0.5, -1] })],
    ["proddnf", () => f(3, 9, 2, 1) * f(6, 9, 0, 1), (x) => pproddnf(x, [3, 6], 9, [2, 0], 1)],
    ["dnf", () => f(2, 7, 5, 9), (x) => pdnf(x, 2, 7, 5, 9)],
    ["dnbeta", () => 1 / (1 + chi(7, 9) / chi(2, 5)), (x) => pdnbeta(x, 2, 7, 5, 9)],
    [
      "prodnormal",
      () => normal(1, 2) * normal(-3) * normal(2) * normal(0.5),
      (x) => pprodnormal(x, [1, -3, 2, 0.5], [2, 1, 1, 1]),
    ],
  ])("%s", (_, draw, cdf) => {
    const draws = Float64Array.from({ length: 600 }, draw);
    expect(kolmogorovSmirnovTest(draws, { cdf, support: () => [-Infinity, Infinity] }).pValue).toBeGreaterThan(0.001);
  });
});

describe("a weighted sum of chi-squares", () => {
  test.each([1e-12, 0.03, 1, 7e14])("of one term is a chi-square, at df = %d", (df) => {
    const [sum, single] = [new GeneralizedChiSquared({ weights: [1], df }), new ChiSquared({ df })];
    const xs = [1e-310, 1e-100, df, single.isf(1e-200)];
    for (const method of ["logpdf", "logcdf", "sf"]) expectClose(sum[method](xs), single[method](xs), CLOSE);
  });

  test.each([0.05, 2, 60])("holds near 0, where a tiny df leaves nearly an atom, at ncp = %d", (ncp) => {
    const [sum, single] = [
      new GeneralizedChiSquared({ weights: [1], df: 1e-6, ncp }),
      new NoncentralChiSquared({ df: 1e-6, ncp }),
    ];
    const xs = [1e-200, 1e-12, 1e-4, 3, 900];
    for (const method of ["pdf", "cdf", "sf"]) expectClose(sum[method](xs), single[method](xs), CLOSE);
  });

  test("throws rather than give a density that has cancelled", () => {
    const twoAtoms = new GeneralizedChiSquared({ weights: [1, -1], df: 1e-9, ncp: 2 });
    expect(() => twoAtoms.pdf(1e-20)).toThrow(ConvergenceError);
  });

  test("keeps its digits over 10,000 terms", () => {
    const sum = new GeneralizedChiSquared({ weights: Array(10000).fill(0.5), ncp: 0.25 });
    const single = new NoncentralChiSquared({ df: 10000, ncp: 2500 });
    expectClose(
      [sum.cdf(4500), sum.sf(6300), sum.sf(8000)],
      [single.cdf(9000), single.sf(12600), single.sf(16000)],
      CLOSE,
    );
  });

  test("is not harmed by the noise that eigenvalue routines leave", () => {
    const noisy = new GeneralizedChiSquared({ weights: [3, 0, 2e-17, 2, -3e-17, 0] });
    const clean = new GeneralizedChiSquared({ weights: [3, 2] });
    expectClose(noisy.sf([0.5, 20, 2000]), clean.sf([0.5, 20, 2000]), CLOSE);
    expectClose(noisy.quantile(0.01), clean.quantile(0.01), CLOSE);
  });

  test("has the right density at 0", () => {
    const densityOf = (weights, df) => new GeneralizedChiSquared({ weights, df }).pdf(0);
    expect([densityOf([1], 1), densityOf([1, -1], 1), densityOf([1, 2, 3], 1)]).toEqual([Infinity, Infinity, 0]);
    expectClose([densityOf([2, 8], 1), densityOf([1, -3], 2)], [1 / 8, 1 / 8], CLOSE);
  });

  test("is normal without terms", () => {
    expectClose(new GeneralizedChiSquared({ weights: [], sd: 3 }).cdf(-90), new Normal().cdf(-30), CLOSE);
  });
});

describe("sums of powers of chi-squares", () => {
  test("are exact, and silent, where every power is 1 or there is one term", () => {
    const warnings = warningsOf(() => {
      expectClose(psumchisqpow(20, [2, 3], [1, 1], upper), 0.0197658925575029, CLOSE);
      expectClose(psumchisqpow(1000.25, [0.25, 1], 4, { pow: [0, 1], ...upper }), pchisq(1000, 4, upper), CLOSE);
      expectClose(psumchisqpow(-90, -3, 5, { pow: 0.5 }), pchisq(900, 5, upper), CLOSE);
      expectClose(qsumchisqpow(pchisq(0.125, 3), 1, 3, { pow: -1, ...upper }), 8, CLOSE);
    });
    expect(warnings).toEqual([]);
  });

  test("warn once a call where the series is the default, and not where it is chosen", () => {
    const options = { pow: [1, 0.5] };
    expect(warningsOf(() => dsumchisqpow([3, 4, 5], 1, 9, options))).toEqual([
      expect.stringMatching(/cannot be trusted/),
    ]);
    expect(warningsOf(() => dsumchisqpow([3, 4, 5], 1, 9, { ...options, orderMax: 6 }))).toEqual([]);
    expect(psumchisqpow(20, [2, 3], [1, 1], { orderMax: 6, ...upper })).toBe(0);
  });
});

describe("products", () => {
  test.each([30, 3000, 1e8])("hold in the lower tail, whose nearest pole is faint at ncp = %d", (ncp) => {
    const single = new NoncentralF({ df1: 3, df2: 4000, ncp });
    const xs = single.quantile([1e-200, 1e-30, 1e-6, 0.7]);
    expectClose(pdnf(xs, 3, 4000, ncp, 0), single.cdf(xs), CLOSE);
    expectClose(ddnf(xs, 3, 4000, ncp, 0), single.pdf(xs), CLOSE);
  });

  test("hold where the error of a coarse step passes through 0", () => {
    const xs = Array.from({ length: 200 }, (_, i) => 190 + i / 16);
    expectClose(ddnf(xs, 5, 12.5, 900, 0), new NoncentralF({ df1: 5, df2: 12.5, ncp: 900 }).pdf(xs), CLOSE);
  });

  test("of two normals are a difference of two chi-squares", () => {
    // XY = ((X + Y)² - (X - Y)²) / 4.
    for (const [a, b] of [
      [0, 0],
      [0.5, -2],
      [40, 3],
      [3000, 2000],
    ]) {
      const product = new ProductNormal({ mean: [a, b], sd: 1 });
      const difference = new GeneralizedChiSquared({ weights: [0.5, -0.5], ncp: [(a + b) ** 2 / 2, (a - b) ** 2 / 2] });
      const xs = [...difference.quantile([1e-250, 1e-9, 0.4]), difference.isf(1e-250), 1e-30];
      for (const method of ["pdf", "cdf", "sf"]) expectClose(product[method](xs), difference[method](xs), CLOSE);
    }
  });

  test("of normals are negative when an odd number of factors are", () => {
    const mean = [0.3, 1, -2, 1.5, 4, -0.7, 2.2, 0.9];
    const agreement = mean.reduce((all, m) => all * (1 - 2 * new Normal().cdf(-m)), 1);
    expectClose(pprodnormal([-1e-40, 0, 1e-40], mean, 1), Array(3).fill((1 - agreement) / 2), CLOSE);
    expect(pprodnormal(-7, 2, 3)).toBe(new Normal({ mean: 2, sd: 3 }).cdf(-7));
  });

  test("of many factors keep their digits", () => {
    // By the duplication formula, χ²(ν) χ²(ν + 1) has the law of χ²(2ν)² / 4.
    const df = Array.from({ length: 100 }, (_, i) => 3 + i);
    const doubled = df.filter((_, i) => i % 2 === 0).map((each) => 2 * each);
    const xs = [1e130, 1e161, 1e170];
    expectClose(
      pprodchisqpow(xs, df),
      pprodchisqpow(
        xs.map((x) => x * 2 ** 100),
        doubled,
        { pow: 2 },
      ),
      CLOSE,
    );
  });

  test("have the right density at the ends of their supports", () => {
    expect([ddnf(0, 1, 5, 2, 1), ddnf(0, 3, 5, 2, 1), dprodchisqpow(0, [2, 2])]).toEqual([Infinity, 0, Infinity]);
    expectClose([ddnf(0, 2, 5, 3, 0), ddnbeta(1, 6, 2, 0, 0)], [Math.exp(-1.5), 3], CLOSE);
    expectClose(pdnbeta(1 - 2 ** -40, 6, 30, 0, 0, upper), pbeta(1 - 2 ** -40, 3, 15, upper), CLOSE);
  });

  test("do not depend on earlier calls, even once their memory has been dropped", () => {
    const params = { weights: [1, -0.4], df: [3, 8] };
    const xs = [0.5, -40, 5];
    const used = new SumLogChiSquared(params);
    for (let i = 0; i < 500; i++) used.logpdf(5 + i / 20);
    expect(xs.map((x) => used.cdf(x))).toEqual(xs.map((x) => new SumLogChiSquared(params).cdf(x)));
  });
});

describe("limits", () => {
  test.each([
    [GeneralizedChiSquared, { weights: Array(10001).fill(1) }, /at most 10000, but is 10001/],
    [GeneralizedChiSquared, { weights: [1, 2, 3], df: [1, 2] }, /length of df must be a divisor of 3/],
    [GeneralizedChiSquared, { weights: [1], df: 0 }, /df\[0\]/],
    [GeneralizedChiSquared, { weights: [0, 0] }, /constant/],
    [SumLogChiSquared, { weights: Array(1001).fill(1), df: 2 }, /at most 1000/],
    [SumLogChiSquared, { weights: [1], df: [] }, /length of df/],
    [DoublyNoncentralF, { df1: 1, df2: 2, ncp1: 2e9, ncp2: 0 }, /ncp1 must be in \[0, 1000000000\]/],
    [ProductNormal, { mean: [1, 3], sd: [1, 1e-6] }, /factor 1 must be at most 1000000 times its sd/],
    [ProductNormal, { mean: [], sd: [] }, /constant/],
  ])("are enforced by the constructors: case %#", (Family, params, message) => {
    expect(() => new Family(params)).toThrow(DomainError);
    expect(() => new Family(params)).toThrow(message);
  });

  test.each([
    ["sumlogchisq", [1, 2]],
    ["prodchisqpow", [2]],
    ["proddnf", [1, 2, 3, 4]],
    ["prodnormal", [1, 2]],
    ["dnf", [1, 2, 3, 4]],
    ["dnbeta", [1, 2, 3, 4]],
  ])("orderMax is refused by name in %s", (stem, args) => {
    for (const letter of "dpq") expect(() => byName[letter + stem](0.5, ...args, { orderMax: 6 })).toThrow(/orderMax/);
  });
});
