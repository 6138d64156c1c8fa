import { MIN_NORMAL } from "../evaluator";
import type { ContinuousLaw } from "../law";
import { interpolate } from "./interpolate";
import { CHEBYSHEV_NODES } from "./nodes.generated";

/** Enough to walk through every octave of the doubles. */
const MAX_PANELS = 50000;

/** The integral of the density from a to b, inside the support; NaN where the doubles cannot resolve it. */
export function integrateDensity(law: ContinuousLaw, a: number, b: number): number {
  const nodes = new Float64Array(CHEBYSHEV_NODES.length);
  const terms = new Float64Array(CHEBYSHEV_NODES.length);
  const tolerance = 1e-11 * (law.fitTolerance ?? 3);
  let panels = 0;

  const integrate = (from: number, to: number): number => {
    const width = to - from;
    // A panel only a few doubles wide borrows nodes from beyond its ends.
    const span = Math.max(width, 10 * (Math.abs(from) * Number.EPSILON + Number.MIN_VALUE));
    let count = 0;
    for (const node of CHEBYSHEV_NODES) {
      // A node rounds to a double, which in a steep tail moves the density by thousands of eps. So a fixed rule will
      // not do: we integrate the polynomial through the points that were really evaluated.
      const x = from + (width + span * node) / 2;
      nodes[count] = (2 * (x - from) - width) / span;
      if (count > 0 && nodes[count] === nodes[count - 1]) continue;
      if (!(x > law.low && x < law.high)) return NaN;
      const value = law.scaledPdf?.(x, width) ?? law.pdf(x);
      if (!law.scaledPdf && !(value >= MIN_NORMAL && value < Infinity)) return NaN;
      terms[count++] = law.scaledPdf ? value : value * width;
    }
    interpolate(nodes, terms, count);
    // The last two terms are thousands of times the error. Among the subnormals, they are rounding noise.
    if (Math.abs(terms[count - 1]) + Math.abs(terms[count - 2]) <= tolerance * terms[0] + 1e-319) {
      let sum = 0;
      for (let power = (count - 1) & ~1; power >= 0; power -= 2) {
        sum = sum * (width / span) * (width / span) + terms[power] / (power + 1);
      }
      return sum;
    }
    if (span > width || ++panels > MAX_PANELS) return NaN;
    const spansOctaves = from * Math.sign(to) > 0 && (from / to < 0.25 || from / to > 4);
    const middle = spansOctaves
      ? Math.sign(to) * Math.sqrt(Math.abs(from)) * Math.sqrt(Math.abs(to))
      : from + width / 2;
    const left = integrate(from, middle);
    return Number.isNaN(left) ? left : left + integrate(middle, to);
  };
  return integrate(a, b);
}
