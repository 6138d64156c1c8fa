import * as c from "@dist/continuous";
import { createRng, DomainError, setWarningHandler } from "@dist/core";
import { afterEach, beforeEach, expect, test } from "vitest";

let warnings = [];
beforeEach(() => {
  warnings = [];
  setWarningHandler((message) => warnings.push(message));
});
afterEach(() => void setWarningHandler());

// The expected values are R's.
test.each([
  [() => c.qbeta(0.025, 0, 11), 0],
  [() => c.qbeta(0.975, 11, 0), 1],
  [() => c.pbeta(0.3, 0, 0), 0.5],
  [() => c.qbeta(0.2, Infinity, Infinity), 0.5],
  [() => c.qchisq(0.025, 0), 0],
  [() => c.dgamma(0, 0), Infinity],
  [() => c.pgamma(1e-300, 0, { lowerTail: false, logP: true }), -Infinity],
  [() => c.pexp(5, { rate: 0 }), 0],
  [() => c.qexp(0.5, { rate: Infinity }), 0],
  [() => c.pnorm(1, { mean: Infinity }), 0],
  [() => c.pnorm(2, { mean: 2, sd: 0 }), 1],
  [() => c.pnorm(7, { sd: Infinity }), 0.5],
  [() => c.qnorm(0, { sd: 0 }), -Infinity],
  [() => c.qnorm(-3, { sd: Infinity, logP: true }), -Infinity],
  [() => c.qlnorm(0.3, { sdlog: 0 }), 1],
  [() => c.punif(3, { min: 3, max: 3 }), 1],
  [() => c.qf(0.35, Infinity, Infinity), 1],
  [() => c.pf(1, Infinity, Infinity), 0.5],
  [() => c.pf(1, Infinity, Infinity, { lowerTail: false, logP: true }), -Math.LN2],
  [() => c.pf(1.5, Infinity, Infinity), 1],
  [() => c.dlnorm(0, { sdlog: Infinity }), 0],
  [() => c.dlnorm(0, { meanlog: -Infinity, log: true }), -Infinity],
  [() => c.dlnorm(1, { sdlog: 0 }), Infinity],
  [() => c.dunif(1, { max: Infinity }), 0],
  [() => c.qunif(0.3, { min: -Infinity }), -Infinity],
  [() => c.pt(40, 10, { ncp: Infinity }), 0],
  [() => c.pt(-40, 10, { ncp: -Infinity }), 1],
  [() => c.rt(1, 10, { ncp: -Infinity })[0], -Infinity],
  [() => c.qcauchy(0.1, { location: 4, scale: 0 }), 4],
  [() => c.pweibull(2, Infinity), 1],
])("%s is the limit, with no warning", (compute, want) => {
  expect([compute(), warnings]).toEqual([want, []]);
});

// Each of these laws has a point at 0, the low end of its range. The last number is the probability of that point.
test.each([
  ["beta", [0, 3], {}, 1],
  ["beta", [3, Infinity], {}, 1],
  ["beta", [0, 0], {}, 0.5],
  ["beta", [0, 3], { ncp: 0 }, 1],
  ["beta", [3, Infinity], { ncp: 2 }, 1],
  ["gamma", [0], {}, 1],
  ["gamma", [2], { scale: 0 }, 1],
  ["gamma", [2], { rate: Infinity }, 1],
  ["chisq", [0], {}, 1],
  ["chisq", [0], { ncp: 0 }, 1],
  ["exp", [], { rate: Infinity }, 1],
  ["weibull", [2], { scale: 0 }, 1],
  ["lnorm", [], { meanlog: -Infinity }, 1],
  ["lnorm", [], { sdlog: Infinity }, 0.5],
  ["unif", [], { min: 0, max: 0 }, 1],
  ["norm", [], { sd: 0 }, 1],
])("the cdf of %s(%j, %o) includes its point at 0", (stem, args, options, mass) => {
  const [p, r] = ["p", "r"].map((letter) => Reflect.get(c, letter + stem));
  const cdf = (x, more = {}) => p(x, ...args, { ...options, ...more });
  expect([cdf(-5e-324), cdf(0), cdf(-0), cdf(0, { lowerTail: false })]).toEqual([0, mass, mass, 1 - mass]);
  expect([cdf(0, { logP: true }), ...cdf([0, 0])]).toEqual([Math.log(mass), mass, mass]);
  const draws = r(400, ...args, { ...options, rng: createRng(1) });
  expect(draws.filter((x) => x <= 0).length / 400).toBeCloseTo(mass, 1);
  expect(warnings).toEqual([]);
});

test("a simulation passes through degenerate parameters", () => {
  expect(c.rnorm(3, { mean: 5, sd: [1, 0, 2] })[1]).toBe(5);
  expect([...c.runif(2, { min: 3, max: 3 })]).toEqual([3, 3]);
  expect(warnings).toEqual([]);
});

test("beyond the edge there is still no answer, and objects refuse the edge too", () => {
  expect([c.pnorm(1, { sd: -1 }), c.pnorm(1, { mean: NaN, sd: 0 }), c.pt(1, 0)]).toEqual([NaN, NaN, NaN]);
  expect(warnings).toHaveLength(3);
  expect(() => new c.Normal({ sd: 0 })).toThrow(DomainError);
});

test("there is no limit that depends on the path, nor any answer between a stated limit and infinity", () => {
  expect([c.punif(0, { min: -Infinity, max: Infinity }), c.pt(1, 10, { ncp: 1e6 })]).toEqual([NaN, NaN]);
  expect(warnings[1]).toMatch(/ncp must be .*100000/);
});

test("the number of draws may come from arithmetic", () => {
  expect([0.07 * 100, 0.29 * 100, 101 / 2].map((n) => c.rnorm(n).length)).toEqual([7, 29, 50]);
});

test("nothing overflows on the way to a finite answer", () => {
  // 1e308 (z - 1), with the published z = 2.3263478740408408 for p = 0.99.
  expect(new c.Normal({ mean: -1e308, sd: 1e308 }).quantile(0.99) / 1.3263478740408408e308).toBeCloseTo(1, 14);
  // P[X <= 1] is (1e-310)^0.001 / Γ(1.001) = 0.490.
  const draws = new c.Gamma({ shape: 1e-3, rate: 1e-310 }).sampleMany(4000, createRng(1));
  expect(draws.some(Number.isNaN)).toBe(false);
  expect(draws.filter((x) => x <= 1).length / 4000).toBeCloseTo(0.49, 1);
});

test("an inverse chi-squared is rebuilt from its params", () => {
  const d = new c.InverseChiSquared({ df: 49 });
  const again = new c.InverseChiSquared(d.params);
  expect([again.hasDefaultScale, again.cdf(8e-4), again.params]).toEqual([
    true,
    d.cdf(8e-4),
    { df: 49, scale: 1 / 49 },
  ]);
});

test("a rate of -0 has the limit of a rate of 0", () => {
  expect(c.pexp(2, { rate: -0 })).toBe(0);
  expect(c.pgamma([2, 2], 3, { rate: [-0, 0] })).toEqual(Float64Array.of(0, 0));
});
