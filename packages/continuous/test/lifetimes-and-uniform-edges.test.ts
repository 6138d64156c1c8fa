import { dexp, dlnorm, dunif, dweibull, LogNormal, punif, qexp, Uniform, Weibull } from "@dist/continuous";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

test("the R functions have R's defaults", () => {
  expect(dexp(2)).toBeWithinEps(Math.exp(-2), 6);
  expect(qexp(0.5, { rate: 4 })).toBeWithinEps(Math.LN2 / 4, 6);
  expect(dlnorm(1)).toBeWithinEps(1 / Math.sqrt(2 * Math.PI), 6);
  expect(dweibull(1, 3)).toBeWithinEps(3 / Math.E, 6);
  expect([dunif(0.3), dunif(2), punif(0.3), punif(2, { max: 8 })]).toEqual([1, 0, 0.3, 0.25]);
});

test("the Weibull density at zero depends on the shape", () => {
  expect([0.5, 1, 2].map((shape) => dweibull(0, shape, { scale: 4 }))).toEqual([Infinity, 0.25, 0]);
});

test("Weibull moments reach those of the Gumbel limit", () => {
  const d = new Weibull({ shape: 1e20 });
  const zeta3 = 1.2020569031595942;
  expect(d.standardDeviation()).toBeWithinEps(Math.PI / Math.sqrt(6) / 1e20, 6);
  expect(d.skewness()).toBeWithinEps((-12 * Math.sqrt(6) * zeta3) / Math.PI ** 3, 6);
  expect(d.kurtosisExcess()).toBeWithinEps(2.4, 6);
});

test("a narrow log-normal keeps its moments", () => {
  const d = new LogNormal({ sdlog: 1e-200 });
  expect([d.mean(), d.standardDeviation(), d.skewness()]).toEqual([1, 1e-200, 3e-200]);
});

test("a uniform needs min below max, and its width may overflow", () => {
  expect(() => new Uniform({ min: 2, max: 2 })).toThrow("max must be above 2");
  const d = new Uniform({ min: -1e308, max: 1e308 });
  expect([d.cdf(0), d.quantile(0.75), d.mean()]).toEqual([0.5, 5e307, 0]);
});
