import { betaP, betaPInv, betaQ, betaQInv, logBetaP, logBetaQ } from "@dist/special-functions";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

const FUNCTIONS = [betaP, betaQ, logBetaP, logBetaQ, betaPInv, betaQInv];

test("the ends of [0, 1] are exact", () => {
  expect(FUNCTIONS.map((f) => f(2, 3, 0))).toEqual([0, 1, -Infinity, 0, 0, 1]);
  expect(FUNCTIONS.map((f) => f(2, 3, 1))).toEqual([1, 0, 0, -Infinity, 1, 0]);
});

test("outside the domain the answer is NaN", () => {
  for (const f of FUNCTIONS) {
    const values = [f(0, 1, 0.5), f(1, -1, 0.5), f(Infinity, 1, 0.5), f(1, 1, 1.5), f(1, 1, -0.5), f(1, 1, NaN)];
    expect(values).toEqual(Array(6).fill(NaN));
  }
});

test("the sum of the shapes may overflow", () => {
  // Out here log P is minus the deviance, to the last bit.
  const deviance = 1.7e308 * Math.log(1.7 / 2.7 / 0.3) + 1e308 * Math.log(1 / 2.7 / 0.7);
  expect(logBetaP(1.7e308, 1e308, 0.3)).toBeWithinEps(-deviance, 8);
  expect(betaP(1e308, 1e308, 0.5)).toBe(0.5);
});

test("no answer depends on the calls before it", () => {
  const first = betaP(50, 70, 0.42);
  betaP(50, 70, 0.3);
  expect(betaP(50, 70, 0.42)).toBe(first);
  betaQInv(0.01, 900, 0.2);
  expect(betaP(50, 70, 0.42)).toBe(first);
});
