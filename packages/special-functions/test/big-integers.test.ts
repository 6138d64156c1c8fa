import { nearestDouble } from "@dist/special-functions/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

// The expected values come from `Number`, which V8 rounds correctly.
test("nearestDouble rounds ties to even, and sees the last bit beyond a tie, at every size", () => {
  for (let shift = 0n; shift < 980n; shift++) {
    for (const head of [2n ** 53n + 1n, 2n ** 53n + 3n, 2n ** 54n - 1n]) {
      const wholes = [-1n, 0n, 1n].flatMap((step) => [(head << shift) + step, step - (head << shift)]);
      expect(wholes.map(nearestDouble)).toEqual(wholes.map(Number));
    }
  }
});

test("nearestDouble agrees with Number on whole numbers of any length", () => {
  expect([0n, 1n, -1n, 2n ** 32n, 2n ** 5000n].map(nearestDouble)).toEqual([0, 1, -1, 4294967296, Infinity]);
  const wholes = fc.tuple(fc.bigInt({ min: -(2n ** 1030n), max: 2n ** 1030n }), fc.bigInt({ min: 0n, max: 1030n }));
  fc.assert(
    fc.property(wholes, ([whole, shift]) => nearestDouble(whole >> shift) === Number(whole >> shift)),
    { seed: 1, numRuns: 2000 },
  );
});
