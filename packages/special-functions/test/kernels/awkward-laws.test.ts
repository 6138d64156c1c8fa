/** Laws from two formulas that have a valley, a spike, several peaks, or a tail that underflows too soon. */
import { ConvergenceError } from "@dist/core";
import * as k from "@dist/special-functions/kernels";
import { expect, test } from "vitest";

/** A mixture of normal laws, each given as [weight, mean, sd]. */
class Normals extends k.NumericLaw {
  constructor(...parts) {
    super();
    this.parts = parts;
  }

  average(x, term) {
    const terms = this.parts.map(([weight, mean, sd]) => term(k.standardize(x, mean, sd), sd).times(weight));
    return terms.reduce((sum, next) => sum.plus(next));
  }

  density(x) {
    return this.average(x, (z, sd) => k.normalDensityAt(z).over(sd));
  }

  smallerTail(x) {
    const [below, above] = [false, true].map((upper) => this.average(x, (z) => k.normalTailAt(z).on(upper)));
    return below.value() < 0.5 ? new k.Tail(false, below) : new k.Tail(true, above);
  }
}

test.each([1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9])("a quantile %s from the level of a valley stays there", (gap) => {
  for (const [weight, left, right] of [
    [0.5, -10, 10],
    [0.25, 0, 20],
    [0.25, -3, 11],
  ]) {
    const law = new Normals([weight, left, 1], [1 - weight, right, 1]);
    for (const p of [weight - gap, weight + gap]) {
      const x = p < 0.5 ? law.inverse(p, false) : law.inverse(1 - p, true);
      expect(Math.abs(law.tail(x, false) - p)).toBeLessThan(4 * Number.EPSILON);
    }
  }
});

test.each([1e-2, 1e-3, 1e-5, 1e-7])("moments count a spike of width %s at the centre", (sd) => {
  for (const mean of [0, 3]) {
    const law = new Normals([0.5, mean, 1], [0.5, mean, sd]);
    const variance = (1 + sd ** 2) / 2;
    expect(law.variance()).toBeCloseTo(variance, 14);
    expect(law.kurtosisExcess()).toBeCloseTo((3 * (1 + sd ** 4)) / 2 / variance ** 2 - 3, 13);
  }
});

test.each([
  ["the narrower of two peaks", [0.91, 0, 1], [0.09, 40, 0.098]],
  ["the wider of two peaks", [0.91, 0, 1], [0.09, 40, 0.099], 0],
  ["a spike between the landmarks", [0.999, 0, 1], [0.001, 0.75, 1e-6]],
  ["a spike in a tail", [0.9999, 0, 1], [0.0001, -3.1, 1e-6]],
])("the mode is at %s", (_, wide, narrow, mode = narrow[1]) => {
  expect(new Normals(wide, narrow).mode()).toBeCloseTo(mode, 11);
});

test("a moment throws if the tail underflows while it still counts", () => {
  const lomax = (a) =>
    Object.assign(new k.NumericLaw(0), {
      density: (x) => k.scaled(a * (1 + x) ** (-a - 1)),
      smallerTail: (x) =>
        x < 0.3
          ? new k.Tail(false, k.scaled(-Math.expm1(-a * Math.log1p(x))))
          : new k.Tail(true, k.scaled((1 + x) ** -a)),
    });
  expect(() => lomax(2.05).variance()).toThrow(ConvergenceError);
  expect(lomax(3).variance()).toBeCloseTo(0.75, 14);
});
