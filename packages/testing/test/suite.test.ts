import { chiSquaredTest, distributionChecks, kolmogorovSmirnovTest, tableChecks } from "@dist/testing";
import { describeDistribution, describeTable } from "@dist/testing/vitest";
import { describe, expect, test } from "vitest";
import { coin, coinTable, exponential, exponentialTable } from "./toy-distributions";

const budget = { max: 4, mean: 1 };
const common = { budget, examples: [{}], longArrays: { length: 5000 } };
const exponentialSuite = (changes) => ({ ...common, table: exponentialTable, create: () => exponential(changes) });
const coinSuite = (changes) => ({ ...common, table: coinTable, create: () => coin(changes) });

describeDistribution("a sound continuous distribution", exponentialSuite());
describeDistribution("a sound discrete distribution", coinSuite());

/** The messages of the checks that fail, by their names. */
function failures(suite) {
  const messages = {};
  for (const { name, run } of distributionChecks(suite)) {
    try {
      run();
    } catch (error) {
      messages[name] = error.message;
    }
  }
  return messages;
}

const many = (draw) => (n, rng) => Float64Array.from({ length: n }, (_, i) => draw(rng, i));
const drawExponential = (rng) => -Math.log1p(-rng());

describe("the suite catches", () => {
  test.each([
    ["a tail taken as 1 - cdf", { sf: (x) => 1 + Math.expm1(-x) }, "sf matches the table by number", "sf(40) = 0"],
    ["a log that underflows", { logsf: (x) => Math.log(Math.exp(-x)) }, "logsf holds in long arrays", "-Infinity"],
    ["2 eps everywhere", { hazard: () => 1 + 2 * Number.EPSILON }, "hazard matches the table by number", "mean error"],
    [
      "a NaN off the table",
      { pdf: (x) => (x * Math.exp(-x) * x) / x / x },
      "values are in range, and never NaN",
      "NaN",
    ],
    ["a dip", { cdf: (x) => (x === 1e10 ? 0.9 : -Math.expm1(-x)) }, "both tails are monotone", "= 0.9"],
    ["a tail 1e-12 off", { sf: (x) => Math.exp(-x) * (1 - 1e-12) }, "cdf + sf = 1", "sf("],
    ["an isf that forms 1 - q", { isf: (q) => -Math.log1p(-(1 - q)) }, "the inverses invert", "isf(1e-300)"],
    [
      "a cancelling interval",
      { probability: (a, b) => Math.expm1(-a) - Math.expm1(-b) },
      "probability agrees with the tails",
      "differ",
    ],
    ["a density too large", { pdf: (x) => 1.000001 * Math.exp(-x) }, "the density adds up to the cdf", "rises"],
    ["a wrong kurtosis", { kurtosis: () => 9.000001 }, "moments and entropy match their definitions", "kurtosis()"],
    ["a wrong entropy", { entropy: () => 1.000001 }, "moments and entropy match their definitions", "entropy()"],
    ["a wrong mode", { mode: () => 0.01 }, "median and mode match their definitions", "mode()"],
    ["a sampler 5% too large", { sample: (rng) => 1.05 * drawExponential(rng) }, "sample fits", "Kolmogorov"],
    [
      "a sampler with a cut tail",
      { sampleMany: many((rng) => drawExponential(rng) % 5.5) },
      "sampleMany fits",
      "chi-squared",
    ],
    [
      "one wild draw",
      { sampleMany: many((rng, i) => (i === 77 ? 60 : drawExponential(rng))) },
      "sampleMany fits",
      "draw 60",
    ],
    ["a NaN draw", { sample: () => NaN }, "sample fits", "outside the support"],
    [
      "a sampler that ignores its source",
      { sample: () => drawExponential(Math.random) },
      "sample fits",
      "different draws",
    ],
  ])("%s", (_, changes, check, message) => {
    expect(failures(exponentialSuite(changes))[check]).toContain(message);
  });

  test.each([
    ["P[X >= k] for sf", { sf: (k) => 2 ** -k }, "sf matches the table in short arrays"],
    ["a quantile that is one off", { isf: (q) => Math.ceil(-Math.log2(q)) }, "isf matches the table by number"],
    ["a wrong variance", { variance: () => 2.000001 }, "moments and entropy match their definitions"],
    ["a biased coin", { sample: (rng) => Math.floor(Math.log(rng()) / Math.log(0.52)) }, "sample fits"],
  ])("in a discrete distribution, %s", (_, changes, check) => {
    expect(failures(coinSuite(changes))).toHaveProperty([check]);
  });

  test("an error that only long arrays have, between the table's points", () => {
    const sound = exponential();
    const blur = (p) => (p > 0.8 && p < 0.9 ? p + 1e-14 : p);
    const cdf = (xs, out) => (xs.length > 1000 ? sound.cdf(xs).map(blur) : sound.cdf(xs, out));
    const found = failures({ ...exponentialSuite(), create: () => ({ ...sound, cdf }) });
    expect(Object.keys(found)).toEqual(["cdf holds in long arrays"]);
  });

  test("a misspelt column", () => {
    expect(() => distributionChecks({ ...exponentialSuite(), table: "x,cfd\n1,0.6" })).toThrow("column cfd");
  });
});

describe("summaries in a table", () => {
  const table = [{ x: 1, cdf: -Math.expm1(-1), kurtosis: 9, median: Math.LN2, mode: 0, modeCondition: 2 ** 1022 }];
  const failing = (changes, settings) => Object.keys(failures({ ...exponentialSuite(changes), table, ...settings }));
  const offBy = (eps) => ({ kurtosis: () => 9 * (1 + eps * Number.EPSILON) });

  test("are held to 16 eps, whatever the budget of the methods", () => {
    expect(failing(offBy(14))).toEqual([]);
    expect(failing(offBy(18))).toEqual(["kurtosis matches the table by number"]);
    expect(failing(offBy(14), { summaryBudget: 8 })).toEqual(["kurtosis matches the table by number"]);
  });

  test("are held to absolute error at 0 by a condition", () => {
    expect(failing({ mode: () => 1e-15 })).toEqual([]);
    expect(failing({ mode: () => 1e-14 })).toContain("mode matches the table by number");
  });

  test("may be skipped by name, like any check", () => {
    expect(failing({ ...offBy(18), median: () => Math.LN2 + 1e-13 }, { skip: /^kurtosis/g })).toEqual([
      "median matches the table by number",
    ]);
  });
});

test("samplers that give the same wrong draws both fail", () => {
  const draw = (rng) => 1.05 * drawExponential(rng);
  const found = failures(exponentialSuite({ sample: draw, sampleMany: many(draw) }));
  expect(Object.keys(found)).toEqual(["sample fits", "sampleMany fits"]);
});

describe("the tests of fit", () => {
  const uniform = { cdf: (xs) => xs, support: () => [0, 1] };
  const grid = (n) => Array.from({ length: n }, (_, i) => (i + 0.5) / n);

  test("Kolmogorov–Smirnov has the published 5% point", () => {
    const shift = 1.3581 / 200 - 0.5 / 40_000;
    const { pValue } = kolmogorovSmirnovTest(
      grid(40_000).map((u) => Math.min(u + shift, 1)),
      uniform,
    );
    expect(pValue).toBeCloseTo(0.05, 3);
  });

  test("chi-squared counts five bins of 100 draws", () => {
    const draws = [30, 10, 20, 20, 20].flatMap((count, bin) => Array(count).fill((bin + 0.5) / 5));
    const { statistic, pValue } = chiSquaredTest(draws, uniform);
    expect(statistic).toBeCloseTo(10, 10);
    expect(pValue).toBeCloseTo(6 * Math.exp(-5), 10);
  });

  test.each([kolmogorovSmirnovTest, chiSquaredTest])("$name copes with draws that underflow", (fit) => {
    const power = (exponent) => ({ cdf: (xs) => xs.map((x) => x ** exponent), support: () => [0, 1] });
    const draws = (exponent) => grid(5000).map((u) => u ** (1 / exponent));
    expect(fit(draws(1e-15), power(1e-15)).pValue).toBeGreaterThan(0.001);
    expect(fit(draws(1e-3), power(1e-3)).pValue).toBeGreaterThan(0.001);
    expect(fit(draws(1e-15), power(1e-3)).pValue).toBeLessThan(1e-9);
    expect(fit(draws(1e-3), power(1e-15)).pValue).toBeLessThan(1e-9);
  });
});

const roots = "x,sqrt,sqrtCondition\n4,2,1\n9,3,100\n-1,NaN,NaN";
describeTable("a table of a function", roots, { sqrt: ({ x }) => Math.sqrt(x) }, budget);

test("a condition widens the budget of its row alone", () => {
  const [{ run }] = tableChecks(roots, { sqrt: ({ x }) => Math.sqrt(x) * (1 + 1e-14) }, budget);
  expect(run).toThrow(/1 of 2 values are over 4 eps:\n {2}sqrt\({ x: 4 }\)/);
});
