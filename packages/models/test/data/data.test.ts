/** What the catalogue's suite cannot ask. Bandwidths and quantiles are from R 4.2, and the rest from mpmath or by fractions. */
import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import { Poisson } from "@dist/discrete";
import { affine, Empirical, kernelDensity, mixture, truncate } from "@dist/models";
import { describe, expect, test } from "vitest";
import { expectDigits } from "../questions/digits";

describe("Empirical", () => {
  const waits = new Empirical({ values: [9, 2.5, 1.5, 4, 2.5] });

  test("answers at any number", () => {
    const xs = [1, 1.5, 2.5, 3, 9, Infinity, NaN];
    expect([...waits.pmf(xs)]).toEqual([0, 0.2, 0.4, 0, 0.2, 0, NaN]);
    expect([...waits.cdf(xs)]).toEqual([0, 0.2, 0.6, 0.6, 1, 1, NaN]);
    expect([...waits.atLeast(xs)]).toEqual([1, 1, 0.8, 0.4, 0.2, 0, NaN]);
    expect([waits.probability(1.5, 4), waits.median(), waits.mode(), waits.mean()]).toEqual([0.6, 2.5, 2.5, 3.9]);
    expect(new Set(waits.sampleMany(200, createRng(1)))).toEqual(new Set([1.5, 2.5, 4, 9]));
  });

  test("has the quantiles of R's type 1, and the other roundings", () => {
    const values = [2.5, -1.25, 7.5, 2.5, 0.1, 3, 4, 5.5, 6, 9];
    const levels = [0, 0.1, 0.25, 0.3, 0.4, 0.7, 0.95, 1];
    expect([...new Empirical({ values }).quantile(levels)]).toEqual([-1.25, -1.25, 2.5, 2.5, 2.5, 5.5, 9, 9]);
    expect(new Empirical({ values }, { discreteQuantile: "down" }).quantile(0.25)).toBe(0.1);
  });

  test("keeps its moments at any offset and scale", () => {
    for (const [shift, scale] of [
      [2 ** 52, 1],
      [0, 2 ** 1000],
      [0, 2 ** -1000],
    ]) {
      const law = new Empirical({ values: [0, 0, 1].map((x) => shift + scale * x) });
      const got = [law.standardDeviation() / scale, law.skewness(), law.kurtosis()];
      expectDigits(got, [Math.SQRT2 / 3, Math.SQRT1_2, 1.5], 2);
    }
  });

  test("takes a single value", () => {
    const law = new Empirical({ values: [0.3, 0.3, 7], weights: [0.1, 0.7, 0] });
    const got = [law.cdf(0.3), law.sf(0.3), law.quantile(0.2), law.median(), law.mean(), law.variance(), law.entropy()];
    expect(got).toEqual([1, 0, 0.3, 0.3, 0.3, 0, 0]);
    expect(() => law.skewness()).toThrow("all the probability is at one value");
  });

  test("can be truncated, moved and mixed", () => {
    expect(truncate(waits, { low: 2.5, high: 4.5 }).mean()).toBe(3);
    expect(affine(waits, { shift: 0.25, scale: -0.5 }).pmf(-1)).toBe(0.4);
    expectDigits(mixture([waits, affine(waits, { shift: 1 })], [3, 1]).pmf(2.5), 0.35, 2);
    expectDigits(mixture([new Empirical({ values: [1, 1e9] }), new Poisson({ mean: 3 })]).mean(), 250000001.75, 2);
    expect(() => mixture([waits, new Poisson({ mean: 3 })])).toThrow("must have whole values");
    expect(() => truncate(waits, { low: 5, high: 6 })).toThrow("has no probability");
  });

  test.each([
    [{ values: [] }, "values must hold at least one number"],
    [{ values: [1, NaN] }, "values[1] must be finite"],
    [{ values: [1, "2"] }, "values[1] must be a number"],
    [{ values: [1, 2], weights: [1] }, "the number of weights"],
    [{ values: [1, 2], weights: [1, -1] }, "weights[1] must be finite and at least 0"],
    [{ values: [1], weights: [0] }, "some weight must be above 0"],
    [[1, 2], "an object such as { values, weights }"],
  ])("refuses %j", (params, message) => expect(() => new Empirical(params)).toThrow(message));
});

describe("kernelDensity", () => {
  test.each([
    [[1.5, 2.5, 2.5, 4, 9], 0.7301884671379768],
    [[1, 2, 3, 4, 5, 6], 1.1734037442060097],
    [[1, 1, 1, 1, 1, 9], 2.054123831291646],
    [[-3, -3], 2.350486520899535],
    [[0, 0], 0.7834955069665117],
  ])("has R's bandwidth for %j", (data, want) => expectDigits(kernelDensity(data).params.bandwidth, want, 4));

  test("finds the mode, the entropy, and a median between distant data", () => {
    const law = kernelDensity([1.2, -0.3, 1.2, 4], { bandwidth: 0.7 });
    expectDigits([law.mode(), law.entropy()], [1.1058924629751645, 1.8333771092717475]);
    expect(kernelDensity([0, 1, 2, 50, 50.5, 51, 99], { bandwidth: 0.3 }).mode()).toBeCloseTo(50.5, 13);
    expect(kernelDensity([0, 1000], { bandwidth: 1 }).median()).toBe(500);
  });

  test("agrees with the plain sum where its series serve", () => {
    const data = new Normal().sampleMany(2000, createRng(3)).map((x) => (x > 1 ? 1 + x / 1000 : x));
    const law = kernelDensity(data, { bandwidth: 0.3 });
    const plain = mixture(Array.from(data, (mean) => new Normal({ mean, sd: 0.3 })));
    for (const x of [-9, -2, -0.1, 0.6, 1.0015, 1.4, 3, 7, 11]) {
      for (const method of ["pdf", "cdf", "sf"]) expectDigits(law[method](x), plain[method](x), 8);
    }
    expectDigits(law.logsf(400), plain.logsf(400), 2);
  });

  test("names bad input", () => {
    expect(() => kernelDensity([1])).toThrow("one datum needs a bandwidth");
    expect(() => kernelDensity([1, Infinity])).toThrow("data[1] must be finite");
    expect(() => kernelDensity([1, 2], { bandwidth: 0 })).toThrow("bandwidth must be positive");
    expect(() => kernelDensity([1, 2], { bw: 1 })).toThrow('unknown name "bw"');
  });
});
