import * as special from "@dist/special-functions";
import { expect, test } from "vitest";

const { besselI, besselIScaled, besselJ, besselK, besselKScaled, besselY, logBesselI, polygamma, zeta } = special;
const exported = new Map(Object.entries(special));
const epsBetween = (got, want) => Math.abs(got / want - 1) / Number.EPSILON;

test.each([
  ["besselJ", [0, 0], 1],
  ["besselJ", [2.5, 0], 0],
  ["besselJ", [-0.5, 0], Infinity],
  ["besselJ", [-1.5, 0], -Infinity],
  ["besselJ", [3, Infinity], 0],
  ["besselJ", [0.5, -1], NaN],
  ["besselJ", [1e6 + 1, 1e6], NaN],
  ["besselY", [0, 0], -Infinity],
  ["besselY", [-0.5, 0], 0],
  ["besselY", [200, 1e-3], -Infinity],
  ["besselY", [1, -1], NaN],
  ["besselI", [0, 0], 1],
  ["besselI", [-2, 0], 0],
  ["besselI", [-1.5, 0], -Infinity],
  ["besselI", [0, 714], Infinity],
  ["besselI", [1, -Infinity], -Infinity],
  ["besselI", [0.5, -1], NaN],
  ["besselIScaled", [2, Infinity], 0],
  ["besselK", [2, 0], Infinity],
  ["besselK", [0, 750], 0],
  ["besselK", [0, -1], NaN],
  ["logBesselI", [0, 0], 0],
  ["logBesselI", [1, 0], -Infinity],
  ["logBesselI", [1, -2], NaN],
  ["logBesselI", [3, Infinity], Infinity],
  ["logBesselK", [3, Infinity], -Infinity],
  ["logBesselK", [3, 0], Infinity],
  ["zeta", [0], -0.5],
  ["zeta", [1], Infinity],
  ["zeta", [-1e300], 0],
  ["zeta", [-301], -Infinity],
  ["zeta", [Infinity], 1],
  ["hurwitzZeta", [0.5, 1], NaN],
  ["hurwitzZeta", [2, 0], NaN],
  ["hurwitzZeta", [2, 5e-324], Infinity],
  ["polygamma", [3, -2], Infinity],
  ["polygamma", [2, 0], NaN],
  ["polygamma", [2.5, 1], NaN],
])("%s at %o is %d", (name, args, want) => {
  expect(exported.get(name)(...args)).toBe(want);
});

test("no function is NaN inside its domain", () => {
  const orders = [0, 5e-324, 1e-20, 0.5, 1, 1.4999, 2, 24.9, 26.5, 27, 170.5, 1e6];
  const xs = [5e-324, 1e-308, 1e-200, 1e-20, 1e-9, 1, 2, 25, 30, 1e6, 1e150, 1e200, Number.MAX_VALUE];
  const functions = [besselJ, besselY, besselI, besselK, besselIScaled, besselKScaled, special.logBesselK];
  const failures = orders.flatMap((order) =>
    xs.flatMap((x) =>
      [...functions.flatMap((f) => [f(order, x), f(-order, x)]), logBesselI(order, x)].some(Number.isNaN)
        ? [[order, x]]
        : [],
    ),
  );
  const zetas = xs.flatMap((x) => [zeta(x), zeta(-x), ...xs.map((s) => special.hurwitzZeta(1 + s, x))]);
  const polygammas = [2, 3, 200, 1e5].flatMap((n) =>
    [...xs, -1e-300, -0.3, -0.4999999, -7.5].map((x) => polygamma(n, x)),
  );
  expect(failures).toEqual([]);
  expect([...zetas, ...polygammas].filter(Number.isNaN)).toEqual([]);
});

test("a negative x gives the sign of the order's parity", () => {
  for (const f of [besselJ, besselI, besselIScaled]) {
    for (const order of [0, 1, -3, 4]) expect(f(order, -2.5)).toBe((order % 2 === 0 ? 1 : -1) * f(order, 2.5));
  }
});

test("the logarithm of I keeps its digits near 0, where it is x²/4", () => {
  expect(epsBetween(logBesselI(0, 2 ** -100), 2 ** -202)).toBeLessThan(2);
});

// The reference series are out of reach at these orders, so the Wronskians (DLMF 10.5.2 and 10.28.2) stand in.
test.each([3000.25, 99999.5, 999998])("the Wronskians hold at the order %d", (order) => {
  for (let widths = -14; widths <= 14; widths += 0.7) {
    const x = order + widths * Math.cbrt(order);
    const terms = [besselJ(order + 1, x) * besselY(order, x), besselJ(order, x) * besselY(order + 1, x)];
    const envelope = Math.hypot(besselJ(order, x), besselY(order, x));
    const size = x > order ? envelope * envelope : Math.abs(terms[1]);
    expect(Math.abs(terms[0] - terms[1] - 2 / (Math.PI * x)) / size).toBeLessThan(8 * Number.EPSILON);
    const y = 0.6627 * order + 10 * widths;
    const sum = besselI(order, y) * besselK(order + 1, y) + besselI(order + 1, y) * besselK(order, y);
    expect(epsBetween(sum, 1 / y)).toBeLessThan(8);
  }
});
