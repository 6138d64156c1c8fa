/** Figures that are no closed form come from mpmath at 100 bits or more. */
import "@dist/testing/vitest";
import { Beta, Cauchy, Gamma, Normal, Uniform } from "@dist/continuous";
import { DomainError } from "@dist/core";
import { Binomial, Poisson } from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";
import { describe, expect, test } from "vitest";

const normal = (mean = 0, sd = 1) => new Normal({ mean, sd });
const poisson = (mean) => new Poisson({ mean });
const gapped = (weights?) => mixture([new Uniform(), new Uniform({ min: 2, max: 3 })], weights);

describe("quantiles", () => {
  test.each([
    [0.5, 0.5],
    [0.1, 0.9],
    [0.8, 0.2],
    [0.9, 0.1],
  ])("the level of a gap, %d, gives its low end", (first, second) => {
    const law = gapped([first, second]);
    expect([law.quantile(first), law.isf(second)]).toEqual([1, 1]);
    expect(law.quantile(first + 1e-15)).toBeGreaterThanOrEqual(2);
  });

  test("far tails place one where the cdf is flat", () => {
    expect(mixture([normal(), normal(1000, 3)]).median()).toBeWithinEps(250, 2);
    expect(mixture([normal(), normal(1000)], [0.9999, 0.0001]).isf(1e-6)).toBeWithinEps(1002.3263478740408, 2);
  });
});

describe("at a join, only the higher side counts", () => {
  const uniform = (min, max) => new Uniform({ min, max });

  test("in the density and the hazard", () => {
    const even = mixture([uniform(0, 1), uniform(1, 2)]);
    expect([even.pdf(1), ...even.pdf([1]), even.logpdf(1), even.hazard(1)]).toEqual([0.5, 0.5, -Math.LN2, 1]);
    expect(mixture([uniform(0, 1), uniform(1, 2)], [1, 3]).pdf(1)).toBe(0.75);
    expect(mixture([uniform(0, 1), uniform(1, 2), uniform(0, 2)], [2, 1, 1]).pdf(1)).toBe(0.625);
    expect([affine(even, { shift: 0.1, scale: -2 }).pdf(-1.9), truncate(even, { low: 0.5 }).pdf(1)]).toEqual([
      0.25,
      2 / 3,
    ]);
  });

  test("in the mode, which is the very point where a smooth peak was cut", () => {
    const [left, right] = [truncate(normal(3), { high: 3 }), truncate(normal(3, 2), { low: 3 })];
    const halves = [truncate(normal(), { high: 0 }), truncate(normal(), { low: 0 })];
    expect([mixture(halves).mode(), mixture(halves, [2, 1]).mode(), mixture(halves, [1, 2]).mode()]).toEqual([0, 0, 0]);
    expect([mixture([left, right], [1, 2]).mode(), mixture([left, normal(500, 9)]).mode()]).toEqual([3, 3]);
  });

  test("in a hazard whose tail underflows", () => {
    const law = mixture([uniform(-1, 0), uniform(0, 1), uniform(1, 2)], [1, 1e-305, 2e-305]);
    expect(law.hazard(1)).toBeWithinEps(1, 4);
  });

  test("in the mode", () => {
    expect(mixture([uniform(0, 1), uniform(1, 2), uniform(5, 6)], [3, 3, 4]).mode()).toBe(5);
  });

  test("but masses at one count add up", () => {
    const halves = [{ high: 1 }, { low: 1, high: 2 }].map((bounds) => truncate(poisson(1), bounds));
    expect(mixture(halves).pmf(1)).toBeWithinEps(1 / 4 + 1 / 3, 2);
  });
});

test("rounding down in a gap gives the last count before it, however little mass that has", () => {
  const law = mixture([new Binomial({ trials: 100, p: 0.5 }), affine(poisson(0), { shift: 1e12 })], [1, 9]);
  expect([law.quantile(0.3), truncate(law, { low: 40 }).quantile(0.3)]).toEqual([100, 100]);
  expect(affine(law, { scale: -1 }, { discreteQuantile: "down" }).quantile(0.8999)).toBe(-1e12);
});

describe("the mode of many components", () => {
  const row = (gap) => Array.from({ length: 501 }, (_, i) => normal(gap * i));

  test("is the centre of a symmetric hump", () => {
    const weights = row(0).map((_, i) => Math.exp(-(((i - 250) / 50) ** 2)));
    expect(mixture(row(0.02), weights).mode()).toBeCloseTo(5, 13);
  });

  test("is the first of equal peaks, or one that is higher by a hair", () => {
    expect(mixture(row(30)).mode()).toBeCloseTo(0, 14);
    expect(
      mixture(
        row(30),
        row(0).map((_, i) => (i === 321 ? 1 + 1e-13 : 1)),
      ).mode(),
    ).toBeWithinEps(9630, 2);
  });

  test("is a spike or a pole among them", () => {
    expect(mixture([...row(0.02), normal(0.3, 1e-9)]).mode()).toBeWithinEps(0.3, 2);
    expect(mixture([...row(0.02), new Gamma({ shape: 0.999 })]).mode()).toBe(0);
  });
});

test.each([0.05, 0.5, 0.9])("a quantile keeps its digits beside a pole of shape %d inside the support", (shape) => {
  for (const scale of [1, -1]) {
    const model = mixture([new Uniform(), affine(new Gamma({ shape }), { shift: 0.5, scale })]);
    for (const steps of [8, 93, 140, 210, 473, 1065, 1e5]) {
      // Only the uniform has probability on this side of the pole.
      const gap = scale * steps * 2 ** -53;
      expect(model.quantile(0.5 - scale / 4 - gap)).toBeWithinEps(0.5 - 2 * gap, 2);
    }
  }
});

describe("a narrow spike", () => {
  test("shows in probability", () => {
    const spiked = mixture([normal(), normal(0.3, 1e-9)], [1, 1e-10]);
    expect(spiked.probability(0.29, 0.32)).toBeWithinEps(0.011423953623300303, 4);
    expect(truncate(spiked, { low: 0.29, high: 0.32 }).probability(0.3 - 1e-7, 0.3 + 1e-7)).toBeGreaterThan(6.68e-6);
  });

  test("shows in a long array, and is the mode", () => {
    const spiked = mixture([normal(), normal(0.3, 1e-9)], [1, 1e-8]);
    const xs = Float64Array.from({ length: 20_000 }, (_, i) => (i === 7 ? 0.3 : i / 20_001));
    expect(spiked.pdf(xs)[7]).toBeWithinEps((Math.exp(-0.045) + 10) / Math.sqrt(2 * Math.PI) / (1 + 1e-8), 4);
    expect(spiked.mode()).toBeWithinEps(0.3, 2);
  });
});

describe("summaries", () => {
  test("the mode is the highest of the peaks", () => {
    expect(mixture([normal(), normal(1.5, 0.5)], [1, 2]).mode()).toBeWithinEps(1.4687210763527645, 16);
    expect(mixture([normal(), normal(5)], [1, 1.001]).mode()).toBeWithinEps(4.999981383685343, 16);
    expect(mixture([new Uniform({ max: 2 }), new Uniform({ min: 1, max: 3 })]).mode()).toBe(1);
    expect(mixture([normal(3), new Gamma({ shape: 0.5 })], [1, 1e-9]).mode()).toBe(0);
    expect(mixture([poisson(1e9), poisson(2.5)]).mode()).toBe(2);
  });

  test("the entropy holds for overlaps, gaps and poles", () => {
    expect(mixture([normal(), normal(1.5, 0.5)], [1, 2]).entropy()).toBeWithinEps(1.2924417923585743, 8);
    expect(gapped().entropy()).toBeWithinEps(Math.LN2, 2);
    const withPole = mixture([new Gamma({ shape: 0.5 }), new Gamma({ shape: 1, scale: 3 })]);
    expect(withPole.entropy()).toBeWithinEps(1.3372051336671023, 8);
  });

  test("the entropy holds where components share a pole away from 0", () => {
    // Equal parts have the entropy of one: 1 - 1/a - log a for Beta(a, 1), and its mirror image.
    for (const part of [
      new Beta({ alpha: 1, beta: 0.5 }),
      affine(new Beta({ alpha: 0.5, beta: 1 }), { shift: 0.137 }),
    ]) {
      expect(mixture([part, part], [1, 2]).entropy()).toBeCloseTo(Math.LN2 - 1, 14);
    }
  });

  test("the rounding of large means does not reach the variance", () => {
    const tails = mixture([100, 100.01].map((low) => truncate(normal(), { low })));
    expect(tails.variance()).toBeWithinEps(0.00012492506717661945, 8);
    expect(mixture([normal(1e15), normal(1e15 + 2), normal(1e15 + 4)]).variance()).toBeWithinEps(11 / 3, 2);
  });

  test("a moment that a component lacks does not exist, unless its weight is 0", () => {
    expect(() => mixture([normal(), new Cauchy()], [1, 1e-300]).mean()).toThrow(DomainError);
    expect(mixture([normal(), new Cauchy(), normal(2)], [1, 0, 1]).variance()).toBe(2);
    expect(() => mixture([poisson(0), poisson(0)]).skewness()).toThrow(/the variance is 0/);
  });
});

describe("arguments", () => {
  test("weights of any size are normalised", () => {
    expect(gapped([1, 3]).params.weights).toEqual([0.25, 0.75]);
    expect(gapped(Float64Array.of(1.5e308, 1.5e308)).cdf(1.5)).toBeWithinEps(0.5, 1);
    expect(gapped([5e-324, 15e-324]).cdf(1.5)).toBeWithinEps(0.25, 1);
    expect(gapped([1e-300, 1e300]).logcdf(1.5)).toBeWithinEps(-600 * Math.LN10, 2);
  });

  test("a component without weight is outside the support, but its counts may be asked about", () => {
    expect(gapped([0, 1]).support()).toEqual([2, 3]);
    const zeros = mixture([truncate(poisson(2), { high: 0 }), poisson(2)], [1, 0]);
    expect([zeros.support(), zeros.pmf(0), zeros.pmf(3), zeros.median()]).toEqual([[0, 0], 1, 0, 0]);
  });

  test.each([
    [[], undefined, /at least one component/],
    [[normal(), normal()], [1, -1], /weights\[1\] must be/],
    [[normal(), normal()], [NaN, 1], /weights\[0\] must be/],
    [[normal(), normal()], [0, 0], /some weight/],
    [[normal(), normal()], [1], /number of weights/],
    [[normal(), poisson(1)], undefined, /all continuous or all discrete/],
  ])("case %# is a DomainError, or NaN by policy", (components, weights, message) => {
    expect(() => mixture(components, weights)).toThrow(DomainError);
    expect(() => mixture(components, weights)).toThrow(message);
    expect(mixture(components, weights, { domainError: "nan" }).cdf(1)).toBeNaN();
  });

  test("a wrong type is a TypeError", () => {
    expect(() => mixture(normal())).toThrow(TypeError);
    expect(() => mixture([normal(), 3])).toThrow(/components\[1\]/);
    expect(() => mixture([normal()], ["1"])).toThrow(/weights\[0\]/);
  });
});
