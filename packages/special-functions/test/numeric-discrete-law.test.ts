import { ConvergenceError, DiscreteDistribution } from "@dist/core";
import { logOf, NumericDiscreteLaw, scaled, Tail, tailFromExponent, wide } from "@dist/special-functions/kernels";
import { describe, expect, test } from "vitest";

function lawFrom(low, high, density, smallerTail, summaries = {}) {
  class Law extends NumericDiscreteLaw {
    density = density;
    smallerTail = smallerTail;
    summaries = () => summaries;
  }
  return new Law(low, high);
}

/** The failures before a success, plus `shift`. */
function geometric(p, shift = 0) {
  const logQ = wide(-p).log1p();
  const density = (k) => scaled(p, logQ.times(k - shift));
  return lawFrom(shift, Infinity, density, (k) => tailFromExponent(true, logQ.times(k - shift + 1)));
}

/** A few counts, as [count, mass] in rising order. */
function atoms(...pairs) {
  const total = (holds) => pairs.reduce((sum, [k, mass]) => sum + (holds(k) ? mass : 0), 0);
  const smallerTail = (k) => {
    const upper = total((j) => j <= k) > 0.5;
    return new Tail(upper, scaled(total((j) => j > k === upper)));
  };
  return lawFrom(pairs[0][0], pairs.at(-1)[0], (k) => scaled(total((j) => j === k)), smallerTail);
}

function expectNear(actual, expected, eps = 16) {
  expect(Math.abs(actual / expected - 1) / Number.EPSILON).toBeLessThanOrEqual(eps);
}

describe("NumericDiscreteLaw", () => {
  test.each([
    [0.999999, 0],
    [0.3, -40],
    [0.3, 1e15],
    [1e-3, 0],
    [1e-12, 0],
    [1e-90, 0],
  ])("has the summaries of a geometric law with p = %d, from %d", (p, shift) => {
    const law = geometric(p, shift);
    const q = 1 - p;
    expectNear(law.mean(), shift + q / p);
    expectNear(law.variance(), q / p / p);
    expectNear(law.standardDeviation(), Math.sqrt(q) / p);
    expectNear(law.skewness(), (2 - p) / Math.sqrt(q));
    expectNear(law.kurtosisExcess(), 6 + (p * p) / q);
    expectNear(law.entropy(), (-q * Math.log1p(-p)) / p - Math.log(p));
    if (p > 1e-15) expect(law.mode()).toBe(shift);
    else expect(() => law.mode()).toThrow(/too flat/);
  });

  test("finds a lone count far from the rest", () => {
    const law = atoms([0, 0.75], [1e12 + 7, 0.25]);
    expectNear(law.mean(), (1e12 + 7) / 4);
    expectNear(law.variance(), (3 / 16) * (1e12 + 7) ** 2);
    expectNear(law.skewness(), 2 / Math.sqrt(3));
    expectNear(law.entropy(), Math.log(4) - 0.75 * Math.log(3));
    expectNear(atoms([0, 1], [1e15, 1e-40]).variance(), 1e-10);
    expect(atoms([-5, 0.3], [2, 0.3], [1e9, 0.4]).mode()).toBe(1e9);
    expect(atoms([-5, 0.4], [2, 0.4], [9, 0.2]).mode()).toBe(2);
  });

  test("climbs to the mode of a wide law", () => {
    // The sum of two geometric laws: its masses (k + 1) p² qᵏ peak at floor(q / p).
    const p = 1 / 123456.5;
    const logQ = wide(-p).log1p();
    const tail = (k) =>
      tailFromExponent(
        true,
        logQ.times(k + 1).plus(
          wide(k + 1)
            .times(p)
            .log1p(),
        ),
      );
    const law = lawFrom(0, Infinity, (k) => scaled((k + 1) * p * p, logQ.times(k)), tail);
    expect(law.mode()).toBe(123455);
    expectNear(law.mean(), (2 * (1 - p)) / p);
  });

  test("sums a power tail as far as it has moments", () => {
    // P[X > k] = 2 / ((k + 1) (k + 2)), whose sum is 2.
    const tail = (k) => tailFromExponent(true, logOf(2).minus(logOf(k + 1).plus(logOf(k + 2))));
    const density = (k) => tail(k).size.times(2 / k);
    expectNear(lawFrom(1, Infinity, density, tail).mean(), 2);
    expect(() => lawFrom(1, Infinity, density, tail).variance()).toThrow(/too heavy/);
    expect(lawFrom(1, Infinity, density, tail, { variance: "it diverges" }).skewness()).toBe("it diverges");
  });

  test("throws if the two formulas disagree", () => {
    const law = lawFrom(0, Infinity, geometric(0.3).density, geometric(0.31).smallerTail);
    expect(() => law.mean()).toThrow(ConvergenceError);
  });

  test("takes a single count", () => {
    const law = atoms([4, 1]);
    expect([law.mean(), law.variance(), law.mode(), law.entropy(), law.sample({ uniform: () => 0.3 })]).toEqual([
      4, 0, 4, 0, 4,
    ]);
    expect(law.skewness()).toBe("the variance is 0");
  });

  test("draws by inversion, alone or through a distribution", () => {
    const law = geometric(0.3);
    const uniforms = Array.from({ length: 512 }, (_, i) => (i + 0.5) / 512);
    const expected = uniforms.map((u) => Math.floor(Math.log1p(-u) / Math.log(0.7)));
    expect(uniforms.map((u) => law.sample({ uniform: () => u }))).toEqual(expected);
    const distribution = new DiscreteDistribution("Waiting", {}, law);
    expect(uniforms.map((u) => distribution.sample(() => u))).toEqual(expected);
  });
});
