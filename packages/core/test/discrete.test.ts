import { DiscreteDistribution, DomainError, setWarningHandler, sumOutwards } from "@dist/core";
import { describe, expect, test } from "vitest";

/** A user's own law, with no guess to start a search from: masses for the whole numbers from `low` up. */
function tabulated(low, masses, policy = undefined) {
  const add = (terms) => terms.reduce((sum, term) => sum + term, 0);
  const pdf = (k) => masses[k - low];
  const tail = (k, upper) => add(upper ? masses.slice(k - low + 1) : masses.slice(0, k - low + 1));
  const logs = { logpdf: (k) => Math.log(pdf(k)), logTail: (k, upper) => Math.log(tail(k, upper)) };
  return new DiscreteDistribution("Table", {}, { low, high: low + masses.length - 1, pdf, tail, ...logs }, policy);
}

// The cdf at -2, -1, 0, 1 and 2 is 1/8, 3/8, 3/8, 7/8 and 1. The count 0 cannot occur, so it is no quantile.
const MASSES = [1 / 8, 1 / 4, 0, 1 / 2, 1 / 8];
const PS = [0, 0.1, 1 / 8, 0.2, 0.3, 3 / 8, 0.5, 0.8, 0.9, 1];

describe.each([
  ["up", [-2, -2, -2, -1, -1, -1, 1, 1, 2, 2]],
  ["down", [-2, -2, -2, -2, -2, -1, -1, -1, 1, 2]],
  ["outwards", [-2, -2, -2, -2, -2, -1, 1, 1, 2, 2]],
  ["inwards", [-2, -2, -2, -1, -1, -1, -1, -1, 1, 2]],
  ["nearest", [-2, -2, -2, -2, -1, -1, -1, 1, 1, 2]],
])("rounding %s", (discreteQuantile, wanted) => {
  test("holds for all four inverses, before and after the values are kept", () => {
    const law = tabulated(-2, MASSES, { discreteQuantile });
    for (let round = 0; round < 30; round++) {
      expect([...law.quantile(PS)]).toEqual(wanted);
      expect([...law.isf(PS.map((p) => 1 - p))]).toEqual(wanted);
      expect([...law.quantileLog(PS.map(Math.log))]).toEqual(wanted);
      expect([...law.isfLog(PS.map((p) => Math.log(1 - p)))]).toEqual(wanted);
    }
    expect(law.median()).toBe(1);
  });
});

test("a real-valued quantile is refused", () => {
  expect(() => tabulated(0, MASSES, { discreteQuantile: "real" })).toThrow(/one of "outwards", "inwards"/);
});

test("a support without ends is searched in both directions", () => {
  const tail = (k, upper) => 1 / (1 + Math.exp((upper ? k - 1e6 : 1e6 - k) / 1e5));
  const law = new DiscreteDistribution(
    "Logistic",
    {},
    { low: -Infinity, high: Infinity, tail },
    { discreteQuantile: "up" },
  );
  for (const p of [1e-30, 0.3, 0.99]) expect(law.quantile(p)).toBe(Math.ceil(1e6 + 1e5 * Math.log(p / (1 - p))));
});

test("a point that is fractional or outside is an error, and an array with one is left as it was", () => {
  const law = tabulated(-2, MASSES);
  for (const method of ["pmf", "logpmf", "cdf", "logsf", "hazard", "chf", "atLeast"]) {
    for (const k of [0.5, -3, 3, Infinity]) expect(() => law[method](k)).toThrow(DomainError);
    expect(law[method](NaN)).toBeNaN();
    expect(tabulated(-2, MASSES, { domainError: "nan" })[method](0.5)).toBeNaN();
  }
  const ks = Float64Array.of(1, 1.5);
  expect(() => law.atLeast(1, { logP: true })).toThrow(TypeError);
  expect(() => law.atLeast(ks, ks)).toThrow("Table: k must be a whole number in [-2, 2], but is 1.5 (at index 1)");
  expect([...ks]).toEqual([1, 1.5]);
  expect(() => law.probability(-4, 0)).toThrow(DomainError);
  expect(law.probability(-3, -1)).toBe(3 / 8);
});

test("the policy extends the steps to every number", () => {
  const law = tabulated(-2, MASSES, { outsideSupport: "extend" });
  const xs = [-Infinity, -2.5, -2, -1.5, 1 - 1e-12, 2, 2.5];
  expect([...law.pmf(xs)]).toEqual([0, 0, 1 / 8, 0, 0, 1 / 8, 0]);
  expect([...law.cdf(xs)]).toEqual([0, 0, 1 / 8, 1 / 8, 3 / 8, 1, 1]);
  expect([...law.atLeast(xs)]).toEqual([1, 1, 1, 7 / 8, 5 / 8, 1 / 8, 0]);
  expect([...law.hazard(xs)]).toEqual([0, 0, 1 / 7, 0, 0, Infinity, 0]);
  expect([law.probability(-1.5, 1.5), law.probability(-Infinity, 9), law.probability(1, -1)]).toEqual([3 / 4, 1, 0]);
});

test("an interval is right for masses that are not smooth", () => {
  const law = tabulated(
    0,
    Array.from({ length: 4096 }, (_, k) => (k % 64 === 0 ? 1 / 64 : 0)),
  );
  expect(law.probability(2000, 2300)).toBe(4 / 64);
});

describe("an interval that holds one small, lone mass", () => {
  function lone(high, extras = {}) {
    const pdf = (k) => (k === 0 || k === high ? 0.5 - 5e-10 : k === 777 ? 1e-9 : 0);
    const tail = (k, upper) => 0.5 + (k < 777 === upper ? 5e-10 : -5e-10);
    return new DiscreteDistribution("Lone", {}, { low: 0, high, pdf, tail, ...extras });
  }

  test("is summed term by term if it is short enough", () => {
    expect(lone(1e5).probability(1, 9e4)).toBe(1e-9);
  });

  test("is left to a law that can tell it", () => {
    expect(lone(1e9, { probabilityBetween: (a, b) => a / b }).probability(1, 8)).toBe(1 / 8);
  });

  test("comes with a warning otherwise", () => {
    const warnings = [];
    setWarningHandler((message) => warnings.push(message));
    expect(lone(1e9).probability(1, 9e8)).toBeCloseTo(1e-9, 15);
    setWarningHandler();
    expect(warnings).toEqual([expect.stringMatching(/too rough to sum, so the result may be off by 1e-15/)]);
  });
});

test("bad parameters under the NaN policy give NaN", () => {
  const law = new DiscreteDistribution("Table", {}, "no masses", { domainError: "nan" });
  expect([law.pmf(1), law.atLeast(1), ...law.atLeast([1]), law.median(), law.sample()]).toEqual(Array(5).fill(NaN));
});

test("sumOutwards adds any number of smooth terms in few calls", () => {
  let calls = 0;
  const term = (k) => {
    calls++;
    return Math.exp(-Math.abs(k) / 1e12);
  };
  expect(sumOutwards(term, 0, -Infinity) * -Math.expm1(-1e-12)).toBeCloseTo(1, 14);
  expect(calls).toBeLessThan(5000);
  expect(sumOutwards((k) => k * k, 1, 1e5) / ((1e5 * (1e5 + 1) * (2e5 + 1)) / 6)).toBeCloseTo(1, 14);
  expect(() => sumOutwards((k) => 1 / k, 1, Infinity)).toThrow(/does not converge/);
});

describe("sumOutwards is right or throws", () => {
  /** Poisson masses up to 3000, by their ratios from the mode, over their own sum. */
  function poisson(mean) {
    const weights = Array(3000).fill(0);
    weights[mean] = 1;
    for (let k = mean + 1; k < weights.length; k++) weights[k] = (weights[k - 1] * mean) / k;
    for (let k = mean; k > 0; k--) weights[k - 1] = (weights[k] * k) / mean;
    const total = weights.reduce((sum, weight) => sum + weight);
    return (k) => (weights[k] ?? 0) / total;
  }

  test("from where the terms underflow", () => {
    expect(sumOutwards(poisson(1000), 0, Infinity)).toBeCloseTo(1, 14);
    expect(sumOutwards(poisson(10), 2500, 0)).toBeCloseTo(1, 14);
    const bell = (k) => Math.exp(-((k - 1e9) ** 2) / 2e9) / Math.sqrt(2e9 * Math.PI);
    expect(sumOutwards(bell, 0, Infinity)).toBeCloseTo(1, 14);
  });

  test("with terms of both signs", () => {
    const mass = poisson(10);
    expect(sumOutwards((k) => (k - 10) ** 3 * mass(k), 0, Infinity)).toBeCloseTo(10, 12);
    expect(sumOutwards((k) => -mass(k), 0, Infinity)).toBeCloseTo(-1, 14);
    expect(sumOutwards((k) => (-0.99) ** k, 0, Infinity)).toBeCloseTo(1 / 1.99, 13);
  });

  test("across a gap between two humps", () => {
    const [near, far] = [poisson(1), poisson(1000)];
    expect(sumOutwards((k) => 0.3 * near(k) + 0.7 * far(k), 0, Infinity)).toBeCloseTo(1, 14);
  });

  test("when it finds nothing but zeros", () => {
    expect(sumOutwards(() => 0, 0, 1000)).toBe(0);
    expect(() => sumOutwards((k) => +(k === 1e15), 0, Infinity)).toThrow(/start at a term that is not 0/);
  });

  test("with ends that are no whole numbers", () => {
    expect(() => sumOutwards(() => 1, 0, NaN)).toThrow(DomainError);
    expect(() => sumOutwards(() => 1, -Infinity, 0)).toThrow(DomainError);
  });
});
