import { dtukey, ptukey, qtukey, StudentizedRange } from "@dist/continuous";
import { createRng, DomainError } from "@dist/core";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

const UPPER = { lowerTail: false };

test("two groups give √2 |T|, whose tails are elementary at 1 and 2 df", () => {
  for (const q of [1e-300, 1e-5, 0.7, 1.5, 40, 1e9, 1e150]) {
    expect(ptukey(q, 2, 1)).toBeWithinEps((2 / Math.PI) * Math.atan(q / Math.SQRT2), 4);
    expect(ptukey(q, 2, 1, UPPER)).toBeWithinEps((2 / Math.PI) * Math.atan(Math.SQRT2 / q), 4);
    const root = Math.hypot(2, q);
    expect(ptukey(q, 2, 2)).toBeWithinEps(q / root, 4);
    expect(ptukey(q, 2, 2, UPPER)).toBeWithinEps(4 / root / (root + q), 4);
  }
  expect([dtukey(0, 2, 2), dtukey(0, 3, 2)]).toEqual([expect.closeTo(0.5, 15), 0]);
});

test("the mean range of three normal values is 3 / √π", () => {
  expect(new StudentizedRange({ groups: 3, df: Infinity }).mean()).toBeWithinEps(3 / Math.sqrt(Math.PI), 4);
});

test("far beyond underflow the tail is that of one pair, times the pairs", () => {
  const q = 1e7;
  const logTail = Math.log((1000 * 999) / (q * Math.sqrt(Math.PI))) - (q * q) / 4;
  const range = new StudentizedRange({ groups: 1000, df: Infinity });
  expect(range.logsf(q)).toBeWithinEps(logTail, 2);
  expect(range.hazard(1e200)).toBeWithinEps(5e199, 2);
});

test("results do not depend on which integrals are kept", () => {
  const ask = () => [ptukey(3.3, 4, 17), dtukey(0.2, 9, 2.5), qtukey(0.95, 3, 27)];
  const before = ask();
  // With so many df no two calls share a node, and together they are more than the store holds.
  for (let i = 1; i <= 300; i++) ptukey(i / 1000, 2, 1e12);
  expect(ask()).toEqual(before);
});

test("parameters past the limits, and moments that do not exist, are refused", () => {
  expect(() => new StudentizedRange({ groups: 1001, df: 5 })).toThrow("groups must be a whole number from 2 to 1000");
  expect(() => new StudentizedRange({ groups: 3, df: 0.4 })).toThrow("df must be at least 0.5, but is 0.4");
  expect(() => new StudentizedRange({ groups: 3, df: 2 }).variance()).toThrow(DomainError);
});

test.each([
  [2, 0.5],
  [5, 9],
  [1000, Infinity],
])("many draws for %d groups and %d df fall below the quantiles as often as they should", (groups, df) => {
  const range = new StudentizedRange({ groups, df });
  const draws = range.sampleMany(100_000, createRng(1));
  for (const p of [0.001, 0.2, 0.5, 0.99]) {
    const point = range.quantile(p);
    const share = draws.filter((draw) => draw <= point).length / draws.length;
    expect(Math.abs(share - p)).toBeLessThan(4.5 * Math.sqrt((p * (1 - p)) / draws.length));
  }
});
