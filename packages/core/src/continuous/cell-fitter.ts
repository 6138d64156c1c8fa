import type { Query } from "../query";
import type { ContinuousEvaluator } from "./evaluator";
import { evaluatePolynomial, interpolate } from "./interpolate";
import { CHEBYSHEV_NODES } from "./nodes.generated";

const TERMS = 10;

/** A cell is stored as its centre, the reciprocal of its half-width, and its coefficients. */
export const CELL_SIZE = TERMS + 2;

/** What a cell costs, in calls of the formula: the nodes, and a check at each end. */
export const EVALUATIONS_PER_CELL = TERMS + 2;

/** Fits one cell at a time to a query's formula, and verifies it. */
export class CellFitter {
  private readonly nodes = new Float64Array(TERMS);
  private readonly coefficients = new Float64Array(TERMS);
  private readonly low: number;
  private readonly high: number;
  private readonly tolerance: number;

  constructor(
    private readonly evaluator: ContinuousEvaluator,
    private readonly query: Query,
  ) {
    const { low, high, fitTolerance = 0 } = evaluator.law;
    [this.low, this.high] = query.kind !== "inverse" ? [low, high] : query.log ? [-Infinity, 0] : [0, 1];
    this.tolerance = fitTolerance * Number.EPSILON;
  }

  /** Writes the cell at `at`; or marks it with NaN and gives false. `distance` is the centre's from its origin. */
  fit(centre: number, halfWidth: number, distance: number, cells: Float64Array, at: number): boolean {
    const fits = this.tryFit(centre, halfWidth, distance);
    cells[at] = fits ? centre : NaN;
    cells[at + 1] = 1 / halfWidth;
    for (let i = 0; i < TERMS; i++) cells[at + 2 + i] = this.coefficients[i];
    return fits;
  }

  private tryFit(centre: number, halfWidth: number, distance: number): boolean {
    const { evaluator, query, nodes, coefficients } = this;
    const start = centre - halfWidth;
    const end = centre + halfWidth;
    if (!(start > this.low && end < this.high && halfWidth > 1e-12 * Math.abs(centre) + 1e-300)) return false;
    const atStart = evaluator.evaluate(query, start);
    const atEnd = evaluator.evaluate(query, end);
    // Relative accuracy needs values of one size: no zero crossing, steep fall or underflow within the cell.
    const smallest = Math.min(Math.abs(atStart), Math.abs(atEnd));
    if (!(Math.abs(atEnd - atStart) <= smallest && smallest > 1e-290)) return false;
    for (let i = 0; i < TERMS; i++) {
      const x = centre + halfWidth * CHEBYSHEV_NODES[i];
      nodes[i] = (x - centre) / halfWidth;
      coefficients[i] = evaluator.evaluate(query, x);
      if (!(coefficients[i] / atStart > 0.4)) return false;
    }
    interpolate(nodes, coefficients, TERMS);
    // An inverse is as noisy as its condition number.
    const slope = Math.abs((coefficients[1] * distance) / halfWidth);
    const allowed = this.tolerance * (query.kind === "inverse" ? Math.max(smallest, slope / 2) : smallest);
    // Interpolation at Chebyshev's nodes errs most at the ends. The last term foretells the same error under the noise.
    return (
      Math.abs(coefficients[TERMS - 1]) <= 4096 * allowed &&
      Math.abs(evaluatePolynomial(coefficients, TERMS, (start - centre) / halfWidth) - atStart) <= allowed &&
      Math.abs(evaluatePolynomial(coefficients, TERMS, (end - centre) / halfWidth) - atEnd) <= allowed
    );
  }
}
