/** Figures that are no closed form come from mpmath at 250 bits. */
import "@dist/testing/vitest";
import { Beta, Cauchy, Normal, StudentT, Uniform } from "@dist/continuous";
import { ConvergenceError, createRng, DomainError, lawOf, setWarningHandler } from "@dist/core";
import { DiscreteUniform, Poisson } from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";
import { describe, expect, test, vi } from "vitest";
import { plainNormal, plainPoisson, tabulated } from "./plain-laws";

const normal = new Normal();

describe("far in a tail", () => {
  test("the normal on [100, 115] has its moments", () => {
    const tail = truncate(normal, { low: 100, high: 115 });
    expect(tail.mean()).toBeWithinEps(100.00999800099926, 2);
    expect(tail.variance()).toBeWithinEps(9.994004994826346e-5, 8);
    expect(tail.mode()).toBe(100);
  });

  test("a quantile beside a cut at 0 keeps its own digits", () => {
    expect(truncate(new Normal({ mean: -100 }), { low: 0 }).quantile(0.75)).toBeWithinEps(0.013860597343735978, 4);
    expect(truncate(new StudentT({ df: 8.5 }), { low: 0 }).cdf(1e-120)).toBeWithinEps(7.74810842984851e-121, 4);
  });

  test("digits hold beyond e^-45000, or it throws", () => {
    expect(truncate(normal, { low: 1e4 }).pdf(10000.0001)).toBeWithinEps(3678.794456125678, 4);
    expect(truncate(new Poisson({ mean: 3 }), { low: 6000 }).pmf(6001)).toBeWithinEps(0.0004996667638865721, 4);
    for (const low of [1e9, 1e200]) expect(() => truncate(normal, { low })).toThrow(ConvergenceError);
    expect(() => truncate(new Poisson({ mean: 3 }), { low: 1e9 })).toThrow(ConvergenceError);
    // Its exponent has about 62 bits, and here it is -1e7.
    expect(() => truncate(new Beta({ alpha: 3.1e9, beta: 4.3e9 }), { low: 0.445 })).toThrow(/too far/);
  });

  test.each([
    [0, 100],
    [-100, 0],
    [-1e4, 0],
  ])("a draw from a normal of mean %d above %d takes a few calls of the formulas", (mean, low) => {
    const component = new Normal({ mean });
    const tail = truncate(component, { low });
    const density = vi.spyOn(lawOf(component), "density");
    tail.sampleMany(200, createRng(1));
    expect(density.mock.calls.length / 200).toBeLessThan(4);
  });

  test.each([{ low: 100, high: 115 }, { low: -40.02, high: -40 }, { high: -3 }])(
    "draws on %o invert the cdf",
    (bounds) => {
      const tail = truncate(normal, bounds);
      for (const u of [1e-6, 0.3, 0.999]) expect(tail.sample(() => u)).toBeWithinEps(tail.quantile(u), 4);
    },
  );
});

describe("moments", () => {
  test("a heavy tail that is kept still lacks them", () => {
    expect(() => truncate(new Cauchy(), { low: 0 }).mean()).toThrow(DomainError);
    const half = truncate(new StudentT({ df: 2.5 }), { high: 0 });
    expect(half.mean()).toBeWithinEps(-1.20602908009855, 8);
    expect(() => half.skewness()).toThrow(DomainError);
  });

  test("one that is cut off leaves them", () => {
    expect(truncate(new Cauchy(), { low: -1, high: 1 }).variance()).toBeWithinEps(4 / Math.PI - 1, 8);
  });
});

describe("counts", () => {
  test("both ends are kept, and need not be whole", () => {
    const counts = truncate(new Poisson({ mean: 2 }), { low: 0.5, high: 3.9 });
    expect(counts.support()).toEqual([1, 3]);
    expect(counts.pmf(3)).toBeWithinEps(0.25, 2);
    expect(() => counts.pmf(0)).toThrow(DomainError);
  });

  test("equal masses give exact levels, and so the right quantiles", () => {
    for (let max = 8; max < 30; max++) {
      const die = truncate(new DiscreteUniform({ min: 1, max }), { low: 3, high: 8 });
      expect([die.cdf(4), die.cdf(5), die.cdf(6), die.median()]).toEqual([1 / 3, 1 / 2, 2 / 3, 5]);
    }
  });

  test("a mass near 1 keeps its logarithm", () => {
    // log(m / (e^m - 1)) = -m/2 - m²/24 + …
    expect(truncate(new Poisson({ mean: 1e-9 }), { low: 1 }).logpmf(1)).toBeWithinEps(-5e-10 - 1e-18 / 24, 4);
  });

  test("one count is a point mass", () => {
    const two = truncate(new Poisson({ mean: 7 }), { low: 2, high: 2 });
    expect([two.pmf(2), two.mean(), two.variance(), two.entropy(), two.sample()]).toEqual([1, 2, 0, 0, 2]);
  });

  test("the support leaves out counts without mass", () => {
    const holed = tabulated([0.5, 0, 0, 0.25, 0.125, 0, 0.125]);
    expect(truncate(holed, { low: 1, high: 5 }).support()).toEqual([3, 4]);
    expect(() => truncate(holed, { low: 1, high: 2 })).toThrow(/no probability/);
  });
});

describe("plain formulas", () => {
  test("serve at full accuracy above underflow", () => {
    expect(truncate(plainNormal, { low: 0 }).mean()).toBeWithinEps(Math.sqrt(2 / Math.PI), 4);
    expect(truncate(plainPoisson, { low: 1 }).pmf(1)).toBeWithinEps(2 / Math.expm1(2), 4);
  });

  test("warn below it, and throw far below", () => {
    const warnings = [];
    setWarningHandler((message) => warnings.push(message));
    const tail = truncate(plainNormal, { low: 40 });
    setWarningHandler();
    expect(warnings).toEqual([expect.stringMatching(/only logarithms.*2e-13/)]);
    expect(tail.sf(40.01)).toBeWithinEps(0.6701192098037155, 900);
    expect(tail.cdf(40.01)).toBeWithinEps(1 - 0.6701192098037155, 900);
    expect(() => truncate(plainNormal, { low: 1000 })).toThrow(ConvergenceError);
    expect(() => truncate(affine(plainNormal, { scale: 2 }), { low: 2000 })).toThrow(ConvergenceError);
  });

  test("give no far hazard from two rounded logarithms", () => {
    const laws = [truncate(plainNormal, { low: 0 }), affine(plainNormal, { shift: 1 }), mixture([plainNormal, normal])];
    for (const law of laws) expect(() => law.hazard(1e6)).toThrow(ConvergenceError);
  });
});

describe("arguments", () => {
  const gapped = mixture([new Uniform(), new Uniform({ min: 2, max: 3 })]);

  test.each([
    [normal, { low: 1, high: 1 }, /no probability/],
    [normal, { low: Infinity }, /no probability/],
    [new Uniform(), { low: 1 }, /no probability/],
    [gapped, { low: 1, high: 2 }, /no probability/],
    [new Poisson({ mean: 2 }), { low: 1.2, high: 1.8 }, /no probability/],
    [new Poisson({ mean: 2 }), { low: Infinity }, /no probability/],
    [normal, { low: 2, high: 1 }, /high must be at least 2/],
    [normal, { low: NaN }, /low must be/],
  ])("case %# is a DomainError, or NaN by policy", (distribution, bounds, message) => {
    expect(() => truncate(distribution, bounds)).toThrow(DomainError);
    expect(() => truncate(distribution, bounds)).toThrow(message);
    expect(truncate(distribution, bounds, { domainError: "nan" }).cdf(1)).toBeNaN();
  });

  test("a wrong type or name is a TypeError", () => {
    expect(() => truncate(Normal, { low: 0 })).toThrow(/must be a distribution object/);
    expect(() => truncate(normal, { min: 0 })).toThrow(/the names are low, high/);
    expect(() => truncate(normal, { low: "0" })).toThrow(TypeError);
    expect(() => truncate(normal, {}, { rounding: "up" })).toThrow(TypeError);
  });

  test("the policy carries over, under the one that is given", () => {
    const counts = new Poisson({ mean: 2 }, { discreteQuantile: "up", domainError: "nan" });
    const { policy } = truncate(counts, { low: 1 }, { outsideSupport: "extend", domainError: undefined });
    expect(policy).toEqual({ discreteQuantile: "up", domainError: "nan", outsideSupport: "extend" });
    expect(truncate(new Normal({ sd: -1 }, { domainError: "nan" }), { low: 0 }).mean()).toBeNaN();
  });

  test("the support is what is left", () => {
    expect(truncate(gapped, { low: 1.5, high: 9 }).support()).toEqual([2, 3]);
    expect(truncate(truncate(normal, { low: 0 }), { low: -1, high: 1 }).support()).toEqual([0, 1]);
    expect(truncate(normal, { low: 0 }).params).toEqual({ of: normal, low: 0, high: Infinity });
  });
});
