/** What the shared suite does not reach. Figures are from hypergeometric and Bessel forms, at 30 digits or more. */
import * as continuous from "@dist/continuous";
import { createRng, DomainError, setWarningHandler } from "@dist/core";
import "@dist/testing/vitest";
import { afterEach, describe, expect, test } from "vitest";

const dist = { ...continuous };
const { dchisq, pchisq, qchisq, rchisq, pf, pnorm, pt } = dist;

const t = (df, ncp) => new dist.NoncentralT({ df, ncp });
const chiSquared = (df, ncp) => new dist.NoncentralChiSquared({ df, ncp });
const f = (df1, df2, ncp) => new dist.NoncentralF({ df1, df2, ncp });
const beta = (alpha, beta, ncp) => new dist.NoncentralBeta({ alpha, beta, ncp });

afterEach(() => setWarningHandler(undefined));

describe.each([
  ["t", [4.5], t, new dist.StudentT({ df: 4.5 })],
  ["t", [1], t, new dist.StudentT({ df: 1 })],
  ["chisq", [3.3], chiSquared, new dist.ChiSquared({ df: 3.3 })],
  ["f", [3, 7.5], f, new dist.FisherF({ df1: 3, df2: 7.5 })],
  ["beta", [0.5, 0.5], beta, new dist.Beta({ alpha: 0.5, beta: 0.5 })],
  ["beta", [2, 9], beta, new dist.Beta({ alpha: 2, beta: 9 })],
])("%s%j", (stem, params, create, central) => {
  const xs = [1e-9, 0.3, 0.77];

  test("an ncp of 0 gives the central bits and draws", () => {
    for (const letter of "dpq") {
      const call = dist[letter + stem];
      expect(xs.map((x) => call(x, ...params, { ncp: 0 }))).toEqual(xs.map((x) => call(x, ...params)));
    }
    const draws = (options) => dist[`r${stem}`](20, ...params, { ...options, rng: createRng(1) });
    expect(draws({ ncp: 0 })).toEqual(draws({}));
    for (const method of ["pdf", "sf", "quantile"])
      expect(create(...params, 0)[method](xs)).toEqual(central[method](xs));
  });

  test("ncp is recycled", () => {
    const ncp = [0, 2, 40];
    const expected = ncp.map((value, i) => create(...params, value).cdf(xs[i]));
    expect([...dist[`p${stem}`](xs, ...params, { ncp })]).toEqual(expected);
    const draws = dist[`r${stem}`](1, ...params, { ncp: 3, rng: createRng(1) });
    expect(draws[0]).toBe(create(...params, 3).sample(createRng(1)));
  });

  test("an ncp past its limits is refused by name", () => {
    const warnings = [];
    setWarningHandler((message) => warnings.push(message));
    for (const ncp of stem === "t" ? [-100001, 100001, NaN] : [-1e-9, 1.1e9, Infinity]) {
      expect(() => create(...params, ncp)).toThrow(DomainError);
      expect(dist[`p${stem}`](0.5, ...params, { ncp })).toBeNaN();
      expect(warnings.pop()).toContain(`p${stem}: ncp must be`);
    }
    expect(() => create(...params)).toThrow(TypeError);
  });
});

test("infinite df give the limits", () => {
  expect(pt(-7, Infinity, { ncp: 2 })).toBe(pnorm(-9));
  for (const x of [-30, 33]) expect(t(1e300, 3).pdf(x)).toBeWithinEps(dist.dnorm(x - 3), 8);
  expect(pf(2, 4, Infinity, { ncp: 5 })).toBeWithinEps(pchisq(8, 4, { ncp: 5 }), 4);
  expect(pf(2, Infinity, 6, { ncp: 5 })).toBe(pf(2, Infinity, 6));
  expect(pf([0.9, 1.1], Infinity, Infinity, { ncp: 5 })).toEqual(Float64Array.of(0, 1));
  expect(f(1e300, Infinity, 1).sf(1e300)).toBe(0);
});

test("a chi-squared variable without df has an atom at 0", () => {
  const ncp = 2;
  expect(pchisq(0, 0, { ncp })).toBeWithinEps(Math.exp(-1), 2);
  expect(pchisq(-1e-300, 0, { ncp })).toBe(0);
  expect(pchisq(0, 0, { ncp: 1e9, logP: true })).toBe(-5e8);
  expect(pchisq(0, 0, { ncp: 1e-20, lowerTail: false })).toBeWithinEps(5e-21, 2);
  // Two more df take twice their density from the lower tail.
  for (const x of [1e-320, 0.4, 9]) {
    expect(pchisq(x, 0, { ncp })).toBeWithinEps(pchisq(x, 2, { ncp }) + 2 * dchisq(x, 2, { ncp }), 8);
  }
  for (const x of [0.6, 5]) expect(dchisq(x, 1e-322, { ncp })).toBeWithinEps(dchisq(x, 0, { ncp }), 8);
  expect(dchisq(1e-320, 0, { ncp })).toBeWithinEps(Math.exp(-1) / 2, 4);
  expect([...qchisq([0.3, pchisq(0, 0, { ncp })], 0, { ncp })]).toEqual([0, 0]);
  expect(qchisq(pchisq(3, 0, { ncp }), 0, { ncp })).toBeWithinEps(3, 16);
  const draws = rchisq(20_000, 0, { ncp, rng: createRng(1) });
  expect(draws.filter((x) => x === 0).length / draws.length).toBeCloseTo(Math.exp(-1), 2);
  expect(() => chiSquared(0, ncp)).toThrow(DomainError);
});

test("densities at the ends of the support", () => {
  expect([1, 3].map((df) => chiSquared(df, 2).pdf(0))).toEqual([Infinity, 0]);
  expect(chiSquared(2, 4000).logpdf(0)).toBeWithinEps(-2000 - Math.LN2, 2);
  expect(f(2, 7, 2).pdf(0)).toBeWithinEps(Math.exp(-1), 2);
  expect(beta(1, 5, 2).pdf(0)).toBeWithinEps(5 * Math.exp(-1), 2);
  expect([0.5, 1, 2].map((shape) => beta(3, shape, 4).pdf(1))).toEqual([Infinity, 5, 0]);
  expect(t(3, 2).cdf(0)).toBeWithinEps(pnorm(-2), 2);
});

test("the hazard holds where the logarithms have no digits after the point", () => {
  expect(t(1e300, 3).hazard(1e10)).toBeWithinEps(1e10 - 3, 8);
  expect(t(1e300, -3).hazard(1e12)).toBeWithinEps(1e12 + 3, 8);
  expect(f(3, 1e300, 5).hazard(1e18)).toBeWithinEps(1.5 * (1 - Math.sqrt(5 / 3e18)), 8);
  expect([t(3, 1), chiSquared(3, 1), f(3, 4, 1)].map((law) => law.hazard(Infinity))).toEqual([0, 0.5, 0]);
});

// biome-ignore format: one line for each law
test.each([
  [t(4.5, 1e5), [121676.08321211125, 3194930775.9593787, 3.7799549295674733, 73.88097872323561]],
  [t(41.9, -300), [-305.50685514735477, 1177.88977877521, -0.5743325108912688, 0.6457245453006986]],
  [t(1e10, 1e5), [100000.0000075, 1.5000000003875, 2.313406979858266e-5, 1.3333333340052777e-9]],
  [t(1e25, 3), [3, 1, 9e-25, 6e-25]],
  [beta(2, 3, 1e9), [0.999999994, 1.1999999808000002e-17, -1.1547005383792515, 1.9999999999999996]],
  [beta(7.5, 4e4, 3e4), [0.2728228279349549, 6.227833866960466e-6, 0.004085064682024749, -1.5090683587576853e-4]],
])("moments that would cancel: %#", (law, expected) => {
  const moments = [law.mean(), law.variance(), law.skewness(), law.kurtosisExcess()];
  for (const [i, moment] of moments.entries()) expect(moment).toBeWithinEps(expected[i], 16);
});

test("moments exist as for the central laws", () => {
  expect(() => t(1, 2).mean()).toThrow("df must be above 1");
  expect(() => t(4, 2).kurtosisExcess()).toThrow("df must be above 4");
  expect(() => f(3, 4, 2).variance()).toThrow("df2 must be above 4");
  expect(() => chiSquared(1, 2).mode()).toThrow("df must be at least 2");
  // The limit of a tiny second shape b is that of a gamma variable, whose skewness is 2 / √b.
  expect(beta(5e190, 4e-168, 2).skewness()).toBeWithinEps(-1e84, 16);
});

test.each([
  [t(7, 2.5), 2.2852547405421757],
  [t(0.5, -30), -17.31089361825701],
  [t(4, 1e-12), 8.510768648563897e-13],
  [chiSquared(5, 12), 14.083333333045521],
  [chiSquared(2, 3), 1.5732175449427317],
  [chiSquared(2, 1.9), 0],
  [f(4, 11, 9), 2.077060395379037],
  [beta(2, 6, 15), 0.6405370800933297],
  [beta(1, 1.5, 40), 0.9766669010629575],
])("mode %#", (law, mode) => {
  expect(law.mode()).toBeWithinEps(mode, 16);
});

test.each([
  [t(7, 2.5), 1.7307309339193275],
  [chiSquared(5, 12), 3.3981908857134564],
  [f(4, 11, 9), 2.2233442381730413],
  [beta(2, 6, 15), -0.5597417847279175],
  [beta(2, 0.5, 3), -1.16946264451908],
])("entropy %#", (law, entropy) => {
  expect(law.entropy()).toBeWithinEps(entropy, 16);
});

// From mpmath at 25 digits: the densities as hypergeometric functions, integrated in log x out to 2^13 or more.
test.each([
  [chiSquared(0.01, 3), -40.8624636739134],
  [f(270, 0.058, 6), 36.059963715831074],
  [f(0.02, 5, 2), -28.460412866302775],
  [beta(0.01, 3, 2), -34.8199372336287],
  [beta(2, 0.02, 5), -46.92878460179178],
  [t(0.03, 1.5), 36.460401181113085],
])("entropy %# takes in the probability beyond the doubles", (law, entropy) => {
  expect(law.entropy()).toBeWithinEps(entropy, 16);
});

test("tails stay in order from one end of the doubles to the other", () => {
  const sizes = [5e-324, 1e-200, 1e-25, 0.6, 1e25, 1e200, 8e307];
  const laws = sizes.flatMap((size) =>
    [1e-310, 3, 1e5].flatMap((ncp) => [t(size, ncp), chiSquared(size, ncp), f(size, 3, ncp), f(3, size, ncp)]),
  );
  for (const law of laws) {
    const xs = [...sizes.map((size) => -size).reverse(), ...sizes].filter((x) => x > law.support()[0]);
    const [lower, upper] = [law.logcdf(xs), law.logsf(xs)];
    const isOrdered = (i) => lower[i - 1] <= lower[i] * (1 - 1e-13) && upper[i] <= upper[i - 1] * (1 - 1e-13);
    const faults = xs.filter((x, i) => Number.isNaN(law.logpdf(x)) || (i > 0 && !isOrdered(i)));
    expect(faults, JSON.stringify(law.params)).toEqual([]);
  }
});
