import { ConvergenceError, integrate } from "@dist/core";
import { expect, test } from "vitest";

const of = (f) => (x, width) => f(x) * width;

test.each([
  ["a peak at 0, in a range that barely passes it", (x) => 1 / (1e-6 + x * x), [-1, 5e-324], 1000 * Math.atan(1000)],
  ["a power over six hundred decades", (x) => 1 / x, [1e-300, 1e300], 600 * Math.LN10],
  ["the same below 0", (x) => -1 / x, [-1e300, -1e-300], 600 * Math.LN10],
  ["a pole at an end", (x) => 1 / Math.sqrt(x), [0, 4], 4],
  ["a jump at a given point", (x) => (x < 1 ? 1 : 3), [0, 1, 2], 4],
  ["a jump that it must find", (x) => (x < 0.375 ? 1 : 3), [0, 2], 5.25],
])("integrates %s", (_, f, points, want) => {
  expect(Math.abs(integrate(of(f), points) / want - 1)).toBeLessThan(8 * Number.EPSILON);
});

test("throws on an integral that diverges", () => {
  expect(() => integrate((x, width) => width / x, [0, 1])).toThrow(ConvergenceError);
});

test("says what to write when the integrand leaves out the width", () => {
  for (const g of [(x) => x * x, Math.sin, () => 1, (x) => Math.max(0, x - 0.9)]) {
    expect(() => integrate(g, [0, 1])).toThrow("as in (x, width) => g(x) * width");
  }
  expect(integrate((x, width = 1) => x * x * width, [0, 3])).toBeCloseTo(9, 13);
  expect(integrate(() => 0, [0, 1])).toBe(0);
});
