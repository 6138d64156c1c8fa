/** The textbook formulas in 2400 bits, which hold sums of squares at 1e160 and 1e-160 together. */
import { createRng } from "@dist/core";
import { highPrecision } from "@dist/testing";
import { expect } from "vitest";

export const hp = await highPrecision(2400);

export const sum = (terms) => terms.reduce((total, term) => total.add(term), hp(0));
export const exactly = (values) => Array.from(values, (value) => hp(value));
export const mean = (values) => sum(values).div(values.length);

export function products(x, y) {
  const [xMean, yMean] = [mean(x), mean(y)];
  return sum(x.map((value, i) => value.sub(xMean).mul(y[i].sub(yMean))));
}

export const squares = (values) => products(values, values);
export const variance = (values) => squares(values).div(values.length - 1);

/** P[|T| > t] for an even df, by the finite series of Abramowitz and Stegun, 26.7.4. */
export function twoSidedT(t, df) {
  const cosineSquared = hp(df).div(t.square().add(df));
  const terms = [hp(1)];
  for (let k = 2; k < df; k += 2)
    terms.push(
      terms
        .at(-1)
        .mul(cosineSquared)
        .mul(k - 1)
        .div(k),
    );
  return hp(1).sub(hp(1).sub(cosineSquared).sqrt().mul(sum(terms)));
}

/** Fisher's F. */
export function classicalF(groups) {
  const all = groups.flat();
  const within = sum(groups.map(squares));
  return squares(all)
    .sub(within)
    .div(groups.length - 1)
    .div(within.div(all.length - groups.length));
}

/** Expects a double within so many eps of a number or a high-precision value. */
export function expectWithin(got, wanted, eps = 2) {
  const target = typeof wanted === "number" ? wanted : wanted.toNumber();
  if (got === target) return;
  expect(Math.abs(got / target - 1) / Number.EPSILON, `${got} for ${target}`).toBeLessThanOrEqual(eps);
}

/** Offsets and scales at which plain doubles lose digits, overflow or underflow. */
export const PLACES = [
  [0, 1],
  [1e12, 1],
  [-1e15, 1],
  [0, 1e160],
  [1e169, 1e160],
  [0, 1e-160],
  [0, 1e-300],
  [8e307, 1e307],
];

/** Seeded samples of these sizes, whose means differ a little. */
export function samplesAt(offset, scale, sizes) {
  const rng = createRng(sizes.join());
  return sizes.map((n, i) => Array.from({ length: n }, () => offset + scale * (4 * rng() - 2 + i / 2)));
}
