/** The shared suite on combinations of combinations, and of users' laws. */
import { Beta, Exponential, Gamma, Normal, Pareto, StudentT, Uniform } from "@dist/continuous";
import { ContinuousDistribution } from "@dist/core";
import { Binomial } from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";
import { logOf, NumericLaw, scaled, tailFromExponent, wide } from "@dist/special-functions/kernels";
import { describeDistribution } from "@dist/testing/vitest";
import { expect, test } from "vitest";
import { plainNormal, plainPoisson } from "./plain-laws";

const t = new StudentT({ df: 6 });
const gapped = mixture([new Uniform(), new Beta({ alpha: 2, beta: 3 }), new Uniform({ min: 2, max: 3 })]);

const NESTS = {
  "a truncated mixture": () => truncate(mixture([new Normal(), t], [2, 1]), { low: -1, high: 7 }),
  "a moved truncation": () => affine(truncate(new Gamma({ shape: 3 }), { low: 1 }), { shift: 0.3, scale: -0.7 }),
  "a truncated affine map": () => truncate(affine(t, { shift: 0.1, scale: -3 }), { low: 2 }),
  "a truncated plain law": () => truncate(plainNormal, { low: -2, high: 0.5 }),
  "a moved mixture with a gap": () => affine(gapped, { shift: 1, scale: -0.3 }),
  "mixed counts": (policy) =>
    mixture(
      [affine(truncate(plainPoisson, { low: 1, high: 30 }), { scale: -1 }), new Binomial({ trials: 9, p: 0.3 })],
      [1, 2],
      policy,
    ),
};

describeDistribution("Nested laws", {
  create: ({ name }, policy) => NESTS[name](policy),
  budget: { max: 16, mean: 2 },
  examples: Object.keys(NESTS)
    .filter((name) => !name.includes("gap"))
    .map((name) => ({ name })),
  // The suite's quadrature needs a smooth quantile function.
  extremes: [{ name: "a moved mixture with a gap" }],
  sampleSize: 1000,
  // The catalogue has the long arrays.
  skip: /long arrays/,
});

test("a point mass at the low end stays there, or is cut off", () => {
  // 0 with the chance 1/4, and else exponential.
  class RainLaw extends NumericLaw {
    hasAtomAtLow = true;
    density = (x) => scaled(0.75, wide(-x));
    smallerTail = (x) => tailFromExponent(true, logOf(0.75).minus(x));
  }
  const rain = new ContinuousDistribution("Rain", {}, new RainLaw(0, Infinity));
  const light = truncate(rain, { high: Math.log(3) });
  expect(light.cdf(0)).toBeWithinEps(1 / 3, 2);
  expect(light.quantile(0.3)).toBe(0);
  expect(truncate(rain, { low: 1 }).sf(2)).toBeWithinEps(Math.exp(-1), 2);
  expect(affine(rain, { shift: 0.1, scale: 3 }).cdf(0.1)).toBeWithinEps(0.25, 2);
  expect(mixture([rain, new Uniform()]).cdf(0)).toBeWithinEps(0.125, 2);
  expect(() => affine(rain, { scale: -1 })).toThrow(/point mass/);
});

test.each([
  ["moves", (d) => d],
  ["moves and cuts", (d, x) => truncate(d, { low: 50 * x })],
])("forty %s in a row cost in proportion to their number", (_, cut) => {
  let calls = 0;
  class CountingLaw extends NumericLaw {
    density = (x) => scaled(1, wide(x));
    smallerTail(x) {
      if (++calls > 5000) throw new Error("asked too often");
      return tailFromExponent(false, wide(x));
    }
  }
  let d = new ContinuousDistribution("Rising", {}, new CountingLaw(-Infinity, 0));
  let x = -1;
  for (let i = 0; i < 40; i++) {
    calls = 0;
    d = affine(cut(d, x), { shift: -0.01, scale: 1.1 });
    x = 1.1 * x - 0.01;
  }
  calls = 0;
  expect(d.cdf(x)).toBeCloseTo(Math.exp(-1), 14);
  expect(calls).toBeLessThan(40 * 10);
});

test("a moment that the innermost law lacks is missing through every layer, until its tail is cut off", () => {
  let d = new Pareto({ shape: 1, scale: 1 });
  for (let i = 0; i < 5; i++) d = affine(truncate(d, { low: 2 }), { scale: 0.5 });
  // Each round gives the same law again, whose density is 1 / x².
  expect(() => d.mean()).toThrow(/no mean: shape must be above 1/);
  expect(truncate(d, { high: 2 }).mean()).toBeWithinEps(2 * Math.LN2, 8);
});

test("alternating layers answer up to their limit, and are refused past it", () => {
  // Each round cuts 1 off an exponential and shifts it back, which gives the same law again.
  let d = new Exponential({ rate: 1 });
  for (let i = 0; i < 50; i++) d = affine(truncate(d, { low: 1 }), { shift: -1 });
  expect(d.sf(0.3)).toBeCloseTo(Math.exp(-0.3), 13);
  expect(d.quantile(0.5)).toBeCloseTo(Math.LN2, 12);
  expect(affine(d, { shift: 1 }).sf(2)).toBeCloseTo(Math.exp(-1), 13);
  expect(() => truncate(d, { low: 1 })).toThrow(/layers of truncate and affine must be at most 100, but is 101/);
  expect(truncate(mixture([d, t]), { low: 1 }, { domainError: "nan" }).cdf(2)).toBeNaN();
});
