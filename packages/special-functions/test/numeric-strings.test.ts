import * as special from "@dist/special-functions";
import { expect, test } from "vitest";

/** Values on both sides of the usual changes of method, with the ends of the domains. */
const VALUES = [-Infinity, -3, -2.5, -0.25, 0, 1e-300, 0.25, 0.9, 1, 2, 7.5, 40, 200, Infinity, NaN];

/** Every list of this many values. */
const listsOf = (length) =>
  length === 0 ? [[]] : listsOf(length - 1).flatMap((list) => VALUES.map((x) => [...list, x]));

test.each(Object.entries(special))("%s gives a numeric string the number's answer", (_, fn) => {
  expect(fn.length).toBeGreaterThan(0);
  const wrong = listsOf(fn.length).flatMap((numbers) => {
    const want = fn(...numbers);
    const withOneString = numbers.map((_, i) => numbers.map((x, j) => (i === j ? String(x) : x)));
    return [numbers.map(String), ...withOneString].filter((given) => !Object.is(fn(...given), want));
  });
  expect(wrong.slice(0, 5)).toEqual([]);
});

test("P(2, 1) is 1 - 2/e when its arguments are strings", () => {
  expect(special.gammaP("2", "1")).toBeCloseTo(1 - 2 / Math.E, 15);
});
