import { MIN_NORMAL } from "../evaluator";
import type { ContinuousLaw } from "../law";
import { interpolate } from "./interpolate";
import { CHEBYSHEV_NODES } from "./nodes.generated";

/** Enough to walk through every octave of the doubles. */
const MAX_PANELS = 20000;

/**
 * The integral over one panel, on Chebyshev's nodes. A node rounds to a double, which in a steep tail moves the
 * density by thousands of eps; so integrate the polynomial through the points that were really evaluated.
 */
function panel(law: ContinuousLaw, a: number, b: number, nodes: Float64Array, values: Float64Array): number {
  const width = b - a;
  let count = 0;
  for (const node of CHEBYSHEV_NODES) {
    const x = a + (width * (1 + node)) / 2;
    nodes[count] = (2 * (x - a)) / width - 1;
    if (count > 0 && nodes[count] === nodes[count - 1]) continue;
    values[count] = law.pdf(x);
    if (!(values[count++] >= MIN_NORMAL)) return NaN;
  }
  interpolate(nodes, values, count);
  let mean = 0;
  for (let power = (count - 1) & ~1; power >= 0; power -= 2) mean += values[power] / (power + 1);
  return mean * width;
}

/** The integral of the density from a to b, inside the support; `undefined` where the density leaves the doubles. */
export function integrateDensity(law: ContinuousLaw, a: number, b: number): number | undefined {
  const nodes = new Float64Array(CHEBYSHEV_NODES.length);
  const values = new Float64Array(CHEBYSHEV_NODES.length);
  // Halving a panel gains three digits, so the halves are exact once the whole is this close.
  const tolerance = 16 * (law.fitTolerance ?? 3) * Number.EPSILON;
  let panels = 0;
  const refine = (from: number, to: number, estimate: number): number => {
    if (++panels > MAX_PANELS) return NaN;
    const spansOctaves = from / to > 0 && (from / to < 0.25 || from / to > 4);
    const middle = spansOctaves
      ? Math.sign(to) * Math.sqrt(Math.abs(from)) * Math.sqrt(Math.abs(to))
      : from + (to - from) / 2;
    if (Math.min(middle - from, to - middle) <= 64 * Number.EPSILON * Math.abs(middle)) return estimate;
    const left = panel(law, from, middle, nodes, values);
    const right = panel(law, middle, to, nodes, values);
    if (!spansOctaves && !(Math.abs(left + right - estimate) > tolerance * estimate)) return left + right;
    return refine(from, middle, left) + refine(middle, to, right);
  };
  const integral = refine(a, b, panel(law, a, b, nodes, values));
  return integral < Infinity ? integral : undefined;
}
