import { erfc, owensT } from "@dist/special-functions";
import { describeTable } from "@dist/testing/vitest";
import { expect, test } from "vitest";

const table = new URL("tables/owens-t.csv", import.meta.url);
describeTable("owens-t", table, { owensT: ({ h, a }) => owensT(h, a) }, { max: 8, mean: 1 });

test("owensT has its closed forms at h = 0, a = 1 and an infinite a", () => {
  for (const a of [1e-200, 0.3, 1, 7, 1e200]) expect(owensT(0, a)).toBeWithinEps(Math.atan(a) / (2 * Math.PI), 4);
  for (const h of [0, 0.25, 1]) {
    const tail = erfc(h / Math.SQRT2) / 2;
    expect(owensT(h, 1)).toBeWithinEps((tail * (1 - tail)) / 2, 4);
    expect(owensT(h, -Infinity)).toBeWithinEps(-tail / 2, 4);
  }
});

test("owensT is 0 at a = 0 and at a huge h, and passes NaN on", () => {
  expect([owensT(2, 0), owensT(Infinity, 1), owensT(-1e200, Infinity)]).toEqual([0, 0, 0]);
  expect([owensT(NaN, 0), owensT(Infinity, NaN)]).toEqual([NaN, NaN]);
});
