/** Figures that are no closed form come from mpmath at 250 bits. */
import "@dist/testing/vitest";
import { Beta, Cauchy, Exponential, Gamma, LogNormal, Normal, Uniform } from "@dist/continuous";
import { ConvergenceError, DomainError } from "@dist/core";
import { Poisson } from "@dist/discrete";
import { affine, truncate } from "@dist/models";
import { describe, expect, test } from "vitest";
import { plainNormal } from "./plain-laws";

const tail = truncate(new Normal(), { low: 100 });

describe("(x - shift) / scale is not rounded", () => {
  test("in a far tail", () => {
    expect(affine(new Normal(), { shift: 0.1, scale: 0.7 }).sf(26.3)).toBeWithinEps(6.703022278098848e-307, 4);
    expect(affine(plainNormal, { shift: 0.1, scale: 0.7 }).sf(26)).toBeWithinEps(
      new Normal({ mean: 0.1, sd: 0.7 }).sf(26),
      4,
    );
  });

  test("beside an end or a cut", () => {
    const arcsine = affine(new Beta({ alpha: 0.5, beta: 0.5 }), { shift: 0.1, scale: 0.2 });
    expect(arcsine.sf(0.3)).toBeWithinEps(7.499637023283099e-9, 4);
    expect(affine(tail, { shift: 0.1, scale: 0.7 }).cdf(70.10000000000002)).toBeWithinEps(3.882203607902584e-12, 4);
    expect(affine(new Uniform(), { shift: -1 }).sf(-1e-200)).toBeWithinEps(1e-200, 2);
  });

  test("where the component's doubles are coarse", () => {
    expect(affine(new Normal({ mean: 1e13 }), { shift: -1e13 }).sf(0.3)).toBeWithinEps(0.3820885778110474, 4);
    expect(() => affine(new Normal({ mean: 1e17 }), { shift: -1e17 }).sf(0.3)).toThrow(ConvergenceError);
  });

  test("beyond the doubles", () => {
    expect(affine(new Gamma({ shape: 0.01 }), { scale: 1e200 }).cdf(1e-300)).toBeWithinEps(1.0057065285003849e-5, 16);
    expect(affine(new Cauchy(), { scale: 1e-200 }).logsf(1e200)).toBeWithinEps(-400 * Math.LN10 - Math.log(Math.PI), 4);
    expect(affine(new LogNormal(), { scale: 3 }).cdf(5e-324)).toBe(0);
  });

  test("nor is a mean that cancels with the shift", () => {
    expect(affine(tail, { shift: -100 }).mean()).toBeWithinEps(0.009998000999260705, 8);
  });
});

test("a negative scale turns the law round", () => {
  const law = affine(new Exponential({ rate: 1 }), { shift: 1, scale: -2 });
  expect([law.support(), law.mean(), law.variance(), law.skewness(), law.mode()]).toEqual([
    [-Infinity, 1],
    -1,
    4,
    -2,
    1,
  ]);
  expect(law.entropy()).toBeWithinEps(1 + Math.LN2, 2);
  expect(law.cdf(-5)).toBeWithinEps(Math.exp(-3), 2);
});

test("reflected counts keep their masses", () => {
  const law = affine(new Poisson({ mean: 2 }, { discreteQuantile: "up" }), { shift: 5, scale: -1 });
  expect(law.support()).toEqual([-Infinity, 5]);
  expect(law.sf(4)).toBeWithinEps(Math.exp(-2), 2);
  expect(law.atLeast(4)).toBeWithinEps(3 * Math.exp(-2), 2);
  expect(law.probability(3, 4)).toBeWithinEps(2 * Math.exp(-2), 2);
  expect([law.quantile(0.86), law.quantile(0.87)]).toEqual([4, 5]);
});

test.each([
  [new Normal(), { scale: 0 }, /scale must be finite and not 0/],
  [new Normal(), { shift: Infinity }, /shift must be finite/],
  [new Uniform(), { shift: 1e20 }, /whole support rounds/],
  [new Poisson({ mean: 2 }), { shift: 0.5 }, /shift must be a whole number/],
  [new Poisson({ mean: 2 }), { scale: 2 }, /scale must be 1 or -1/],
])("case %# is a DomainError, or NaN by policy", (distribution, line, message) => {
  expect(() => affine(distribution, line)).toThrow(DomainError);
  expect(() => affine(distribution, line)).toThrow(message);
  expect(affine(distribution, line, { domainError: "nan" }).cdf(1)).toBeNaN();
});
