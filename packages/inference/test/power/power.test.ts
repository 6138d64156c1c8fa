import { anovaPower, chiSquaredPower, proportionPower, tTestPower } from "@dist/inference";
import { expect, test } from "vitest";
import { expectNear } from "../support/rationals";

test("power matches integrals and Poisson mixtures in mpmath", () => {
  expectNear(tTestPower({ n: 20, effect: 1 }).power, 0.8689530277239897, 8);
  expectNear(anovaPower({ groups: 4, n: 20, effect: 0.25 }).power, 0.4203900903770429, 8);
  expectNear(chiSquaredPower({ df: 3, n: 100, effect: 0.25 }).power, 0.5365726270246116, 8);
  expect(proportionPower({ p1: 0.1, p2: 0.12, power: 0.8 }).n).toBeCloseTo(3840.838171, 5);
  expect(tTestPower({ n: 1e12, effect: 1 }).power).toBe(1);
});

test.each([
  [tTestPower, { n: 20, effect: 0.6 }],
  [tTestPower, { n: 1e12, effect: 5e-6 }],
  [tTestPower, { n: 3, effect: -2, design: "paired", alternative: "less" }],
  [proportionPower, { n: 300, p1: 0.1, p2: 0.2 }],
  [proportionPower, { n: 50, p1: 0.6, p2: 0.5, alternative: "greater" }],
  [anovaPower, { groups: 5, n: 12, effect: 0.4 }],
  [chiSquaredPower, { df: 6, n: 200, effect: 0.2 }],
])("any field that is left out is found again: %#", (solve, given) => {
  const call = solve as (fields: object) => Record<string, number>;
  const whole = call({ ...given, alpha: 0.01 });
  for (const name of Object.keys(whole).filter((key) => typeof whole[key] === "number")) {
    expectNear(call({ ...whole, [name]: undefined })[name], whole[name], 64);
  }
});

test.each([
  [() => tTestPower({ n: 20 }), /effect and power are left out/],
  [() => tTestPower({ n: 20, effect: 1, alpha: 0.05, power: 0.8 }), /all are given/],
  [() => tTestPower({ n: 1, effect: 1 }), /n must be finite and at least 1.25/],
  [() => tTestPower({ effect: 0, power: 0.8 }), /no n gives a power of 0.8/],
  [() => tTestPower({ effect: 0.5, power: 0.8, alternative: "less" }), /no n gives/],
  [() => anovaPower({ groups: 3, effect: 0, power: 0.8 }), /no n gives/],
  [() => anovaPower({ groups: 3, n: 9, power: 0.01 }), /already 0.05/],
  [() => proportionPower({ n: 5, p1: 0.9, power: 0.99 }), /no p2 gives/],
])("a question without an answer gets words: %#", (call, message) => expect(call).toThrow(message));
