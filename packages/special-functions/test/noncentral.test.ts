/** The tails and densities are tested through the laws. Only the kernels give the density in ncp. */
import {
  noncentralBetaPoint,
  noncentralFPoint,
  noncentralGammaPoint,
  noncentralStudentPoint,
} from "@dist/special-functions/kernels";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

// The mean of the normal density at x S - ncp, by quadrature at 30 digits.
test.each([
  [2, 5, 1.5, 0.3230818404876353],
  [-2, 5, 1.5, 0.004412268931813651],
  [3, 0.5, -1, 0.08052851634004624],
  [-40, 12, -35, 0.04495431950469343],
  [0, 7, 1, 0.24197072451914334],
  [3, Infinity, 2, 0.24197072451914334],
])("the t density in ncp at %d, with df %d and ncp %d", (x, df, ncp, expected) => {
  expect(noncentralStudentPoint(x, df, ncp).ncpDensity.value()).toBeWithinEps(expected, 8);
});

test.each([0.7, 30, 5000])("the gamma density in ncp = %d is half the density with a shape 1 higher", (ncp) => {
  const x = ncp / 2 + 1;
  const at = (shape) => noncentralGammaPoint(x, { x, xLow: 0, shift: 0 }, shape, ncp);
  expect(at(2.5).ncpDensity.value()).toBeWithinEps(at(3.5).density.value() / 2, 8);
});

test("with a second shape of 1, the beta cdf is xᵃ e^(-ncp (1 - x) / 2)", () => {
  const cdf = 0.75 ** 3 * Math.exp(-1);
  for (const point of [noncentralBetaPoint(0.75, 3, 1, 8), noncentralFPoint(1, 3, 1, 8)]) {
    expect(point.tail.value(false)).toBeWithinEps(cdf, 8);
    expect(point.ncpDensity.value()).toBeWithinEps(cdf / 8, 8);
  }
});

test("a point keeps its answers while others are found", () => {
  const expected = noncentralStudentPoint(2, 5, 1.5).ncpDensity.value();
  const point = noncentralStudentPoint(2, 5, 1.5);
  noncentralStudentPoint(9, 70, 8);
  expect(point.ncpDensity.value()).toBe(expected);
});
