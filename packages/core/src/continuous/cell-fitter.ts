import type { Query } from "../query";
import type { ContinuousEvaluator } from "./evaluator";
import { evaluatePolynomial, interpolate } from "./interpolate";
import { CHEBYSHEV_NODES } from "./nodes.generated";

const TERMS = 10;

/** A cell is stored as its centre, the reciprocal of its half-width, and its coefficients. */
export const CELL_SIZE = TERMS + 2;

/** What a cell costs, in calls of the formula: the nodes, and a check at each end. */
export const EVALUATIONS_PER_CELL = TERMS + 2;

/** Writes a cell at an index; or marks it with NaN and gives false. `distance` is the centre's from its origin. */
export type CellFitter = (centre: number, halfWidth: number, distance: number, at: number) => boolean;

/** Fits one cell of `cells` at a time to a query's formula, and verifies it. */
export function cellFitter(evaluator: ContinuousEvaluator, query: Query, cells: Float64Array): CellFitter {
  const { law } = evaluator;
  const isInverse = query.kind === "inverse";
  const [low, high] = !isInverse ? [law.low, law.high] : query.log ? [-Infinity, 0] : [0, 1];
  const tolerance = (law.fitTolerance as number) * Number.EPSILON;
  const nodes = new Float64Array(TERMS);
  const terms = new Float64Array(TERMS);

  return (centre, halfWidth, distance, at) => {
    cells[at] = NaN;
    const start = centre - halfWidth;
    const end = centre + halfWidth;
    if (!(start > low && end < high && halfWidth > 1e-12 * Math.abs(centre) + 1e-300)) return false;
    const atStart = evaluator.evaluate(query, start);
    const atEnd = evaluator.evaluate(query, end);
    // Relative accuracy needs values of one size: no zero crossing, steep fall or underflow within the cell.
    const smallest = Math.min(Math.abs(atStart), Math.abs(atEnd));
    if (!(Math.abs(atEnd - atStart) <= smallest && smallest > 1e-290)) return false;
    for (let i = 0; i < TERMS; i++) {
      const x = centre + halfWidth * CHEBYSHEV_NODES[i];
      nodes[i] = (x - centre) / halfWidth;
      terms[i] = evaluator.evaluate(query, x);
      if (!(terms[i] / atStart > 0.4)) return false;
    }
    interpolate(nodes, terms, TERMS);
    // An inverse is as noisy as its condition number.
    const allowed = tolerance * Math.max(smallest, isInverse ? Math.abs((terms[1] * distance) / halfWidth) / 2 : 0);
    // Interpolation at Chebyshev's nodes errs most at the ends. The last term foretells the same error under the noise.
    const passes =
      Math.abs(terms[TERMS - 1]) <= 4096 * allowed &&
      Math.abs(evaluatePolynomial(terms, (start - centre) / halfWidth) - atStart) <= allowed &&
      Math.abs(evaluatePolynomial(terms, (end - centre) / halfWidth) - atEnd) <= allowed;
    if (passes) cells[at] = centre;
    cells[at + 1] = 1 / halfWidth;
    cells.set(terms, at + 2);
    return passes;
  };
}
