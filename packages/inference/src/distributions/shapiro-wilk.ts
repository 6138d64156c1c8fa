/**
 * The test of normality of Shapiro and Wilk (1965), with Royston's (1992, 1995) approximations to its coefficients and to
 * the null distribution of W. The polynomials are his published ones, lowest power first.
 */
import { atanPi, CompensatedSum, sumOf } from "@dist/special-functions/internal";
import { exp, ldexp, log, normalTailAt, normalTailInverse, wide } from "@dist/special-functions/kernels";
import { scaleExponentOf } from "../moments/moments";
import type { RankTestResult } from "../ranks/options";
import { sortWithOrder } from "../ranks/sorting";
import { checkOptions, type MissingOption, refuse } from "../shared/options";
import { type PValue, pValueOf, pValueOfTail } from "../shared/p-value";
import { readSample, type Sample } from "../shared/samples";

const OWNER = "shapiroWilkTest";

/** Royston's approximation is fitted up to this many values. */
const MAX_VALUES = 5000;

/** The corrections to the two outermost coefficients, in 1/√n. */
const OUTER = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

/** From 4 to 11 values, −log(bound − log(1 − W)) is nearly normal. These are in n. */
const SMALL = {
  bound: [-2.273, 0.459],
  mean: [0.544, -0.39978, 0.025054, -6.714e-4],
  logSd: [1.3822, -0.77857, 0.062767, -0.0020322],
};

/** From 12 values up, log(1 − W) is nearly normal. These are in log n. */
const LARGE = { mean: [-1.5861, -0.31082, -0.083751, 0.0038915], logSd: [-0.4803, -0.082676, 0.0030302] };

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

function dot(a: Float64Array, b: Float64Array): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < a.length; i++) sum.add(a[i] * b[i]);
  return sum.value();
}

/** The coefficients of the sorted values. Their squares add up to 1. */
function coefficientsFor(n: number): Float64Array {
  const scores = new Float64Array(n >> 1);
  for (let i = 0; i < scores.length; i++) scores[i] = normalTailInverse((i + 0.625) / (n + 0.25));
  const norm = Math.sqrt(2 * dot(scores, scores));
  const corrected = n === 3 ? 0 : n <= 5 ? 1 : 2;
  const outer = scores.slice(0, corrected).map((score, i) => score / norm + polynomial(OUTER[i], 1 / Math.sqrt(n)));
  const inner = scores.subarray(corrected);
  const scale = Math.sqrt((0.5 - dot(outer, outer)) / dot(inner, inner));
  const coefficients = new Float64Array(n);
  for (let i = 0; i < scores.length; i++) {
    coefficients[n - 1 - i] = i < corrected ? outer[i] : scores[i] * scale;
    coefficients[i] = -coefficients[n - 1 - i];
  }
  return coefficients;
}

/** The sorted values less their mean, in a unit that keeps their squares among the doubles. */
function deviationsOf(sorted: Float64Array): Float64Array {
  const n = sorted.length;
  const scale = ldexp(1, -scaleExponentOf(sorted));
  const middle = sorted[n >> 1] * scale;
  const deviations = new Float64Array(n);
  for (let i = 0; i < n; i++) deviations[i] = sorted[i] * scale - middle;
  const mean = sumOf(deviations) / n;
  for (let i = 0; i < n; i++) deviations[i] -= mean;
  return deviations;
}

/** For three values W fixes an angle that is uniform, and the p-value is that angle over π/6. */
function exactForThree([low, middle, high]: Float64Array): PValue {
  const [shorter, longer] = [Math.min(middle - low, high - middle), Math.max(middle - low, high - middle)];
  const tangent = (Math.sqrt(3) * shorter) / (2 * longer + shorter);
  return pValueOf(6 * atanPi(tangent));
}

/** Royston's p-value, from 1 − W. */
function roystonTail(n: number, shortfall: number): PValue {
  const isSmall = n <= 11;
  const [{ mean, logSd }, size] = isSmall ? [SMALL, n] : [LARGE, log(n)];
  const normal = isSmall ? -log(polynomial(SMALL.bound, n) - log(shortfall)) : log(shortfall);
  const z = (normal - polynomial(mean, size)) / exp(polynomial(logSd, size));
  return pValueOfTail("greater", normalTailAt(wide(z)));
}

/**
 * Tests whether 3 to 5000 finite values come from any normal distribution. The statistic W is near 1 if they do. The
 * p-value is exact for three values, and otherwise Royston's approximation, as in R.
 */
export function shapiroWilkTest(x: Sample, options: MissingOption = {}): RankTestResult {
  checkOptions(OWNER, options, ["missing"]);
  const sorted = readSample(OWNER, "x", x, options, { atLeast: 3 });
  const n = sorted.length;
  if (n > MAX_VALUES) refuse(OWNER, `x must have at most ${MAX_VALUES} values, but has ${n}`);
  sortWithOrder(sorted, new Int32Array(n));
  if (sorted[0] === sorted[n - 1]) refuse(OWNER, "x is constant, so it has no shape to test");
  const deviations = deviationsOf(sorted);
  const coefficients = coefficientsFor(n);
  // 1 − W is the share of the squares that a line through the coefficients leaves, which keeps its digits near W = 1.
  const slope = dot(coefficients, deviations);
  const residuals = new Float64Array(n);
  for (let i = 0; i < n; i++) residuals[i] = deviations[i] - slope * coefficients[i];
  const shortfall = dot(residuals, residuals) / dot(deviations, deviations);
  return {
    test: "Shapiro–Wilk normality test",
    method: n === 3 ? "exact" : "asymptotic",
    alternative: "two-sided",
    statistic: 1 - shortfall,
    ...(n === 3 ? exactForThree(deviations) : roystonTail(n, shortfall)),
  };
}
