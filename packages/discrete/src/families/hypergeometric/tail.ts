/**
 * The tail of a table [[a, b], [c, d]] over its own chance: the sum of f(j), for j from 0, where f(j) is the relative
 * chance of [[a - j, b + j], [c + j, d - j]].
 */
import { expInRange } from "@dist/special-functions/internal";
import { log1p, productError } from "@dist/special-functions/kernels";
import { sumTail } from "../../shared/masses/sum-tail";
import { NODES, WEIGHTS } from "./quadrature.generated";

/** From this variance up, and below this slope of log f, the integral is cheaper than the sum's 150 to 270 terms. */
export const SMOOTH_VARIANCE = 900;
export const SMOOTH_SLOPE = 0.25;

/** The integral stops where f has fallen to about e^-41. */
const REACH = 41;

/** B₂ₙ / 2n, from the Bernoulli numbers. */
const BERNOULLI = [1 / 12, -1 / 120, 1 / 252, -1 / 240, 1 / 132, -691 / 32760];

// Scratch space: the Taylor series of -log f, and of f.
const EXPONENT = /* @__PURE__ */ new Float64Array(17);
const SERIES = /* @__PURE__ */ new Float64Array(12);

/** a d - b c, rounded once, though the products pass 2^53. */
export function determinant(a: number, b: number, c: number, d: number): number {
  const first = a * d;
  const second = b * c;
  if (first + second <= Number.MAX_SAFE_INTEGER) return first - second;
  return first - second + (productError(a, d, first) - productError(b, c, second));
}

/** Term by term: f(j + 1) / f(j) is (a - j)(d - j) / ((b + 1 + j)(c + 1 + j)). */
function bySum(a: number, b: number, c: number, d: number, shortfall: number): number {
  return sumTail(Math.min(a, d), shortfall, a + b + c + d + 2, (b + 1) * (c + 1), b + c + 2, 1);
}

/**
 * Adds the series of log Γ(cell + 1 - sign x) - log Γ(cell + 1), but for its part in log y, with y = cell + 1/2.
 * It comes from log Γ(y + 1/2) = y log y - y + log √(2π) - 1/(24 y) + 7/(2880 y³) - ... (DLMF 5.11.8).
 */
function addCell(cell: number, sign: number, degree: number): void {
  const y = cell + 0.5;
  const reciprocal = 1 / y;
  const cubic = (7 / 5760) * reciprocal * reciprocal;
  for (let m = 1, power = 1; m <= degree; m++) {
    power *= sign * reciprocal;
    const leading = m === 1 ? 0 : y / (m * (m - 1));
    EXPONENT[m] += power * (leading + reciprocal * (cubic * (m + 1) * (m + 2) - 1 / 24));
  }
}

/** What the sum has beyond the integral, by Euler and Maclaurin's formula (DLMF 2.10.1). */
function endCorrection(): number {
  let correction = 0;
  SERIES[0] = 1;
  for (let n = 1; n < SERIES.length; n++) {
    let sum = 0;
    for (let m = 1; m <= n; m++) sum -= m * EXPONENT[m] * SERIES[n - m];
    SERIES[n] = sum / n;
    if (n & 1) correction -= BERNOULLI[n >> 1] * SERIES[n];
  }
  return 0.5 + correction;
}

/**
 * As an integral of f, which is smooth between the whole numbers, at a cost that no count changes. `slope` is the
 * logarithm of bc / ad, with 1/2 added to each count. An odds ratio other than 1 only adds its logarithm to that.
 */
export function byIntegral(a: number, b: number, c: number, d: number, slope: number, variance: number): number {
  const degree = variance > 1e8 ? 6 : variance > 1e5 ? 10 : 16;
  for (let m = 0; m < EXPONENT.length; m++) EXPONENT[m] = 0;
  addCell(a, 1, degree);
  addCell(b, -1, degree);
  addCell(c, -1, degree);
  addCell(d, 1, degree);
  EXPONENT[1] += slope;
  const length = (2 * REACH) / (slope + Math.sqrt(slope * slope + (2 * REACH) / variance));
  let sum = 0;
  // From the far end, so that small terms come first.
  for (let i = NODES.length - 1; i >= 0; i--) {
    const x = length * NODES[i];
    let exponent = 0;
    for (let m = degree; m > 0; m--) exponent = (exponent - EXPONENT[m]) * x;
    sum += WEIGHTS[i] * expInRange(exponent, 0);
  }
  return sum * length + endCorrection();
}

/**
 * P[X <= a] / P[X = a], for a table whose a is at most its mode. `shortfall` is (b + 1)(c + 1) - a d. It is all that
 * cancels, so if it is given, the cells themselves may be rounded.
 */
export function tailOverMass(
  a: number,
  b: number,
  c: number,
  d: number,
  shortfall = determinant(b + 1, a, d, c + 1),
): number {
  if (Math.min(a, b, c, d) < SMOOTH_VARIANCE) return bySum(a, b, c, d, shortfall);
  const variance = 1 / (1 / a + 1 / b + 1 / c + 1 / d);
  const slope = log1p((shortfall - 0.5 * (a + b + c + d) - 1) / ((a + 0.5) * (d + 0.5)));
  return variance >= SMOOTH_VARIANCE && slope < SMOOTH_SLOPE
    ? byIntegral(a, b, c, d, slope, variance)
    : bySum(a, b, c, d, shortfall);
}
