/** What must hold for every random nest. The quick test and the long sweep differ only in their seeds. */
import { createRng, lawOf } from "@dist/core";
import { expect } from "vitest";
import { continuousNest, countNest, integral, sum } from "./reference";

/** Runs the checks of one nest, and names that nest in any failure. */
function naming(text, check) {
  try {
    check();
  } catch (error) {
    throw new Error(`${text}\n${error.message}`, { cause: error });
  }
}

function expectNear(what, got, want, tolerance = 1e-9) {
  if (!(Math.abs(got - want) <= tolerance * Math.max(1, Math.abs(want)))) expect(got, what).toBe(want);
}

/** Points inside each stretch between corners. */
function pointsBetween(corners, shares) {
  return corners.slice(1).flatMap((b, i) => {
    const a = corners[i];
    if (b - a < 1e-6) return [];
    return shares.map((t) => (b - a < Infinity ? a + t * (b - a) : b === Infinity ? a + t * t * 3 : b - t * t * 3));
  });
}

function checkValues({ made, corners, pdf, cdf }, rng) {
  for (const x of pointsBetween(corners, [0.01 + 0.98 * rng(), 0.01 + 0.98 * rng()])) {
    expectNear(`pdf(${x})`, made.pdf(x), pdf(x));
    expectNear(`cdf(${x})`, made.cdf(x), cdf(x));
    expectNear(`sf(${x})`, made.sf(x), 1 - cdf(x));
    expectNear(`probability(${x}, ${x + 0.01})`, made.probability(x, x + 0.01), cdf(x + 0.01) - cdf(x));
    if (cdf(x) < 0.999) expectNear(`hazard(${x})`, made.hazard(x), pdf(x) / (1 - cdf(x)), 1e-7);
  }
  for (const p of [rng(), rng(), 0.001, 0.999]) expectNear(`cdf(quantile(${p}))`, cdf(made.quantile(p)), p, 1e-8);
  const draws = made.sampleMany(50, rng);
  expect(draws.filter((x) => !(pdf(x) > 0))).toHaveLength(0);
}

/** On the doubles around each corner, the tails are monotone, and the density is between 0 and its higher limit. */
function checkCorners({ made, corners, pdf, cdf, hasPole }) {
  for (const corner of corners.filter(Number.isFinite)) {
    const xs = [-1000, -3, -1, 0, 1, 3, 1000].map((i) => corner + i * Number.EPSILON * (Math.abs(corner) || 1e-3));
    const [lower, upper, densities] = [made.cdf(xs), made.sf(xs), made.pdf(xs)];
    for (const [i, x] of xs.entries()) {
      expectNear(`cdf(${x})`, lower[i], cdf(corner), hasPole ? 1e-3 : 1e-7);
      expectNear(`cdf(${x}) + sf(${x})`, lower[i] + upper[i], 1, 1e-14);
      expect(lower[i], `cdf(${x})`).toBeGreaterThanOrEqual((lower[i - 1] ?? 0) * (1 - 1e-14));
      expect(densities[i], `pdf(${x})`).toBeGreaterThanOrEqual(0);
    }
    // Only a whole corner is surely the same double in the reference.
    if (hasPole || !Number.isInteger(corner) || corners.some((x) => x !== corner && Math.abs(x - corner) < 1e-6))
      continue;
    const limit = Math.max(pdf(corner - 1e-11), pdf(corner + 1e-11));
    expectNear(`pdf(${corner})`, made.pdf(corner), limit, 1e-5);
    if (cdf(corner) < 0.999) expectNear(`hazard(${corner})`, made.hazard(corner), limit / (1 - cdf(corner)), 1e-5);
  }
}

function checkSummaries({ made, corners, pdf, hasPole }) {
  // Plain doubles cannot resolve a pole away from 0.
  const tolerance = hasPole ? 1e-4 : 1e-8;
  const mass = integral(pdf, corners);
  const meanOf = (f) => integral((x) => (pdf(x) > 0 ? f(x) * pdf(x) : 0), corners) / mass;
  const mean = meanOf((x) => x);
  expectNear("mean", made.mean(), mean, tolerance);
  expectNear("variance", made.variance() / meanOf((x) => (x - mean) ** 2), 1, tolerance);
  expectNear(
    "entropy",
    made.entropy(),
    meanOf((x) => -Math.log(pdf(x))),
    10 * tolerance,
  );
  // A beta with a pole has no mode by convention, and hands that on to its maps.
  if (hasPole && typeof lawOf(made).mode() === "string") return;
  const mode = made.mode();
  const top = Math.max(pdf(mode - 1e-11), pdf(mode + 1e-11));
  const shares = [1e-6, ...Array.from({ length: 49 }, (_, i) => (i + 1) / 50), 1 - 1e-6];
  expect(
    Math.max(...pointsBetween(corners, shares).map(pdf)),
    `the highest density, for the mode ${mode}`,
  ).toBeLessThan(top * (1 + 1e-6));
}

/** Checks the continuous nest of a seed against its reference. */
export function checkContinuousNest(seed) {
  const rng = createRng(seed);
  const nest = continuousNest(rng, 2 + (seed % 5));
  naming(nest.text, () => {
    checkValues(nest, rng);
    checkCorners(nest);
    checkSummaries(nest);
  });
}

/** The quantile by the manual's definition of each rounding, among the counts that can occur. */
function quantileOf(masses, p, rounding) {
  const levels = masses.map((_, i) => sum(masses.slice(0, i + 1).map(([, mass]) => mass)));
  const up = levels.findIndex((level) => level >= p);
  const down = Math.max(up - 1, 0);
  const isDown = {
    up: false,
    down: true,
    outwards: p < 0.5,
    inwards: p >= 0.5,
    nearest: p - levels[down] < levels[up] - p,
  };
  return masses[isDown[rounding] ? down : up][0];
}

/** Checks the nest of counts of a seed against its table of masses. */
export function checkCountNest(seed) {
  const rng = createRng(seed);
  const { text, make, masses } = countNest(rng, 1 + (seed % 6));
  const meanOf = (f) => sum(masses.map(([k, mass]) => mass * f(k, mass)));
  const massAt = new Map(masses);
  naming(text, () => {
    const law = make({ outsideSupport: "extend" });
    expect(law.support()).toEqual([masses[0][0], masses.at(-1)[0]]);
    for (const x of masses.flatMap(([k]) => [k - 1, k, k + 40])) {
      expectNear(`pmf(${x})`, law.pmf(x), massAt.get(x) ?? 0, 1e-14);
      expectNear(
        `cdf(${x})`,
        law.cdf(x),
        meanOf((k) => +(k <= x)),
        1e-14,
      );
      expectNear(
        `probability(${x}, ${x + 150})`,
        law.probability(x, x + 150),
        meanOf((k) => +(k > x && k <= x + 150)),
        1e-14,
      );
      if (x < masses.at(-1)[0])
        expectNear(`hazard(${x})`, law.hazard(x), (massAt.get(x) ?? 0) / meanOf((k) => +(k > x)), 1e-13);
    }
    const mean = meanOf((k) => k);
    expectNear("mean", law.mean(), mean, 1e-11);
    expectNear(
      "variance",
      law.variance(),
      meanOf((k) => (k - mean) ** 2),
      1e-11,
    );
    expectNear(
      "entropy",
      law.entropy(),
      meanOf((_, mass) => -Math.log(mass)),
      1e-13,
    );
    expectNear("the mass at the mode", massAt.get(law.mode()), Math.max(...massAt.values()), 1e-14);
    expect([...law.sampleMany(20, rng), law.median()].filter((k) => !massAt.has(k))).toEqual([]);
    for (const discreteQuantile of ["up", "down", "outwards", "inwards", "nearest"]) {
      const rounded = make({ discreteQuantile });
      for (const p of [rng(), rng(), rng()]) {
        const want = quantileOf(masses, p, discreteQuantile);
        const got = [rounded.quantile(p), rounded.isf(1 - p), rounded.quantileLog(Math.log(p))];
        expect(got, `rounding ${discreteQuantile} at ${p}`).toEqual([want, want, want]);
      }
      // At the very level of a step either neighbour may come, but never a count in between.
      const atSteps = masses.map(([k]) => rounded.quantile(law.cdf(k)));
      expect(
        atSteps.filter((k) => !massAt.has(k)),
        `rounding ${discreteQuantile} at the steps`,
      ).toEqual([]);
    }
  });
}
