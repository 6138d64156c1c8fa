import { createRng, setWarningHandler } from "@dist/core";
import * as discrete from "@dist/discrete";
import { chiSquaredTest } from "@dist/testing";
import { afterEach, beforeEach, describe, expect, test } from "vitest";

const { Binomial, Geometric, Hypergeometric, NegativeBinomial, Poisson } = discrete;
const { dbinom, dhyper, dnbinom, dpois, pbinom, phyper, pnbinom, ppois, qbinom, qhyper, qnbinom, rnbinom } = discrete;

const up = { discreteQuantile: "up" };
const hyper = (m, n, k) => ["hyper", [m, n, k], new Hypergeometric({ defective: m, sampleCount: k, total: m + n }, up)];
const binom = (trials, p) => ["binom", [trials, p], new Binomial({ trials, p }, up)];
const pois = (mean) => ["pois", [mean], new Poisson({ mean }, up)];
const nbinom = (successes, p) => ["nbinom", [successes, p], new NegativeBinomial({ successes, p }, up)];
const geom = (p) => ["geom", [p], new Geometric({ p }, up)];

let warnings = [];
beforeEach(() => {
  warnings = [];
  setWarningHandler((message) => warnings.push(message));
});
afterEach(() => void setWarningHandler());

describe.each([
  hyper(1, 30, 2),
  hyper(50, 50, 49),
  hyper(90, 7, 80),
  hyper(350, 20650, 900),
  hyper(8000, 1e9 - 8000, 1e6),
  hyper(2 ** 48, 2 ** 47, 12),
  binom(3, 0.02),
  binom(9, 0.9),
  binom(70, 0.4),
  binom(1e5, 0.3),
  pois(0.2),
  pois(29),
  pois(31),
  pois(5000),
  nbinom(0.4, 0.1),
  nbinom(30, 0.2),
  geom(0.3),
])("%s %j", (name, args, law) => {
  const [d, p, q, r] = [..."dpqr"].map((letter) => Reflect.get(discrete, letter + name));

  test("d, p and q give the object's very values", () => {
    for (const level of [0, 1e-30, 1e-4, 0.3, 0.5, 0.9, 1 - 1e-12, 1]) {
      const k = law.quantile(level);
      const upperLog = { lowerTail: false, logP: true };
      expect([d(k, ...args), d(k, ...args, { log: true })]).toEqual([law.pmf(k), law.logpmf(k)]);
      expect([p(k, ...args), p(k, ...args, upperLog)]).toEqual([law.cdf(k), law.logsf(k)]);
      expect([q(level, ...args), q(level, ...args, { lowerTail: false })]).toEqual([k, law.isf(level)]);
      expect(q(law.cdf(k), ...args)).toBe(law.quantile(law.cdf(k)));
    }
    expect(r(50, ...args, { rng: createRng(3) })).toEqual(law.sampleMany(50, createRng(3)));
  });

  test("draws fit when the parameters come as arrays, which takes the sampler without tables", () => {
    const draws = r(60_000, [args[0], args[0]], ...args.slice(1), { rng: createRng(4) });
    expect(chiSquaredTest(draws, law).pValue).toBeGreaterThan(1e-5);
  });
});

test("a fractional count has no mass and is floored, unless it is within 1e-7 of a whole one", () => {
  expect([dbinom(2.5, 5, 0.5), dpois(-1, 2), dhyper(9, 3, 4, 5), dpois(Infinity, 2)]).toEqual([0, 0, 0, 0]);
  expect([pbinom(2.9, 5, 0.5), pbinom(-0.5, 5, 0.5), phyper(9, 3, 4, 5), ppois(Infinity, 2)]).toEqual([0.5, 0, 1, 1]);
  expect(pbinom(0.29 * 100, 100, 0.3)).toBe(pbinom(29, 100, 0.3));
  expect(dbinom(0.07 * 100, 0.29 * 100, 0.3)).toBe(dbinom(7, 29, 0.3));
  expect(warnings).toEqual([]);
});

test("quantiles round up, and land on an exact cdf", () => {
  expect([...qbinom([0.25, 0.26, 0.75], 2, 0.5)]).toEqual([0, 1, 1]);
  expect(qhyper(0.95, 5, 95, 1)).toBe(0);
});

test("a negative count is never taken for 0", () => {
  expect([dbinom(-1e-9, 5, 0.5), dpois(-1e-300, 2), pbinom(-1e-9, 5, 0.5), ppois(-1e-9, 2)]).toEqual([0, 0, 0, 0]);
  expect([dbinom(-0, 1, 0.5), pbinom(-0, 1, 0.5)]).toEqual([0.5, 0.5]);
});

test("a large count that is a rounding away from a whole one has its mass", () => {
  const [rounded, whole] = [0.07 * 1e11, 7e9];
  expect(rounded - whole).toBeGreaterThan(1e-7);
  expect(dpois(rounded, whole)).toBe(dpois(whole, whole));
  expect(dbinom(3, rounded, 1e-9)).toBe(dbinom(3, whole, 1e-9));
  expect(dpois(whole + 0.001, whole)).toBe(0);
});

test("a decimal that is exactly a tail gives that tail's count, as in R, alone or in a long array", () => {
  const { qgeom } = discrete;
  for (let tenths = 1; tenths < 10; tenths++) {
    const prob = tenths / 10;
    for (let n = 1; n <= 6; n++) {
      const [none, all] = [(10 - tenths) ** n / 10 ** n, tenths ** n / 10 ** n];
      expect([qbinom(none, n, prob), qnbinom(all, n, prob)]).toEqual([0, 0]);
      expect([qbinom(all, n, prob, { lowerTail: false }), qgeom(none, prob, { lowerTail: false })]).toEqual([
        n - 1,
        n - 1,
      ]);
      expect(new Set(qbinom(Array(500).fill(none), n, prob))).toEqual(new Set([0]));
    }
  }
  expect(qbinom(0.81 + 1e-14, 2, 0.1)).toBe(1);
});

test("q inverts p even where the tails are an ulp apart", () => {
  for (let k = 0; k < 52; k++) expect(discrete.qgeom(1 - 2 ** -(k + 1), 0.5)).toBe(k);
});

test("bad parameters give NaN and one warning", () => {
  expect([...dhyper(1, [3, 3, 3.5], 4, [8, 9, 2])]).toEqual([NaN, NaN, NaN]);
  expect([dpois(1, -1), phyper(1, 2 ** 53, 2 ** 53, 2 ** 53)]).toEqual([NaN, NaN]);
  expect(warnings).toEqual([
    "dhyper: k must be at most m + n (7), but is 8",
    expect.stringMatching(/dpois: lambda must be/),
    expect.stringMatching(/phyper: the smaller of m and k must be a whole number from 0 to 2\^53 - 1/),
  ]);
  expect(() => dpois(1, 2, { ncp: 1 })).toThrow(/"ncp" is not supported/);
  expect(() => dpois("1", 2)).toThrow(TypeError);
});

describe("the negative binomial by its mean", () => {
  test("is the law with prob = size / (size + mu)", () => {
    expect(dnbinom(1, 2, { mu: 6 })).toBe(3 / 32);
    expect([...pnbinom(0, 2, { mu: [6, 2], lowerTail: false })]).toEqual([15 / 16, 3 / 4]);
    expect(qnbinom(0.9, 2, { mu: 6 })).toBe(qnbinom(0.9, 2, 0.25));
    expect(rnbinom(9, 2, { mu: 6, rng: createRng(1) })).toEqual(rnbinom(9, 2, 0.25, { rng: createRng(1) }));
  });

  test.each([1e17, 1e30, 1e49, 1e60, Infinity])("is a Poisson law at size %d, where prob rounds to 1", (size) => {
    expect(dnbinom(0, size, { mu: 2 }) / Math.exp(-2)).toBeCloseTo(1, 14);
    expect(dnbinom(3, size, { mu: 2 }) / ((4 / 3) * Math.exp(-2))).toBeCloseTo(1, 14);
    expect(pnbinom(2, size, { mu: 2 }) / (5 * Math.exp(-2))).toBeCloseTo(1, 14);
  });

  test("needs prob or mu, and not both", () => {
    expect(() => dnbinom(1, 2)).toThrow(TypeError);
    expect(() => dnbinom(1, 2, { mu: undefined })).toThrow(/give prob after size, or mu/);
    expect(() => dnbinom(1, 2, { log: true })).toThrow(/give prob after size, or mu/);
    expect(() => dnbinom(1, 2, 0.5, { mu: 6 })).toThrow(/unknown name "mu"/);
    expect([dnbinom(0, 0, 0.5), dnbinom(0, 3, { mu: 0 })]).toEqual([1, 1]);
  });
});

test("a huge size is not taken for a Poisson law at counts near that size", () => {
  expect(dnbinom(1e300, 1e300, { mu: 2, log: true }) / -6.88696086356534e302).toBeCloseTo(1, 14);
});
