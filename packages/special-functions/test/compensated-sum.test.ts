import { CompensatedSum, sumOf } from "@dist/special-functions/internal";
import { expect, test } from "vitest";

test("a compensated sum keeps small terms among large ones that cancel", () => {
  expect(sumOf([1, 1e100, 1, -1e100])).toBe(2);
  expect(sumOf(new Float64Array(10000).fill(0.1))).toBe(1000);
  expect(sumOf([])).toBe(0);
});

test("it overflows as a plain sum does, and passes NaN on", () => {
  expect(sumOf([1e308, 1e308, 1])).toBe(Infinity);
  expect(sumOf([1, -Infinity])).toBe(-Infinity);
  expect(sumOf([1, Number.NaN])).toBeNaN();
});

test("it takes and gives wide numbers", () => {
  const sum = new CompensatedSum(1);
  sum.add(2 ** -60, 2 ** -100);
  expect(sum.toWide()).toEqual({ high: 1, low: 2 ** -60 + 2 ** -100 });
});
