/** Quantiles where counts have no mass, or next to none. */
import { Categorical, qnbinom } from "@dist/discrete";
import { expect, test } from "vitest";

const zeros = (count) => Array(count).fill(0);

test.each([
  ["up", [3, 3]],
  ["down", [0, 0]],
  ["outwards", [0, 3]],
  ["inwards", [3, 0]],
  ["nearest", [0, 3]],
])("rounding %s gives a count that can occur", (discreteQuantile, wanted) => {
  const law = new Categorical({ weights: [1, 0, 0, 9] }, { discreteQuantile });
  // A law in steady use answers from tables.
  for (let round = 0; round < 100; round++) {
    expect([law.quantile(0.3), law.quantile(0.7)]).toEqual(wanted);
    expect([...law.quantile([0.3, 0.7])]).toEqual(wanted);
    expect([...law.isf([0.7, 0.3])]).toEqual(wanted);
    expect([...law.quantileLog([Math.log(0.3), Math.log(0.7)])]).toEqual(wanted);
  }
});

test("rounding down crosses a long gap, and stops at a mass too small to show in the cdf", () => {
  expect(new Categorical({ weights: [1, 1, ...zeros(1e5), 8] }).quantile(0.3)).toBe(1);
  expect(new Categorical({ weights: [1, 1e-30, 1e-60, ...zeros(1000), 9] }).quantile(0.3)).toBe(2);
  expect(new Categorical({ weights: [1e-320, 1e-320, ...zeros(1000), 1e10] }).quantile(0.3)).toBe(1);
});

test("a negative binomial with a vanishing size has its quantiles at 0", () => {
  // The mass at 0 is prob^size, which falls short of 1 by less than 1e-290.
  for (const size of [5e-324, 1e-320, 1e-310, 1e-300]) {
    for (const prob of [1e-300, 1e-5, 0.5, 0.96, 1 - 2 ** -53]) {
      for (const lowerTail of [true, false]) {
        for (const logP of [-1e-9, -0.03, -5]) expect(qnbinom(logP, size, prob, { logP: true, lowerTail })).toBe(0);
        for (const p of [1e-200, 0.5, 1 - 1e-12]) expect(qnbinom(p, size, prob, { lowerTail })).toBe(0);
      }
    }
    expect(qnbinom(-0.03, size, { mu: size / 2, logP: true })).toBe(0);
  }
});
