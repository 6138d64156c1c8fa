import * as c from "@dist/continuous";
import { createRng, DomainError } from "@dist/core";
import { erf, erfc } from "@dist/special-functions";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

test("the normal, Cauchy and Lévy laws are at their places", () => {
  for (const x of [-30, -1, 0.25, 7]) {
    expect(c.pstable(x, 2, { beta: 0.5 })).toBeWithinEps(erfc(-x / 2) / 2, 4);
    expect(c.dstable(x, 1, { scale: 2 })).toBeWithinEps(2 / (Math.PI * (4 + x * x)), 4);
  }
  for (const root of [16, 4, 1, 2 ** -10, 2 ** -40, 2 ** -300]) {
    const x = 0.5 / (root * root);
    expect(c.pstable(x, 0.5, { beta: 1 })).toBeWithinEps(erfc(root), 8);
    expect(c.pstable(-x, 0.5, { beta: -1 })).toBeWithinEps(erf(root), 8);
    const density = Math.exp(-root * root) / Math.sqrt(2 * Math.PI * x) / x;
    expect(c.dstable(x, 0.5, { beta: 1 })).toBeWithinEps(density, 8);
  }
  const levy = new c.Stable({ alpha: 0.5, beta: 1 });
  expect([...levy.support(), levy.pdf(0), levy.cdf(0)]).toEqual([0, Infinity, 0, 0]);
  expect(levy.mode()).toBeWithinEps(1 / 3, 16);
  expect(levy.entropy()).toBeWithinEps((1 + 3 * 0.5772156649015329 + Math.log(16 * Math.PI)) / 2, 16);
});

// These are the values of Boost.Math 1.91 at x = 1, for a location of 2 and a scale of 3.
test.each([
  ["landau", 1, 1, 0.07138620819009625, 0.0890256908620023],
  ["holtsmark", 1.5, 0, 0.09195363557568322, 0.4055057289019379],
  ["mapairy", 1.5, 1, 0.07707261327589408, 0.5951464142223294],
  ["saspoint5", 0.5, 0, 0.07993336761951418, 0.3649512660912757],
])("Boost's %s has the alpha %d and the beta %d", (_, alpha, beta, pdf, cdf) => {
  const law = new c.Stable({ alpha, beta, location: 2, scale: 3 });
  expect(law.pdf(1)).toBeWithinEps(pdf, 8);
  expect(law.cdf(1)).toBeWithinEps(cdf, 8);
});

test("next to Cauchy's law, where the integrand is a step, the values are Cauchy's", () => {
  const neighbours = [{ alpha: 1 + 2 ** -52 }, { alpha: 1 - 2 ** -53 }, { alpha: 1, beta: 1e-18 }];
  for (const law of neighbours.map((params) => new c.Stable(params))) {
    for (const x of [-9, -1, 0, 1e-9, 0.3]) {
      expect(law.pdf(x)).toBeWithinEps(1 / (Math.PI * (1 + x * x)), 8);
      expect(law.cdf(x)).toBeWithinEps(Math.atan2(1, -x) / Math.PI, 8);
    }
  }
});

test("draws next to an alpha of 1 follow the cdf, though the law lies 1e11 scales from its location", () => {
  const alpha = 1 + 2 ** -38;
  const law = new c.Stable({ alpha, beta: 0.5, location: 2 ** 38 / Math.PI });
  const levels = law.cdf(law.sampleMany(500, createRng(1)).sort());
  expect(Math.max(...levels.map((p, i) => Math.abs(p - i / 500)))).toBeLessThan(0.08);
});

test("a heavy tail keeps its logarithm where the standardized point overflows", () => {
  // The tail is Γ(α) sin(πα/2) / (π z^α), which is 1 / (√(8π) z^1.5) here.
  const logTail = c.pstable(-1e300, 1.5, { scale: 1e-300, logP: true });
  expect(logTail).toBeWithinEps(-900 * Math.LN10 - Math.log(8 * Math.PI) / 2, 4);
});

test("no value depends on the points that came before", () => {
  const xs = [-40, -2, 0.1, 3, 1e5];
  const forwards = c.dstable(xs, 1.01, { beta: 0.01 });
  c.dstable(0, 1.2);
  expect(c.dstable(xs.reverse(), 1.01, { beta: 0.01 }).reverse()).toEqual(forwards);
});

test("parameters out of range, and moments that do not exist, are refused", () => {
  expect(() => new c.Stable({ alpha: 0.09 })).toThrow(/alpha.*0\.1/);
  expect(() => new c.Stable({ alpha: 1, beta: 1.5 })).toThrow(/beta/);
  expect(() => new c.Stable({ alpha: 1, beta: 1 }).mean()).toThrow(DomainError);
  expect(() => new c.Stable({ alpha: 1.9 }).variance()).toThrow(/alpha must be 2/);
});
