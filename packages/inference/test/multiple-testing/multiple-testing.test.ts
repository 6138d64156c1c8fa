import { adjustPValues, combinePValues } from "@dist/inference";
import { expect, test } from "vitest";
import { expectNear } from "../support/rationals";

const P = [0.04, 0.001, 0.3, 0.012, 0.04, 0.021, 0, 0.9, 0.049];
const ascending = (values: number[]): number[] => [...values].sort((a, b) => a - b);

/** By the closure principle, an adjusted p-value is the largest p-value of any subset that holds it. */
function closure(testOf: (sorted: number[]) => number): number[] {
  const subsets = Array.from({ length: 2 ** P.length }, (_, bits) => bits);
  const pValueOf = (bits: number): number => Math.min(testOf(ascending(P.filter((_, j) => (bits >> j) & 1))), 1);
  return P.map((_, i) => Math.max(...subsets.filter((bits) => (bits >> i) & 1).map(pValueOf)));
}

const falseDiscovery = (factor: number): number[] =>
  P.map((own) => Math.min(1, ...ascending(P).map((p, i) => (p >= own ? (factor * p) / (i + 1) : 1))));

test.each([
  ["holm", closure((p) => p.length * p[0])],
  ["hochberg", closure((p) => Math.min(...p.map((value, i) => value * (p.length - i))))],
  ["hommel", closure((p) => Math.min(...p.map((value, i) => (value * p.length) / (i + 1))))],
  ["bonferroni", P.map((p) => Math.min(9 * p, 1))],
  ["sidak", P.map((p) => -Math.expm1(9 * Math.log1p(-p)))],
  ["bh", falseDiscovery(9)],
  ["by", falseDiscovery((9 * 7129) / 2520)],
] as const)("%s matches its definition, also in logarithms", (kind, want) => {
  const logs = adjustPValues(P.map(Math.log), { kind, log: true });
  for (const [i, p] of adjustPValues(P, { kind }).entries()) {
    expectNear(p, want[i]);
    expectNear(Math.exp(logs[i]), want[i], 16);
  }
  expectNear(adjustPValues([-5000, -1], { kind, log: true })[0], -5000 + Math.log(kind === "by" ? 3 : 2));
});

// These are the plain formulas in mpmath at 50 digits or more, with the weights 1, 2, 3, … where there are any.
test.each([
  ["fisher", 0.10368843791790763, 6.458278152403462e-216, -2057.7459113593577],
  ["stouffer", 0.7752981565055178, 5.533876011344009e-74, -1769.630227877625],
  ["cauchy", 0.3026572306074842, 3e-120, -690.7755278982137],
] as const)("the %s combination keeps its digits", (kind, ordinary, tiny, logTiniest) => {
  const combine = (p: number[]) =>
    combinePValues(p, { kind, weights: kind === "fisher" ? undefined : p.map((_, i) => i + 1) });
  expectNear(combine([0.01, 0.2, 0.7, 0.95]).pValue, ordinary);
  expectNear(combine([1e-100, 1e-120, 0.5]).pValue, tiny, 8);
  expectNear(combine([1e-300, 1e-300, 1e-300]).logPValue, logTiniest);
  expectNear(combinePValues([-5000], { kind, log: true }).logPValue, -5000);
  expectNear(combine([0.5]).pValue, 0.5);
  expect([combine([0, 0.5]).pValue, combine([1, 1]).pValue]).toEqual([0, 1]);
});

test("bad p-values get words, and missing ones keep their place", () => {
  expect([...adjustPValues([0.1, null, 0.3], { missing: "omit" })]).toEqual([0.2, Number.NaN, 0.3]);
  expect(() => adjustPValues([0.1, null])).toThrow(/p\[1\] is missing/);
  expect(() => adjustPValues([0.1, 1.5])).toThrow(/p\[1\] must be in/);
  expect(() => combinePValues([0, 1], { kind: "stouffer" })).toThrow(/both 0 and 1/);
  expect(() => combinePValues([0.1], { weights: [1] })).toThrow(/no weights/);
});
