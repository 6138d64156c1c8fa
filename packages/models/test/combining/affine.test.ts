/** Figures that are no closed form come from mpmath at 250 bits. */
import "@dist/testing/vitest";
import { Beta, Cauchy, Exponential, Gamma, LogNormal, Normal, Pareto, Uniform } from "@dist/continuous";
import { ConvergenceError, createRng, DomainError } from "@dist/core";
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

describe("a map of a map is one map", () => {
  const arcsine = affine(new Beta({ alpha: 0.5, beta: 0.5 }), { shift: 0.1, scale: 0.2 });
  const outer = { shift: 0.7, scale: -1.3 };

  test("beside an end that is no double", () => {
    const law = affine(arcsine, outer);
    expect(law.support()[0]).toBe(0.30999999999999994);
    expect(law.cdf(0.31)).toBeWithinEps(1.0967078856467733e-8, 4);
    expect(law.pdf(0.31)).toBeWithinEps(71066665.10982868, 4);
  });

  test("also with a truncation between them", () => {
    const [law, mass] = [affine(truncate(arcsine, { low: 0.15 }), outer), 0.6666666666666667];
    expect(law.cdf(0.31)).toBeWithinEps(1.0967078856467733e-8 / mass, 6);
    expect(law.pdf(0.31)).toBeWithinEps(71066665.10982868 / mass, 6);
  });

  test("where the shifts cancel", () => {
    const law = affine(affine(affine(new Normal(), { shift: 1e17 }), { shift: 0.25 }), { shift: -1e17 });
    expect([law.mean(), law.cdf(0.25), law.median()]).toEqual([0.25, 0.5, 0.25]);
    expect(law.sample(createRng(1))).toBe(0.25 + new Normal().sample(createRng(1)));
  });

  test("ten thousand deep", () => {
    let [law, counts] = [new Normal(), new Poisson({ mean: 2 })];
    for (let i = 0; i < 10_000; i++) {
      law = affine(law, { shift: 0.1, scale: -1.0001 });
      counts = affine(counts, { shift: 3 });
    }
    expect(law.sf(80)).toBeWithinEps(4.236145831511286e-191, 4);
    expect(law.mean()).toBeWithinEps(-0.08590300119118673, 1);
    expect(counts.pmf(30_000)).toBeWithinEps(Math.exp(-2), 2);
  });

  test("but keeps its own params, and the draws of a seed", () => {
    const law = affine(arcsine, outer);
    expect(law.params).toEqual({ of: arcsine, ...outer });
    expect(law.sampleMany(100, createRng(1))).toEqual(arcsine.sampleMany(100, createRng(1)).map((x) => 0.7 - 1.3 * x));
  });

  test("unless its scale would leave the doubles", () => {
    const law = affine(affine(new Normal({ sd: 1e-300 }), { scale: 1e200 }), { scale: 1e200 });
    expect(law.cdf(1e100)).toBeWithinEps(0.8413447460685429, 4);
  });
});

test("a pole that is shifted to 0 is carried on as a power", () => {
  const law = affine(new Beta({ alpha: 1, beta: 0.5 }), { shift: -1 });
  for (const power of [20, 100, 162, 300])
    expect(law.logsf(-(10 ** -power))).toBeWithinEps((-power / 2) * Math.LN10, 4);
});

test("a truncation that keeps a rounded end has its entropy", () => {
  const pareto = affine(new Pareto({ shape: 0.554, scale: 0.295 }), { shift: 21.5, scale: -0.0889 });
  expect(truncate(pareto, { low: 21.46 }).entropy()).toBeWithinEps(-4.302846209586639, 4);
  // A uniform's is the logarithm of its width. Its low end here is 2^-55 above 1000.
  const flat = affine(new Uniform({ min: 2 ** -55, max: 1 }), { shift: 1000, scale: 1 });
  expect(truncate(flat, { high: 1000 + 2 ** -10 }).entropy()).toBeWithinEps(Math.log(2 ** -10 - 2 ** -55), 2);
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
