import { readFileSync } from "node:fs";
import { createRng, DomainError } from "@dist/core";
import { readCsv } from "@dist/testing";
import {
  dlambdap,
  dupsilon,
  LambdaPrime,
  plambdap,
  pupsilon,
  qlambdap,
  qupsilon,
  rlambdap,
  rupsilon,
  Upsilon,
} from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { expectClose, warningsOf } from "./helpers";

const df = [100, 30, 50];
const t = [-1, 3, 5];
const example = new Upsilon({ df, t });

describe("the exact method", () => {
  test("holds in tails where the expansions fail", () => {
    expectClose(example.cdf([7, -5]), [0.5167428325278622, 3.263120463419333e-25], 4e-15);
    expectClose(example.sf(20), 1.7518819330695445e-27, 4e-15);
    expectClose(pupsilon([0, -1], [2, 3], [6, 4]), [1.6088733381989728e-4, 1.2262119923636e-5], 4e-15);
  });

  test("is the normal distribution without random terms", () => {
    expect(new Upsilon({ df: [], t: [] }).cdf(0)).toBe(0.5);
    const shifted = new Upsilon({ df: [Infinity, 4], t: [3, 0] });
    expect([shifted.median(), shifted.mode(), shifted.mean(), shifted.variance()]).toEqual([3, 3, 3, 1]);
    expectClose(shifted.entropy(), 0.5 * Math.log(2 * Math.PI * Math.E), 1e-14);
  });

  test("is skew-normal at one degree of freedom", () => {
    // For t = 1 the cdf is Φ(x / √2)², and the mode is √2 times that of the skew-normal law with shape 1.
    const skewed = new LambdaPrime({ df: 1, t: 1 });
    expectClose(skewed.cdf(0), 0.25, 2e-15);
    expectClose(skewed.mode(), Math.SQRT2 * 0.5060544689891807, 1e-14);
  });

  test.each([0.5, 7, 4e5])("gives one term the same by the non-central t as by a line, at df = %d", (df) => {
    const [alone, shifted] = [new LambdaPrime({ df, t: 30 }), new Upsilon({ df: [df, Infinity], t: [30, 64] })];
    const xs = [-3, 0, 0.5, 29, 60];
    for (const method of ["pdf", "cdf", "sf"])
      expectClose(alone[method](xs), shifted[method](xs.map((x) => x + 64)), 1e-14);
  });

  test("reaches the ends of the doubles in logarithms", () => {
    // Far out, only the normal and the terms that point that way matter, and they add their t² / df.
    const [upper, lower] = [1 + 9 / 30 + 25 / 50, 1 + 1 / 100];
    expectClose(example.logsf(1e150), -1e300 / (2 * upper), 2e-15);
    expectClose(example.logcdf(-1e150), -1e300 / (2 * lower), 2e-15);
    expectClose(example.isfLog(-1e308), 1e154 * Math.sqrt(2 * upper), 2e-15);
    expectClose(example.hazard(1e300), 1e300 / upper, 2e-15);
    expect(example.logsf(Number.MAX_VALUE)).toBe(-Infinity);
  });

  test("does not depend on earlier calls, even once its cache has been dropped", () => {
    const xs = [7, -5, 20, 1e4];
    const fresh = xs.map((x) => new Upsilon({ df, t }).logpdf(x));
    const used = new Upsilon({ df, t });
    for (let i = 0; i < 6000; i++) used.logpdf(10 * i);
    expect(xs.map((x) => used.logpdf(x))).toEqual(fresh);
  });
});

describe("cumulants", () => {
  const { rows } = readCsv(readFileSync(new URL("tables/upsilon-cumulants.csv", import.meta.url), "utf8"));

  test.each(rows)("are right to order 20 at df = %d", (df, t, ...wanted) => {
    for (const order of [1, 4, 20])
      expectClose(new LambdaPrime({ df, t }).cumulants(order), wanted.slice(0, order), 5e-16);
  });

  test("keep the mean of terms that cancel", () => {
    // E √(χ²/df) is 1 - 1/(4 df) + 1/(32 df²) - ...
    expectClose(new Upsilon({ df: [1e9, Infinity], t: [200, -200] }).mean(), -5e-8 + 6.25e-18, 1e-15);
  });

  test.each([0, 2.5, 21, NaN])("refuse order %d", (order) => {
    expect(() => example.cumulants(order)).toThrow(/order must be a whole number from 1 to 20/);
  });
});

describe("parameters", () => {
  test("are copied, frozen, and rebuild the distribution", () => {
    const given = Float64Array.of(4, 9);
    const made = new Upsilon({ df: given, t: [2, -3], orderMax: 4 });
    given[0] = 7;
    expect(made.params).toEqual({ df: [4, 9], t: [2, -3], method: "edgeworth", orderMax: 4 });
    expect(Object.isFrozen(made.df)).toBe(true);
    expect(new Upsilon(made.params).cdf(1)).toBe(made.cdf(1));
    expect(new Upsilon(example.params).method).toBe("exact");
  });

  test.each([
    [{ df: [1, 2, 3], t: [1, 2] }, /length of t must be a divisor of 3, but is 2/],
    [{ df: [3, 0.4], t: [1, 1] }, /df\[1\] must be at least 0.5, but is 0.4/],
    [{ df: [NaN], t: [1] }, /df\[0\]/],
    [{ df: [4], t: [2001] }, /t\[0\] must be in \[-2000, 2000\], but is 2001/],
    [{ df: [Infinity], t: [Infinity] }, /t\[0\]/],
    [{ df: Array(1001).fill(1), t: Array(1001).fill(1) }, /at most 1000, but is 1001/],
    [{ df, t, orderMax: 1 }, /orderMax must be a whole number from 2 to 20/],
    [{ df, t, method: "exact", orderMax: 6 }, /left out when method is "exact"/],
  ])("are refused beyond the limits: case %#", (params, message) => {
    expect(() => new Upsilon(params)).toThrow(DomainError);
    expect(() => new Upsilon(params)).toThrow(message);
    const lenient = new Upsilon(params, { domainError: "nan" });
    expect([lenient.cdf(0), lenient.mean(), ...lenient.cumulants(2)]).toEqual([NaN, NaN, NaN, NaN]);
  });

  test.each([{ df: 3, t: 1 }, { df: ["3"], t: [1] }, { df, t, order: 4 }, { df, t, method: "saddle" }, { df }, null])(
    "of the wrong type or name are a TypeError: case %#",
    (params) => expect(() => new Upsilon(params)).toThrow(TypeError),
  );
});

describe("the R functions", () => {
  test("agree with the objects, and do not recycle df and t against x", () => {
    expect(dupsilon(7, df, t, { log: true })).toBe(example.logpdf(7));
    expect(pupsilon([1, 9], df, t, { lowerTail: false, logP: true })).toEqual(example.logsf([1, 9]));
    expect(qupsilon(-900, df, t, { logP: true })).toBe(example.quantileLog(-900));
    expect(rupsilon(5, df, t, { rng: createRng(1) })).toEqual(example.sampleMany(5, createRng(1)));
  });

  test("recycle df and t against each other", () => {
    expect(pupsilon(2, 9, [1, -3])).toBe(pupsilon(2, [9, 9], [1, -3]));
    expect(new Upsilon({ df: [4, 5, 6, 7], t: [1, 2] }).sf(9)).toBe(
      new Upsilon({ df: [4, 5, 6, 7], t: [1, 2, 1, 2] }).sf(9),
    );
  });

  test("notice when an array of parameters changes between calls", () => {
    const changing = [...t];
    pupsilon(7, df, changing);
    changing[2] = 4;
    expect(pupsilon(7, df, changing)).toBe(new Upsilon({ df, t: changing }).cdf(7));
  });

  test("of lambda-prime recycle as R does", () => {
    const [a, b] = [new LambdaPrime({ df: 5, t: 2 }), new LambdaPrime({ df: 9, t: 2 })];
    expect([...plambdap([0, 1, 2], [5, 9], 2)]).toEqual([a.cdf(0), b.cdf(1), a.cdf(2)]);
    expect([dlambdap(1, 5, 2), qlambdap(0.1, 5, 2, { lowerTail: false })]).toEqual([a.pdf(1), a.isf(0.1)]);
    expect(rlambdap(3, 5, 2, { rng: createRng(2) })).toEqual(a.sampleMany(3, createRng(2)));
  });

  test.each([
    () => pupsilon([1, 2], [3, 4, 5], [1, 2]),
    () => dupsilon([1, 2], [-1], [1]),
    () => qupsilon([2, 3], df, t),
    () => pupsilon([1, 2], df, t, { orderMax: 21 }),
    () => rupsilon(2, [3], [NaN]),
    () => plambdap([1, 2], 0, 1),
  ])("give NaN and one warning for invalid arguments: case %#", (call) => {
    expect(warningsOf(() => expect([...call()]).toEqual([NaN, NaN]))).toHaveLength(1);
  });
});
