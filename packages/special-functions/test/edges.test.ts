import * as f from "@dist/special-functions";
import { expect, test } from "vitest";

test("outside its domain each function gives NaN", () => {
  const outside = [
    f.gamma(-3),
    f.gamma(-Infinity),
    f.digamma(0),
    f.digamma(-2),
    f.factorial(-1),
    f.factorial(2.5),
    f.logFactorial(0.5),
    f.choose(-1, 1.5),
    f.choose(5, Infinity),
    f.logChoose(-2, 0.5),
    f.beta(0, 1),
    f.logBeta(1, -1),
    f.erfInv(1.1),
    f.erfcInv(-0.1),
    f.erfcInv(2.1),
    f.gammaP(0, 1),
    f.gammaQ(1, -1),
    f.logGammaP(Infinity, 1),
    f.gammaPDerivative(-1, 1),
    f.gammaPInv(1, 2),
    f.gammaQInv(0, 0.5),
  ];
  expect(outside).toEqual(outside.map(() => NaN));
});

test.each(Object.entries(f))("%s gives NaN for NaN in any place", (_, fn) => {
  for (let place = 0; place < fn.length; place++) {
    expect(fn(...Array.from({ length: fn.length }, (_, i) => (i === place ? NaN : 1)))).toBeNaN();
  }
});

test("poles, ends and infinities", () => {
  expect([0, -0, 172, Infinity].map(f.gamma)).toEqual([Infinity, -Infinity, Infinity, Infinity]);
  expect([0, -4, 1, 2, Infinity].map(f.logGamma)).toEqual([Infinity, Infinity, 0, 0, Infinity]);
  expect([f.digamma(Infinity), f.trigamma(Infinity), f.trigamma(-1)]).toEqual([Infinity, 0, Infinity]);
  expect([-Infinity, -0, Infinity].map(f.erf)).toEqual([-1, -0, 1]);
  expect([-Infinity, 0, Infinity].map(f.erfc)).toEqual([2, 1, 0]);
  expect([-Infinity, 0, Infinity].map(f.erfcx)).toEqual([Infinity, 1, 0]);
  expect([-1, 0, 1].map(f.erfInv)).toEqual([-Infinity, 0, Infinity]);
  expect([0, 1, 2].map(f.erfcInv)).toEqual([Infinity, 0, -Infinity]);
  expect([f.gammaP(2, 0), f.gammaQ(2, 0), f.logGammaP(2, Infinity), f.logGammaQ(2, Infinity)]).toEqual([
    0,
    1,
    0,
    -Infinity,
  ]);
  expect([0.5, 1, 2].map((a) => f.gammaPDerivative(a, 0))).toEqual([Infinity, 1, 0]);
  expect([f.gammaPInv(2, 0), f.gammaPInv(2, 1), f.gammaQInv(2, 0), f.gammaQInv(2, 1)]).toEqual([
    0,
    Infinity,
    Infinity,
    0,
  ]);
  expect([f.choose(5, 7), f.choose(5, -1), f.logChoose(5, 7), f.logChoose(5, 5)]).toEqual([0, 0, -Infinity, 0]);
});

test("choose is exact wherever the answer is a safe integer", () => {
  for (const n of [...Array(70).keys(), 200, 5000, 1e6, 134217728, 9e15]) {
    for (let k = 0, exact = 1n; k <= n && exact < 2n ** 53n; exact = (exact * BigInt(n - k)) / BigInt(++k)) {
      expect([f.choose(n, k), f.choose(n, n - k)]).toEqual([Number(exact), Number(exact)]);
    }
  }
});
