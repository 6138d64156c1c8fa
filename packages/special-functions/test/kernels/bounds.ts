/** Seeded arguments, true values in MPFR, and the measures in which the kernels state their bounds. */
import { createRng } from "@dist/core";
import { carry } from "@dist/special-functions/kernels";
import { errorInEps, errorInUlps, highPrecision, references } from "@dist/testing";
import { expect } from "vitest";

export const hp = await highPrecision(256);
export const special = references(hp.withBits(96));

const rng = createRng("kernels");

export const uniform = (low, high) => low + (high - low) * rng();
export const logUniform = (low, high) => Math.exp(uniform(Math.log(low), Math.log(high)));
export const oneOf = (...values) => values[Math.floor(values.length * rng())];
export const signed = (x) => oneOf(x, -x);

/** A double and a low word for it, of up to a quarter of an eps. */
export const withLow = (x) => [x, x * uniform(-1, 1) * 2 ** -54];

/** The value of two words. */
export const sum = (high, low) => hp(high).add(low);

/** A wide result, read before anything else can overwrite its low word. */
export const carriedBy = (high) => sum(high, carry.low);

/** The measures of error. */
export const ulps = errorInUlps;
export const eps = errorInEps;
export const absolute = (got, truth) => hp(got).sub(truth).abs().toNumber();
export const relative = (got, truth) => (hp(got).eq(truth) ? 0 : hp(got).div(truth).sub(1).abs().toNumber());
/** In eps: absolute within ±1, and relative beyond. */
export const mixedEps = (got, truth) => absolute(got, truth) / Math.max(1, Math.abs(truth)) / Number.EPSILON;

/** Fails if `error` is over the bound, or NaN, at any of `count` argument lists. The message shows the worst. */
export function expectBound(bound, draw, error, count = 1000) {
  let worst = { size: -1, args: [] };
  for (let i = 0; i < count && !Number.isNaN(worst.size); i++) {
    const args = [draw()].flat();
    const size = error(...args);
    if (!(size <= worst.size)) worst = { size, args };
  }
  expect(worst.size, `the error at (${worst.args.join(", ")})`).toBeLessThanOrEqual(bound);
}
