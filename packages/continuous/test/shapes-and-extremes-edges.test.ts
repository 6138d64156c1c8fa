import * as c from "@dist/continuous";
import { createRng, DomainError } from "@dist/core";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

const SHAPED = Object.entries({
  GeneralizedExtremeValue: c.GeneralizedExtremeValue,
  GeneralizedPareto: c.GeneralizedPareto,
});

test("a logistic log density stays finite far out", () => {
  expect(c.dlogis([-800, 800], { log: true })).toEqual(Float64Array.of(-800, -800));
});

test("symmetric laws have their median exactly at the location", () => {
  expect([c.qlogis(0.5), c.qlaplace(0.5), c.qskewnorm(0.5), c.qllogis(0.5, 3) - 1].map(Math.abs)).toEqual([0, 0, 0, 0]);
});

test("a parameter that is named like a method is in params, and the method still works", () => {
  const triangular = new c.Triangular({ min: 0, mode: 1, max: 4 });
  expect([triangular.mode(), triangular.params.mode, triangular.max]).toEqual([1, 1, 4]);
  const wald = new c.InverseGaussian({ mean: 2, shape: 5 });
  expect([wald.mean(), wald.params.mean, wald.shape]).toEqual([2, 2, 5]);
});

test("a triangular mode may be at an end, but not beyond", () => {
  expect([c.dtriang(0, 0, 0, 4), c.dtriang(4, 0, 0, 4), c.dtriang(4, 0, 4, 4)]).toEqual([0.5, 0, 0.5]);
  expect(() => new c.Triangular({ min: 0, mode: 5, max: 4 })).toThrow("mode must be in [0, 4], but is 5");
  expect(() => new c.Triangular({ min: 1, mode: 1, max: 1 })).toThrow("max must be above 1");
});

test("a short interval keeps its digits with a corner just inside it", () => {
  const [before, after] = [2 ** -14, 2 ** -5];
  const laplace = new c.Laplace({ location: 1 }).probability(1 - before, 1 + after);
  expect(laplace).toBeWithinEps(-(Math.expm1(-before) + Math.expm1(-after)) / 2, 8);
  const triangular = new c.Triangular({ min: 0, mode: 1, max: 2 }).probability(1 - before, 1 + after);
  expect(triangular).toBeWithinEps(before + after - (before * before + after * after) / 2, 8);
});

test.each([
  ["mean", 1],
  ["variance", 2],
  ["skewness", 3],
  ["kurtosis", 4],
])("the %s ends where the tail falls as the power %i", (moment, order) => {
  const laws = (power) => [
    new c.Pareto({ shape: power }),
    new c.LogLogistic({ shape: power }),
    new c.GeneralizedPareto({ shape: 1 / power }),
    new c.GeneralizedExtremeValue({ shape: 1 / power }),
  ];
  for (const law of laws(order)) expect(() => law[moment](), law.name).toThrow(DomainError);
  for (const law of laws(order + 1e-12)) expect(law[moment](), law.name).toBeGreaterThan(1e10);
});

test.each(SHAPED)("%s has the right density at its finite end", (_, Law) => {
  const atEnd = (shape) => new Law({ scale: 2, shape }).pdf(-2 / shape);
  expect([-0.5, -1, -2].map(atEnd)).toEqual([0, 0.5, Infinity]);
});

test.each(SHAPED)("%s cuts off no probability at its end", (name, Law) => {
  // The double nearest to 1/3 lies below it, by 2^-54 of itself.
  const law = new Law({ shape: -3 });
  expect(law.support()[1]).toBe(1 / 3 + 2 ** -54);
  const hazard = 2 ** -18;
  expect(law.sf(1 / 3)).toBeWithinEps(name === "GeneralizedPareto" ? hazard : -Math.expm1(-hazard), 4);
  expect([law.pdf(law.support()[1]), law.sf(law.support()[1])]).toEqual([Infinity, 0]);
});

test("densities at 0 are their limits", () => {
  expect(c.dllogis(0, [0.5, 1, 2], { scale: 4 })).toEqual(Float64Array.of(Infinity, 0.25, 0));
  expect([c.drayleigh(0), c.dinvgauss(0, 1, 1)]).toEqual([0, 0]);
});

test.each([
  [new c.Logistic({ scale: 4 }), 0.25],
  [new c.Laplace({ scale: 4 }), 0.25],
  [new c.Pareto({ shape: 2 }), 0],
  [new c.LogLogistic({ shape: 2 }), 0],
  [new c.Rayleigh(), Infinity],
  [new c.GeneralizedPareto({ scale: 4 }), 0.25],
  [new c.GeneralizedPareto({ shape: 0.5 }), 0],
  [new c.GeneralizedExtremeValue({ scale: 4 }), 0.25],
  [new c.GeneralizedExtremeValue({ shape: 0.5 }), 0],
  [new c.InverseGaussian({ mean: 2, shape: 2 }), 0.25],
  [new c.SkewNormal({ shape: -2 }), Infinity],
])("the hazard of $name at infinity is its limit", (law, limit) => {
  expect(law.hazard(Infinity)).toBe(limit);
});

test("R's functions answer for laws that have shrunk to a point", () => {
  const points = [
    c.qlogis(0.3, { location: 2, scale: 0 }),
    c.qlaplace(0.3, { location: 2, scale: 0 }),
    c.qgev(0.3, { location: 2, scale: 0, shape: 1 }),
    c.qgpd(0.3, { location: 2, scale: 0, shape: 1 }),
    c.qskewnorm(0.3, { location: 2, scale: 0, shape: 1 }),
    c.qpareto(0.3, Infinity, { scale: 2 }),
    c.qllogis(0.3, Infinity, { scale: 2 }),
    c.qinvgauss(0.3, 2, Infinity),
    c.qtriang(0.3, 2, 2, 2),
    c.qrayleigh(0.3, { scale: 0 }) + 2,
  ];
  expect(points).toEqual(points.map(() => 2));
});

// Half a percent of these laws lies in the last double, where the suite's test of fit cannot say how a draw should round.
test.each([
  ["GeneralizedPareto", c.GeneralizedPareto, (p) => (1 - (1 - p) ** 7) / 7],
  ["GeneralizedExtremeValue", c.GeneralizedExtremeValue, (p) => (1 - (-Math.log(p)) ** 7) / 7],
])("%s draws follow their law right up to a pole at the end", (_, Family, quantile) => {
  const count = 40_000;
  const draws = new Family({ shape: -7 }).sampleMany(count, createRng(1));
  expect(draws.every((x) => x <= 1 / 7)).toBe(true);
  for (const p of [0.01, 0.3, 0.7, 0.9, 0.98]) {
    const share = draws.filter((x) => x <= quantile(p)).length / count;
    expect(Math.abs(share - p)).toBeLessThan(4.5 * Math.sqrt((p * (1 - p)) / count));
  }
});
