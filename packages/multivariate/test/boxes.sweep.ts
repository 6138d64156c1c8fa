import { createRng } from "@dist/core";
import { MultivariateNormal, MultivariateT } from "@dist/multivariate";
import { expect, test } from "vitest";
import {
  chainProbability,
  equicorrelated,
  expectNear,
  expectWithin,
  filled,
  INF,
  law,
  matrixOf,
  oneFactor,
  oneFactorProbability,
  oneFactorStudentProbability,
  warningsOf,
} from "./support";

test("the stated error covers the true one at least 98 times in 100, and is not far too wide", () => {
  const rng = createRng("coverage");
  const ratios = [];
  for (let trial = 0; trial < 60; trial++) {
    const size = 4 + (trial % 7) * 2;
    const level = [-2.5, -1, 0.5, 3][trial % 4];
    const low = filled(size, 0).map(() => level + rng());
    const high = low.map((end) => (rng() < 0.3 ? end + 1 + 3 * rng() : INF));
    const loadings = low.map(() => 1.3 * rng() - 0.4);
    const rho = 0.8 * rng();
    const [d, box, truth] = [
      () => [
        new MultivariateNormal({ covariance: oneFactor(loadings) }),
        [low, high],
        oneFactorProbability(loadings, low, high),
      ],
      () => [
        // The last variable is repeated, so that this is not taken for a chain and the lattice has to serve.
        law(matrixOf(size + 1, (i, j) => rho ** Math.abs(Math.min(i, size - 1) - Math.min(j, size - 1)))),
        [low, high].map((ends) => [...ends, ends[size - 1]]),
        chainProbability(rho, low, high, 300),
      ],
      () => [
        new MultivariateT({ df: 0.2 * 100 ** rho, scale: equicorrelated(size, 0.5) }),
        [filled(size, 0), filled(size, INF)],
        1 / (size + 1),
      ],
    ][trial % 3]();
    for (let repeat = 0; repeat < 10; repeat++) {
      const { value, relativeError } = d.estimateProbability(...box, { rng });
      expect(relativeError).toBeLessThanOrEqual(1e-3);
      // Simpson's rule leaves this much in the chain's reference.
      ratios.push(Math.abs(value / truth - 1) / (relativeError + (trial % 3 === 1 ? 1e-6 : 0)));
    }
  }
  ratios.sort((a, b) => a - b);
  expect(ratios[0.98 * ratios.length]).toBeLessThan(1);
  expect(ratios[0.5 * ratios.length]).toBeGreaterThan(0.1);
});

test("the stated error also covers ends that are seldom crossed, and variables that are nearly the same", () => {
  const rng = createRng("rare losses");
  let misses = 0;
  for (let trial = 0; trial < 40; trial++) {
    const size = 4 + (trial % 3) * 3;
    const sigma = 10 ** (-0.15 - 2.5 * rng());
    const loadings = filled(size, Math.sqrt(1 - sigma * sigma));
    const high = filled(size, trial % 2 ? 3 + 1.5 * rng() : 0.5 + 2.5 * rng());
    const low = high.map((end) => (trial % 4 < 2 ? -end : -INF));
    const truth = oneFactorProbability(loadings, low, high, Math.min(sigma / 2, 0.04));
    const tolerance = trial % 5 === 0 ? 1e-4 : 1e-3;
    for (let repeat = 0; repeat < 5; repeat++) {
      const { value, relativeError } = law(oneFactor(loadings)).estimateProbability(low, high, { rng, tolerance });
      expect(Math.abs(value / truth - 1)).toBeLessThan(3 * tolerance);
      if (Math.abs(value / truth - 1) > relativeError) misses++;
    }
  }
  expect(misses).toBeLessThanOrEqual(4);
});

test.each([
  [0.6, 3],
  [0.9, -2],
])("a chain of 100 variables with correlation %s, all above %s", (rho, end) => {
  const [low, high] = [filled(100, end), filled(100, INF)];
  const d = law(matrixOf(100, (i, j) => rho ** Math.abs(i - j)));
  expect(d.probability(low, high) / chainProbability(rho, low, high, 240)).toBeCloseTo(1, 4);
});

test("a box of the t in three variables agrees with a double integral", () => {
  const [loadings, low, high] = [
    [0.75, -0.5, 0.25],
    [9, -1, 4],
    [INF, 3, INF],
  ];
  const expected = oneFactorStudentProbability(loadings, low, high, 4.5);
  expectWithin(law(oneFactor(loadings), 4.5).logProbability(low, high), Math.log(expected), 8);
});

test.each([0.05, 4])("an orthant of the t, at df %s", (df) => {
  expectNear(law(equicorrelated(6, 0.5), df).cdf(filled(6, 0)), 1 / 7);
});

test("an orthant of a hundred variables", () => {
  expectNear(law(equicorrelated(100, 0.5)).cdf(filled(100, 0)), 1 / 101);
});

test("a far tail of the t", () => {
  const [loadings, low, high] = [
    [0.7, -0.5, 0.2, 0.8, 0.4],
    [20, 10, -3, 30, 5],
    [INF, INF, 3, INF, 40],
  ];
  expectNear(law(oneFactor(loadings), 5).probability(low, high), oneFactorStudentProbability(loadings, low, high, 5));
});

test("a box that cannot reach its tolerance warns, and still has an honest error", () => {
  const d = new MultivariateNormal({ covariance: equicorrelated(4, 0.5) });
  const warnings = warningsOf(() => {
    const { value, relativeError } = d.estimateProbability(filled(4, 0), filled(4, INF), { tolerance: 1e-15 });
    expect(Math.abs(5 * value - 1)).toBeLessThan(relativeError);
  });
  expect(warnings).toHaveLength(1);
});

/** A correlation matrix of random unit vectors, which may be nearly parallel or nearly in a plane. */
function randomCorrelation(size, rng) {
  const spreads = filled(size, 0).map((_, k) => (k > 0 && rng() < 0.5 ? 10 ** (-4 * rng()) : 1));
  const vectors = filled(size, 0).map(() => spreads.map((spread) => spread * (rng() - 0.5)));
  const dot = (i, j) => vectors[i].reduce((sum, x, k) => sum + x * vectors[j][k], 0);
  return matrixOf(size, (i, j) => (i === j ? 1 : dot(i, j) / Math.sqrt(dot(i, i) * dot(j, j))));
}

test.each([
  [2, false, 4000],
  [2, true, 150],
  [3, false, 400],
  [3, true, 8],
])("in %s variables (t: %s), the two parts of a box add up to it", (size, isT, trials) => {
  const rng = createRng(`parts ${size} ${isT}`);
  for (let trial = 0; trial < trials; trial++) {
    const scale = randomCorrelation(size, rng);
    const df = isT ? 10 ** (5 * rng() - 2) : INF;
    const d = new MultivariateT({ df, scale });
    const reach = rng() < 0.5 ? 2 : 15;
    const cuts = filled(size, 0).map(() => reach * (2 * rng() - 1));
    const margin = () => (rng() < 0.5 ? INF : 10 ** (6 * rng() - 5));
    const [low, high] = [cuts.map((cut) => cut - margin()), cuts.map((cut) => cut + margin())];
    const i = trial % size;
    const whole = d.logProbability(low, high);
    const parts = [d.logProbability(low, high.with(i, cuts[i])), d.logProbability(low.with(i, cuts[i]), high)];
    const sum = Math.max(...parts) + Math.log1p(Math.exp(-Math.abs(parts[0] - parts[1])));
    const error = Math.abs(sum - whole) / Math.max(1, -whole) / Number.EPSILON;
    expect(error, JSON.stringify({ df, scale, low, high, cuts, i, whole, parts })).toBeLessThan(12);
  }
});

test("the quick method for a quadrant agrees with the general one, which a distant second bound calls for", () => {
  const rng = createRng("quadrants");
  let worst = 0;
  for (let trial = 0; trial < 30_000; trial++) {
    const size = trial % 3 === 0 ? 1 - 10 ** (-14 * rng()) : rng();
    const d = new MultivariateNormal({ covariance: equicorrelated(2, rng() < 0.5 ? size : -size) });
    const corner = [6 * rng() - 3, 6 * rng() - 3];
    const general = d.probability([-50, -50], corner);
    if (general < 1e-4) continue;
    worst = Math.max(worst, Math.abs(d.cdf(corner) / general - 1) / Math.max(1, -Math.log(general)));
  }
  expect(worst / Number.EPSILON).toBeLessThan(8);
});
