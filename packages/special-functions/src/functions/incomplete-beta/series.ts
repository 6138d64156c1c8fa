/**
 * The series and the continued fraction of the incomplete beta function, each for the lower tail. With the shapes,
 * and x and y = 1 - x, swapped they give the upper one.
 */
import { ConvergenceError } from "@dist/core";
import { binomialSeriesLength, lowerSeriesLength } from "./lengths.generated";

/** The fraction is slowest beside the median of a small shape against a huge one, with about 140 terms. */
const MAX_TERMS = 256;
const TERMS = /* @__PURE__ */ new Float64Array(512);

/**
 * (1 + 1/a) xᵃ yᵇ / (B(a, b) Iₓ(a, b)), for x up to about the median and `gap` = a y - b x. This is the even part of
 * DLMF 8.17.22, with all its cancellation gathered in `gap` (DiDonato and Morris, 1992). A pass forwards finds the
 * length; the value comes from a pass backwards, which damps rounding errors instead of gathering them.
 */
export function lowerFraction(a: number, b: number, x: number, y: number, gap: number): number {
  // Scaling every level keeps both recurrences in range, so that neither has to divide.
  const scale = 1 / (gap + 30);
  const bx = b * x;
  const base = gap + 1;
  let reciprocal = 1 / (a + 1);
  let weight = a * x + bx;
  let change = 5e16 / (base * scale);
  let earlier = 0;
  let denominator = 1;
  let m = 1;
  for (; m < MAX_TERMS; m++) {
    const next = 1 / (a + (2 * m + 1));
    const shared = (b - m) * x * reciprocal * m;
    const alpha = weight * scale * shared * scale;
    const beta = (m + shared + (a + m) * next * (base + m * (1 + y))) * scale;
    TERMS[2 * m] = alpha;
    TERMS[2 * m + 1] = beta;
    const latest = beta * denominator + alpha * earlier;
    change *= alpha;
    if (Math.abs(change) < latest * denominator) break;
    earlier = denominator;
    denominator = latest;
    reciprocal = next;
    weight = ((a + m) * x + bx) * ((a + m) * next);
  }
  if (m < MAX_TERMS) return base + sumBackwards(m) * (gap + 30);
  throw new ConvergenceError(`the incomplete beta fraction did not settle for shapes ${a} and ${b} at ${x}`);
}

function sumBackwards(length: number): number {
  let numerator = 0;
  let denominator = 1;
  for (let m = length; m > 0; m--) {
    const next = TERMS[2 * m + 1] * denominator + numerator;
    numerator = TERMS[2 * m] * denominator;
    denominator = next;
  }
  return numerator / denominator;
}

/** Σ xⁿ (a + b)ₙ / (a + 1)ₙ from n = 0 (DLMF 8.17.8), for x < 1/4 and (a + b) x < 4. */
export function lowerSeries(a: number, b: number, x: number): number {
  const first = (a + b) * x;
  let sum = 1;
  // Two terms a step halve the divisions and the chain of dependent operations.
  for (let n = lowerSeriesLength(a, b, x); n > 0; n -= 2) {
    const ratio = (first + (n - 2) * x) / ((a + (n - 1)) * (a + n));
    sum = 1 + ratio * (a + n) + ratio * (first + (n - 1) * x) * sum;
  }
  return sum;
}

/** Σ xⁿ (1 - b)ₙ / ((a + n) n!) from n = 1 (DLMF 8.17.7), for x <= 1/2 and b x < 1. */
export function binomialSeries(a: number, b: number, x: number): number {
  let sum = 0;
  // Multiplying through by the last factorial leaves one division a term.
  let weight = 1;
  for (let n = binomialSeriesLength(b, x); n > 0; n--) {
    sum = (weight / (a + n) + sum) * ((n - b) * x);
    weight *= n;
  }
  return sum / weight;
}
