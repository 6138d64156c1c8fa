/**
 * Sums over whole numbers, at a cost that does not grow with the number of terms where they change slowly. A range
 * (a, b] leaves a out, so that its length is exact even past 2^53, where a + 1 is no double.
 */
import { interpolate } from "../continuous/interpolate";
import { CHEBYSHEV_NODES } from "../continuous/nodes.generated";
import { ConvergenceError } from "../errors";
import { sumEach } from "../numerics/sum";

/** The term of a sum at a whole number. */
export type Term = (k: number) => number;

/** Up to this many terms are added one by one. */
export const MAX_DIRECT = 64;
const MAX_PANELS = 100000;

/** Whether (a, b] lies past 2^53 and holds too few doubles to be looked into. */
function isBlurred(a: number, b: number): boolean {
  const size = Math.max(Math.abs(a), Math.abs(b));
  return size > Number.MAX_SAFE_INTEGER && b - a < 64 * Number.EPSILON * size;
}

/** The sum over (a, b] of the polynomial through the terms nearest to Chebyshev's nodes. */
function panelSum(term: Term, a: number, b: number): number {
  const count = b - a;
  // The trapezoid rule and its end correction, which are exact for a straight line.
  if (isBlurred(a, b)) return ((count - 1) * term(a) + (count + 1) * term(b)) / 2;
  if (count <= MAX_DIRECT) return sumEach(term, a, b);
  const points = CHEBYSHEV_NODES.map((node) => a + Math.ceil((count * (1 + node)) / 2));
  const values = points.map((k) => term(k));
  interpolate(
    points.map((k) => (2 * (k - a) - 1) / count - 1),
    values,
    points.length,
  );
  // The mean of t^m over the midpoints of `count` equal parts of [-1, 1], by Euler-Maclaurin (DLMF 2.10.1).
  // With so many parts, its further terms do not count.
  const h = 1 / (count * count);
  let mean = 0;
  for (let m = points.length - 2; m >= 0; m -= 2) {
    const shortfall = m * h * (1 / 6 - (m - 1) * (m - 2) * h * (7 / 360 - (m - 3) * (m - 4) * h * (31 / 15120)));
    mean += values[m] * (1 / (m + 1) - shortfall);
  }
  return mean * count;
}

/** The sum of smooth terms over a finite (a, b], to a few eps of itself plus `scale`. It can miss a narrow spike. */
export function sumBetween(term: Term, a: number, b: number, scale = 0): number {
  let panels = 0;
  const refine = (from: number, to: number, estimate: number): number => {
    if (to - from <= MAX_DIRECT || isBlurred(from, to)) return estimate;
    if (++panels > MAX_PANELS) throw new ConvergenceError(`the terms from ${a} to ${b} are too rough to sum`);
    const middle = from + Math.floor((to - from) / 2);
    const left = panelSum(term, from, middle);
    const right = panelSum(term, middle, to);
    const tolerance = 2e-14 * (Math.abs(estimate) + scale / 16) + 4 * (to - from) * Number.MIN_VALUE;
    if (!(Math.abs(left + right - estimate) > tolerance)) return left + right;
    return refine(from, middle, left) + refine(middle, to, right);
  };
  return refine(a, b, panelSum(term, a, b));
}
