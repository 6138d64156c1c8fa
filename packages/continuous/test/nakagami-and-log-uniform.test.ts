import * as c from "@dist/continuous";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

test("Nakagami's density at 0 depends on the shape, and is the half-normal's at 1/2", () => {
  expect([0.4, 0.6].map((shape) => c.dnakagami(0, shape))).toEqual([Infinity, 0]);
  const { value, x, spread } = c.pdfGradient(new c.Nakagami({ shape: 0.5, spread: 4 }), 0);
  expect(value).toBeWithinEps(1 / Math.sqrt(2 * Math.PI), 2);
  expect([x, spread]).toEqual([0, -value / 8]);
  // At a shape of 1 the density starts as 2 x / spread.
  expect(c.pdfGradient(new c.Nakagami({ shape: 1, spread: 4 }), 0).x).toBe(0.5);
});

test("Nakagami's law holds where x² leaves the doubles", () => {
  // At a shape of 1, the upper tail is exp(-x² / spread).
  const rayleigh = new c.Nakagami({ shape: 1 });
  expect(rayleigh.logcdf(2 ** -1000)).toBeWithinEps(-2000 * Math.LN2, 2);
  expect(rayleigh.hazard(2 ** 1000)).toBeWithinEps(2 ** 1001, 2);
  expect(c.logsfGradient(rayleigh, 2 ** 1000).x).toBeWithinEps(-(2 ** 1001), 4);
  expect(c.logpdfGradient(rayleigh, 1.3e154).x).toBeWithinEps(-2.6e154, 4);
  expect(new c.Nakagami({ shape: 1, spread: 2 ** 1020 }).logsf(2 ** 520)).toBeWithinEps(-(2 ** 20), 2);
});

test("Nakagami's highest quantiles fall as the shape grows", () => {
  const { shape, spread } = c.quantileGradient(new c.Nakagami({ shape: 2 }), 1);
  expect([shape, spread]).toEqual([-Infinity, Infinity]);
});

test("a log-uniform needs 0 < min < max", () => {
  expect(() => new c.LogUniform({ min: 0, max: 1 })).toThrow("min");
  expect(() => new c.LogUniform({ min: 2, max: 2 })).toThrow("max");
});

test("R's functions give the limiting laws at the edges of the domains", () => {
  expect([c.qnakagami(0.3, Infinity, { spread: 9 }), c.qnakagami(0.3, 0), c.qnakagami(0.3, 2, { spread: 0 })]).toEqual([
    3, 0, 0,
  ]);
  expect([c.qlunif(0.3, 2, 2), c.qlunif(0.3, 0, 2), c.qlunif(0.3, 2, Infinity)]).toEqual([2, 0, Infinity]);
});
