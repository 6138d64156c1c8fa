/**
 * The series and the continued fraction of the incomplete gamma function. Each is summed from its far end, which
 * damps rounding errors instead of gathering them, so each needs its length in advance.
 */
import { lowerSeriesLength, upperFractionLength } from "./lengths.generated";

/** Σ xⁿ / ((a + 1)...(a + n)) from n = 0 (DLMF 8.7.1), for x < max(a, 3.5) with a < 12, or x < 0.31 a. */
export function lowerSeries(a: number, x: number): number {
  // Here the series is geometric to the last bit, and the product of two shapes would overflow.
  if (a > 1e150) return a / (a - x);
  let sum = 1;
  // Two terms a step halve the divisions and the chain of dependent operations.
  for (let n = lowerSeriesLength(a, x); n > 0; n -= 2) {
    const ratio = x / ((a + (n - 1)) * (a + n));
    sum = 1 + ratio * (a + n) + ratio * x * sum;
  }
  return sum;
}

/** Σ (-x)ⁿ / ((a + n) n!) from n = 1 (DLMF 8.7.1), for x < 0.75. A fixed length saves a mispredicted exit. */
export function alternatingSeries(a: number, x: number): number {
  let sum = 0;
  // Multiplying through by the last factorial leaves one division a term.
  let weight = 1;
  for (let n = 16; n > 0; n--) {
    sum = weight / (a + n) - x * sum;
    weight *= n;
  }
  return (-x * sum) / weight;
}

/** xᵃ e⁻ˣ / Γ(a, x), by Legendre's fraction (DLMF 8.9.2, contracted), for x >= 0.7 and past the median. */
export function upperFraction(a: number, x: number, xLow: number): number {
  const base = x - a + xLow + 1;
  if (x > 1e17) return base;
  const terms = upperFractionLength(a, x);
  // The part left out is close to the fixed point of one step, corrected for how that point drifts from step to
  // step. Starting there saves a third of the terms.
  const half = 0.5 * base + terms;
  const product = (terms + 1) * (a - terms - 1);
  const drift = 0.5 + (0.25 * x) / Math.sqrt((half + 0.5) * (half + 0.5) + product);
  let numerator = half - drift + Math.sqrt((half + drift) * (half + drift) + product);
  let denominator = 1;
  // As a ratio of two numbers, the fraction needs no division until the end. Two steps at a time, written out,
  // halve the chain of dependent operations; they round worse, so the last few, which count most, go singly.
  let k = terms;
  for (; k > 7; k -= 2) {
    const first = base + (2 * k - 2);
    const second = first - 2;
    const carried = k * (a - k) * denominator;
    denominator = first * numerator + carried;
    numerator = (first * second + (k - 1) * (a - (k - 1))) * numerator + second * carried;
  }
  for (; k > 1; k--) {
    const previous = numerator;
    numerator = (base + (2 * k - 2)) * numerator + k * (a - k) * denominator;
    denominator = previous;
  }
  return base + ((a - 1) * denominator) / numerator;
}
