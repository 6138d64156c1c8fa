import { createRng, lawOf, setWarningHandler } from "@dist/core";
import * as discrete from "@dist/discrete";
import { afterEach, beforeEach, describe, expect, test } from "vitest";

const { Binomial, Geometric, Hypergeometric, NegativeBinomial, Poisson, fisherExact } = discrete;
const { dbinom, dnbinom, dpois, pbinom, pnbinom, ppois, qgeom, qnbinom, qpois, rnbinom, rpois } = discrete;
const functionsOf = (name) => [..."dpqr"].map((letter) => Reflect.get(discrete, letter + name));

function expectNear(actual, expected, eps = 8) {
  expect(actual === expected ? 0 : Math.abs(actual / expected - 1) / Number.EPSILON).toBeLessThanOrEqual(eps);
}

beforeEach(() => void setWarningHandler((message) => expect.unreachable(message)));
afterEach(() => void setWarningHandler());

test("an infinite mean or size gives the limit", () => {
  expect([dpois(3, Infinity), ...ppois([3, Infinity], Infinity), ...qpois([0, 0.3], Infinity)]).toEqual([
    0,
    0,
    1,
    0,
    Infinity,
  ]);
  expect([...dbinom(0, Infinity, [0, 0.3, 1]), pbinom(3, Infinity, 0.3)]).toEqual([1, 0, 0, 0]);
  expect([...dnbinom(0, Infinity, [0.3, 1]), ...dnbinom(0, [0, 2, Infinity], { mu: Infinity })]).toEqual([
    0, 1, 1, 0, 0,
  ]);
  expect([...rpois(3, [0, Infinity, 0]), ...rpois(1, Infinity)]).toEqual([0, Infinity, 0, Infinity]);
  expect(dnbinom(1e300, Infinity, { mu: 1e300 })).toBe(dpois(1e300, 1e300));
  expect(() => new Poisson({ mean: Infinity })).toThrow(/mean must be/);
});

// The expected values are from the plain formulas of the masses, by mpmath at 120 digits or more.
describe("huge means and sizes", () => {
  test.each([
    ["nbinom", 3, [2], { mu: 2.3538526683702e17 }, -77.22741127776023, 2.8877622205526636e-34, 7.219405551381659e-34],
    ["nbinom", 0, [1], { mu: 1e16 }, -36.841361487904734, 9.999999999999999e-17, 9.999999999999999e-17],
    ["nbinom", 2, [0.5], { mu: 1.7e308 }, -356.19082128990584, 2.033723042049902e-155, 1.0168615210249509e-154],
    ["nbinom", 4, [3, 1e-30], {}, -204.5246081683619, 1.5000000000000003e-89, 3.500000000000001e-89],
    ["binom", 0, [2.5e22, 1e-21], {}, -24.999999999999996, 1.3887943864964082e-11, 1.3887943864964082e-11],
    ["binom", 30, [1e300, 4e-299], {}, -3.991852725412076, 0.018465470960734063, 0.061694153112469605],
    ["hyper", 1, [1e20, 2e20, 3], {}, -0.8109302162163288, 0.4444444444444444, 0.7407407407407407],
    ["hyper", 3, [5, 1e16, 1e16], {}, -68.38440560926142, 1.9999999999999963e-30, 1.999999999999997e-30],
    ["pois", 3, [1e17], {}, -9.999999999999989e16, 0.0, 0.0],
  ])("%s at %d, with %j %j", (name, k, args, options, logMass, mass, cdf) => {
    const [d, p] = functionsOf(name);
    expectNear(d(k, ...args, { ...options, log: true }), logMass);
    expectNear(d(k, ...args, options), mass);
    expectNear(p(k, ...args, options), cdf);
  });

  test.each([
    ["pois", 2.0000004e16, [2e16], {}, 5.402737216764793e-183, 2.6980044811584245e-176],
    ["binom", 3.00000001e19, [1e20, 0.3], {}, 3.438383791379416e-114, 7.205537286362829e-106],
    ["binom", 3.0000000001e23, [1e24, 0.3], {}, 3.435583655645914e-116, 7.199657018776466e-106],
    ["nbinom", 3.00000000000005e30, [1e30], { mu: 3e30 }, 4.330696138209283e-62, 1.0323508525664066e-47],
    ["hyper", 100000200000000.0, [1e30, 9e30, 1000000000000000.0], {}, 1.3000520827266268e-104, 5.837157888067879e-99],
  ])("%s far out at %d, with %j %j", (name, k, args, options, mass, sf) => {
    const [d, p, q] = functionsOf(name);
    const upper = { ...options, lowerTail: false };
    expectNear(d(k, ...args, options), mass);
    expectNear(p(k, ...args, upper), sf);
    expect(q(p(k, ...args, upper), ...args, upper)).toBe(k);
  });

  test("a mean that is tiny beside the size", () => {
    expectNear(dnbinom(1, 1e16, { mu: 1e-300 }), 1e-300);
    expectNear(dnbinom(2, 1, { mu: 1e-310, log: true }), 2 * Math.log(1e-310));
    expectNear(pnbinom(0, 1e16, { mu: 1e-300, lowerTail: false }), 1e-300);
  });

  test.each([
    ["pois", [1e16], {}, 1e16, 1e8],
    ["binom", [25e21, 1e-21], {}, 25, 5],
    ["binom", [1e20, 0.75], {}, 7.5e19, Math.sqrt(1.875e19)],
    ["nbinom", [4], { mu: 1e30 }, 1e30, 5e29],
    ["nbinom", [0.01], { mu: 1e-311 }, 0, 0],
    ["hyper", [1e20, 3e20, 1e6], {}, 250000, Math.sqrt(187500)],
  ])("draws of %s %j %j have its mean and spread", (name, args, options, mean, deviation) => {
    const draws = functionsOf(name)[3](4000, ...args, { ...options, rng: createRng(2) });
    const moment = (order) => draws.reduce((sum, k) => sum + (k - mean) ** order, 0) / draws.length;
    expect(draws.every(Number.isInteger)).toBe(true);
    expect(Math.abs(moment(1))).toBeLessThanOrEqual(0.07 * deviation);
    expect(Math.abs(Math.sqrt(moment(2)) - deviation)).toBeLessThanOrEqual(0.07 * deviation);
  });

  test("a law narrower than the doubles draws the nearest one", () => {
    expect(new Set(rpois(200, 1e40, { rng: createRng(1) }))).toEqual(new Set([1e40]));
  });
});

test("prob may be named, in place of mu", () => {
  expect([dnbinom(3, 2, { prob: 0.5 }), ...pnbinom(0, 2, { prob: [0.5, 0.25] })]).toEqual([1 / 8, 1 / 4, 1 / 16]);
  expect(qnbinom(0.9, 2, { prob: 0.25 })).toBe(qnbinom(0.9, 2, 0.25));
  expect(() => dnbinom(3, 2, { prob: 0.5, mu: 1 })).toThrow(/but not both/);
});

test("fisherExact forgives counts that arithmetic made", () => {
  const table = (a, b) => [
    [a, b],
    [3, 12],
  ];
  expect(fisherExact(table(0.29 * 100, 0.07 * 100))).toEqual(fisherExact(table(29, 7)));
  expect(() => fisherExact(table(28.5, 7))).toThrow(/table\[0\]\[0\] must be a whole number/);
});

test.each([1e-6, 1e-9])("a quantile near 1 is exact where many tails round alike, for prob %d", (prob) => {
  const ps = [1 - 1e-9, 1 - 1e-12, 1 - 1e-14, 1 - 2 ** -53];
  const expected = ps.map((p) => Math.ceil(Math.log(1 - p) / Math.log1p(-prob)) - 1);
  expect([...qgeom(ps, prob)]).toEqual(expected);
  expect([...new Geometric({ p: prob }).quantile(ps)]).toEqual(expected);
});

test("an interval keeps its digits where its masses underflow", () => {
  const [p, a, length] = [2 ** -1000, 2 ** 1005, 2 ** 960];
  expectNear(new Geometric({ p }).probability(a, a + length), Math.exp(-32) * -Math.expm1(-p * length));
});

test("a generator that draws from the library itself changes nothing", () => {
  const draw = (meddle) => {
    const rng = createRng(3);
    const meddling = () => {
      meddle();
      return rng();
    };
    const laws = [
      ["nbinom", [[50, 50], 0.1]],
      ["pois", [[90, 90]]],
      ["binom", [[1e5, 1e5], 0.3]],
      ["hyper", [[900, 900], 700, 400]],
    ];
    return laws.map(([name, args]) => functionsOf(name)[3](40, ...args, { rng: meddling }));
  };
  expect(draw(() => [rnbinom(2, [3, 3], 1e-4), pbinom(3, 1e4, 0.2)])).toEqual(draw(() => 0));
});

describe("laws give their mass and tail in scaled form", () => {
  test.each([
    new Binomial({ trials: 30, p: 0.3 }),
    new Binomial({ trials: 1e5, p: 0.3 }),
    new Poisson({ mean: 3 }),
    new Poisson({ mean: 300 }),
    new Geometric({ p: 1e-4 }),
    new NegativeBinomial({ successes: 2.5, p: 0.1 }),
    new Hypergeometric({ defective: 400, sampleCount: 300, total: 1000 }),
  ])("$name $params", (distribution) => {
    const law = lawOf(distribution);
    for (const k of distribution.quantile([1e-9, 0.3, 0.7, 0.999])) {
      expectNear(law.density(k).value(), distribution.pmf(k), 2);
      expectNear(law.smallerTail(k).value(false), distribution.cdf(k), 2);
      expectNear(law.smallerTail(k).value(true), distribution.sf(k), 2);
    }
  });

  test("whose ratio survives far below the doubles", () => {
    const law = lawOf(new Poisson({ mean: 2 }));
    const ratio = 2 / 5001 + 4 / (5001 * 5002) + 8 / (5001 * 5002 * 5003) + 16 / 5002.5 ** 4 + 32 / 5003 ** 5;
    expectNear(law.smallerTail(5000).on(true).over(law.density(5000)).value(), ratio);
  });
});
