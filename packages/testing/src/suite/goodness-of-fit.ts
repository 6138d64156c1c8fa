import { createRng } from "@dist/core";
import { ulp } from "../measure/error";
import { type DistributionLike, isDiscrete } from "./types";

/** What a test of fit calls on a distribution. */
export type FitTarget = Pick<DistributionLike, "cdf" | "support" | "pmf">;

/** The outcome of a test of fit. */
export interface FitResult {
  /** The largest gap between the cdfs, or Pearson's sum. */
  readonly statistic: number;
  /** The probability of a statistic this large, if the draws do come from the distribution. */
  readonly pValue: number;
}

const FEWEST_DRAWS = 100;

/**
 * The cdf just below each draw and at it. Even a continuous law has atoms once it is rounded to doubles: at a gamma
 * shape of 1e-15, the draw 0 stands for all that underflows, which is nearly everything.
 */
export function cdfSteps(draws: ArrayLike<number>, distribution: FitTarget): [Float64Array, Float64Array] {
  const [low, high] = distribution.support();
  const discrete = isDiscrete(distribution);
  const points = Float64Array.from(draws);
  const stray = points.find((x) => !(x >= low && x <= high) || (discrete && Math.floor(x) !== x));
  if (stray !== undefined) throw new RangeError(`The draw ${stray} is outside the support, from ${low} to ${high}`);
  const finite = points.map((x) => Math.min(Math.max(x, -Number.MAX_VALUE), Number.MAX_VALUE));
  const gap = (x: number): number => (discrete ? Math.max(1, ulp(x)) : ulp(x));
  const below = distribution.cdf(finite.map((x) => Math.max(x - gap(x), low)));
  const at = distribution.cdf(finite.map((x, i) => (points[i] === low && !discrete ? x + gap(x) : x)));
  return [below.map((p, i) => (points[i] === low ? 0 : p)), at.map((p, i) => (points[i] === high ? 1 : p))];
}

/**
 * Turns draws into numbers that are uniform if the draws fit, by placing each at random within its step of the cdf.
 * So one test serves continuous laws, discrete laws and everything that rounding makes of them.
 */
export function toUniforms(draws: ArrayLike<number>, distribution: FitTarget): Float64Array {
  if (!(draws.length >= FEWEST_DRAWS)) {
    throw new RangeError(`A test of fit needs at least ${FEWEST_DRAWS} draws, but got ${draws.length}`);
  }
  const random = createRng("test of fit");
  const [below, at] = cdfSteps(draws, distribution);
  return below.map((p, i) => p + (at[i] - p) * random());
}

/** The Kolmogorov–Smirnov test of at least 100 draws against a continuous or discrete distribution. */
export function kolmogorovSmirnovTest(draws: ArrayLike<number>, distribution: FitTarget): FitResult {
  return kolmogorovSmirnovOf(toUniforms(draws, distribution));
}

/** The same test, of numbers that should be uniform. */
export function kolmogorovSmirnovOf(uniforms: Float64Array): FitResult {
  const sorted = uniforms.slice().sort();
  const n = sorted.length;
  const statistic = sorted.reduce((most, u, i) => Math.max(most, u - i / n, (i + 1) / n - u), 0);
  // Kolmogorov's limit law, with Stephens's correction for finite n. Below 0.2 it is 1 to twelve digits.
  const z = statistic * (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n));
  let pValue = 0;
  for (let k = 100; k >= 1; k--) pValue = 2 * Math.exp(-2 * (k * z) ** 2) - pValue;
  return { statistic, pValue: z < 0.2 ? 1 : Math.min(pValue, 1) };
}

/** The edges of an odd number of bins on (0, 1): equal ones, with the outermost halved until few draws are left. */
function binEdges(n: number): number[] {
  const count = 2 * Math.min(25, Math.floor(n / 50)) + 1;
  const lower = Array.from({ length: (count - 1) / 2 }, (_, i) => (i + 1) / count);
  while (lower[0] * n >= 40) lower.unshift(lower[0] / 2);
  return [0, ...lower, ...lower.map((edge) => 1 - edge).reverse(), 1];
}

/** Pearson's chi-squared test of at least 100 draws, in bins that get finer towards both tails. */
export function chiSquaredTest(draws: ArrayLike<number>, distribution: FitTarget): FitResult {
  return chiSquaredOf(toUniforms(draws, distribution));
}

/** The same test, of numbers that should be uniform. */
export function chiSquaredOf(values: Float64Array): FitResult {
  const edges = binEdges(values.length);
  const counts = new Array<number>(edges.length - 1).fill(0);
  for (const u of values) counts[u < 1 ? edges.findIndex((edge) => edge > u) - 1 : counts.length - 1]++;
  const statistic = counts.reduce((total, count, i) => {
    const expected = values.length * (edges[i + 1] - edges[i]);
    return total + (count - expected) ** 2 / expected;
  }, 0);
  // For even degrees of freedom the upper tail is a Poisson sum (DLMF 8.4.10).
  let pValue = 0;
  let term = Math.exp(-statistic / 2);
  for (let k = 1; k <= (counts.length - 1) / 2; k++) {
    pValue += term;
    term *= statistic / 2 / k;
  }
  return { statistic, pValue: Math.min(pValue, 1) };
}
