import { Beta, dbeta, df, FisherF, Normal, pbeta, pf, pt, qbeta, qf, qt, rbeta, StudentT } from "@dist/continuous";
import { createRng, DomainError } from "@dist/core";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

test("the density at an end depends on that end's shape", () => {
  expect([0.5, 1, 2].map((alpha) => new Beta({ alpha, beta: 4 }).pdf(0))).toEqual([Infinity, 4, 0]);
  expect([0.5, 1, 2].map((beta) => new Beta({ alpha: 3, beta }).pdf(1))).toEqual([Infinity, 3, 0]);
  expect([1, 2, 3].map((df1) => df(0, df1, 7))).toEqual([Infinity, 1, 0]);
  expect([dbeta(0.3, 1, 1), dbeta(0.3, 1, 1, { log: true })]).toEqual([1, 0]);
});

test("the F log density keeps its digits where it starts from 0", () => {
  // With df1 = 2 it is -(1 + df2/2) log(1 + 2x/df2).
  expect(df(1e-100, 2, 8, { log: true })).toBeWithinEps(-1.25e-100, 6);
  expect(df(1e-9, 2, 8, { log: true })).toBeWithinEps(-5 * Math.log1p(2.5e-10), 6);
});

test("infinite df give the limits", () => {
  expect(pt(-7, Infinity)).toBe(new Normal().cdf(-7));
  expect(pt(-30, Number.MAX_VALUE)).toBeWithinEps(new Normal().cdf(-30), 6);
  expect(pf(3, 2, Infinity, { lowerTail: false })).toBeWithinEps(Math.exp(-3), 6);
  expect(qf(Math.exp(-4), Infinity, 2)).toBeWithinEps(0.25, 6);
  expect(() => new FisherF({ df1: Infinity, df2: Infinity })).toThrow("df1 or df2 must be finite");
});

test("t quantiles beside the median keep their relative accuracy", () => {
  // The density at 0 is 3/8 for df = 4.
  expect(qt(0.5 + 2 ** -40, 4)).toBeWithinEps(2 ** -40 / 0.375, 6);
  expect([1, 2, 4.5].map((dof) => qt(0.5, dof))).toEqual([0, 0, 0]);
});

test("a tail stays right at a subnormal shape", () => {
  // As a goes to 0, Q(a, 1, x) = 1 - xᵃ goes to -a log x.
  expect(new Beta({ alpha: 5e-324, beta: 1 }).logsf(0.25)).toBeWithinEps(Math.log(5e-324) + Math.log(Math.log(4)), 6);
});

test("entropies do not cancel at extreme parameters", () => {
  const normalEntropy = (variance) => 0.5 * Math.log(2 * Math.PI * Math.E * variance);
  expect(new StudentT({ df: 1e18 }).entropy()).toBeWithinEps(normalEntropy(1), 6);
  expect(new Beta({ alpha: 1e20, beta: 1e20 }).entropy()).toBeWithinEps(normalEntropy(1 / 8e20), 6);
  expect(new FisherF({ df1: 1e20, df2: 1e20 }).entropy()).toBeWithinEps(normalEntropy(4e-20), 6);
  // log F tends to a Laplace variable of scale 2/df, whose mean is 0.
  expect(new FisherF({ df1: 1e-20, df2: 1e-20 }).entropy()).toBeWithinEps(1 + Math.log(4e20), 6);
});

test("errors name the caller's parameter", () => {
  expect(() => new Beta({ alpha: 0, beta: 1 })).toThrow("Beta: alpha must be positive");
  expect(() => new Beta({ alpha: 0.5, beta: 2 }).mode()).toThrow(DomainError);
  expect(() => new StudentT({ df: 2 }).variance()).toThrow("df must be above 2");
  expect(() => new FisherF({ df1: 3, df2: 6 }).skewness()).toThrow("df2 must be above 6");
  expect(() => new FisherF({ df1: Infinity, df2: 6 }).skewness()).toThrow("df2 must be above 6");
  expect(() => new FisherF({ df1: 1, df2: Infinity }).mode()).toThrow("df1 must be at least 2");
});

test("recycled shapes give what single calls give", () => {
  const shapes = [0.3, 40, 40, 2e5];
  expect([...pbeta(0.4, shapes, [50, 60])]).toEqual(shapes.map((shape, i) => pbeta(0.4, shape, 50 + 10 * (i % 2))));
});

test("tiny shapes draw each end in proportion", () => {
  const draws = rbeta(20_000, 1e-310, 3e-310, { rng: createRng(1) });
  expect(new Set(draws)).toEqual(new Set([0, 1]));
  expect(draws.reduce((sum, x) => sum + x) / draws.length).toBeCloseTo(0.25, 1);
});

test("quantiles that lie far beyond the doubles are 0 or Infinity at every level", () => {
  // The cdf starts as (1 + a) xᵃ, so these levels sweep the log odds at which the search stops.
  const d = new Beta({ alpha: 0.001, beta: 2 });
  for (let t = -4002; t < -3998; t += 0.01) expect(d.quantile(1.001 * Math.exp(0.001 * t))).toBe(0);
  expect(qf(-295.338, 1.184043388574e11, 0.148602481270414, { lowerTail: false, logP: true })).toBe(Infinity);
});

test("quantiles are found for huge logarithms and subnormal shapes", () => {
  expect(qbeta(-1.0962980993194914e31, 1.3169182270519378e28, 6430830932.710532, { logP: true })).toBe(0);
  // At this size the logarithm of the tail is b log(1 - x).
  const [beta, logQ] = [5.477053272719253e300, -6.516110168963273e291];
  expect(new Beta({ alpha: 4.429361294764198e-294, beta }).isfLog(logQ)).toBeWithinEps(-Math.expm1(logQ / beta), 6);
  // The tail is a E₁(b x).
  expect(new Beta({ alpha: 5e-324, beta: 1e267 }).isfLog(-27930)).toBeWithinEps(2.717534982569762e-263, 6);
});

test.each([1e290, 1e295, 1e300, Number.MAX_VALUE])("an F with df %d keeps the digits of its limit", (huge) => {
  expect(pf(0.456, 4570, huge)).toBeWithinEps(pf(0.456, 4570, Infinity), 6);
  expect(df(2.19, huge, 4570)).toBeWithinEps(df(2.19, Infinity, 4570), 6);
  expect(pf(0.002, 164, huge)).toBeWithinEps(pf(0.002, 164, Infinity), 6);
});

test.each([0.001, 0.1, 7.3, 1e9])("equal shapes of %d have their median exactly in the middle", (shape) => {
  expect([new Beta({ alpha: shape, beta: shape }).median(), new FisherF({ df1: shape, df2: shape }).median()]).toEqual([
    0.5, 1,
  ]);
});

test("the logarithm of a far tail is found where the first shape is too large to subtract from", () => {
  const d = new FisherF({ df1: 68940350947978150, df2: 7970148800908.124 });
  // The power series of DLMF 8.17.8, at 300 bits.
  expect(d.logcdf(1.0730842052997373e-20)).toBeWithinEps(-1.272456445308476e18, 4);
  expect(d.logcdf(Float64Array.from({ length: 200 }, (_, i) => 1e-20 * (1 + i / 200))).every(Number.isFinite)).toBe(
    true,
  );
});
