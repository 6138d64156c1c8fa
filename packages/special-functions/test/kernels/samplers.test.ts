import { ConvergenceError, createRng } from "@dist/core";
import * as k from "@dist/special-functions/kernels";
import { expect, test } from "vitest";
import { hp, special } from "./bounds";

const DRAWS = 200_000;

const sourceOf = (uniform) => ({ uniform });

/** The share of draws beyond each point must be within five standard errors of the true tail. */
function expectTails(draw, points, tail) {
  const source = sourceOf(createRng(1));
  const draws = Float64Array.from({ length: DRAWS }, () => draw(source));
  for (const x of points) {
    const p = Number(tail(x));
    const count = draws.reduce((total, value) => total + +(value > x), 0);
    expect(Math.abs(count - DRAWS * p) / Math.sqrt(DRAWS * p * (1 - p)), `beyond ${x}`).toBeLessThan(5);
  }
}

test("sampleNormal is right from the centre to beyond the ziggurat's base", () => {
  expectTails(k.sampleNormal, [-3.7, -2, -0.2, 0, 0.7, 1.5, 3, 3.7], (z) =>
    hp(z * Math.SQRT1_2)
      .erfc()
      .div(2),
  );
});

test("sampleExponential is too", () => {
  expectTails(k.sampleExponential, [1e-3, 0.1, 1, 3, 7, 8.5], (x) => Math.exp(-x));
});

test.each([0.05, 0.9, 1, 7.3, 400])("GammaSampler draws the shape %d, whole and in parts", (shape) => {
  const sampler = new k.GammaSampler(shape);
  const points = [-2, -1, 0, 1, 3].map((z) => shape * Math.exp(z / Math.sqrt(shape + 1)));
  const tail = (x) => special.gammaQ(shape, x);
  expectTails((source) => sampler.draw(source, 4) / 4, points, tail);
  expectTails((source) => sampler.base(source) * Math.exp(sampler.logBoost(source)), points, tail);
});

test("fillByStrips keeps the slope within each strip", () => {
  const law = { pdf: (x) => Math.exp(-x), inverse: (p, upper) => (upper ? -Math.log(p) : -Math.log1p(-p)) };
  const draws = new Float64Array(DRAWS);
  k.fillByStrips(law, NaN, draws, sourceOf(createRng(2)));
  let next = 0;
  expectTails(
    () => draws[next++],
    [1e-3, 0.1, 1, 3.3, 4.6, 5.2, 8],
    (x) => Math.exp(-x),
  );
});

test("a source that is stuck is an error, after a bounded number of tries", () => {
  let calls = 0;
  const stuck = sourceOf(() => {
    calls++;
    return 1 - 2 ** -53;
  });
  expect(() => k.sampleNormal(stuck)).toThrow(k.brokenSource());
  expect(k.brokenSource()).toBeInstanceOf(ConvergenceError);
  expect(calls).toBeLessThanOrEqual(5 * k.MAX_TRIES);
});
