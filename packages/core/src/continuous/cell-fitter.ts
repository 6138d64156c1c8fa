import type { Query } from "../query";
import type { ContinuousEvaluator } from "./evaluator";
import { evaluatePolynomial, interpolate } from "./interpolate";
import { CHEBYSHEV_NODES } from "./nodes.generated";

const TERMS = 10;

/** A cell is stored as its centre, the reciprocal of its half-width, and its coefficients. */
export const CELL_SIZE = TERMS + 2;

/** What a cell costs, in calls of the formula: the nodes, and a check at each end. */
export const EVALUATIONS_PER_CELL = TERMS + 2;

/** A stretch of the formula's arguments, to be served by one polynomial. */
export interface Cell {
  readonly centre: number;
  readonly halfWidth: number;
  /** How far the centre is from the origin of its side. */
  readonly distance: number;
}

/** Fits polynomials to a query's formula, one cell at a time, and verifies each. */
export class CellFitter {
  private readonly low: number;
  private readonly high: number;
  private readonly tolerance: number;
  private readonly nodes = new Float64Array(TERMS);
  private readonly terms = new Float64Array(TERMS);

  constructor(
    private readonly evaluator: ContinuousEvaluator,
    private readonly query: Query,
    private readonly cells: Float64Array,
  ) {
    const { law } = evaluator;
    const probabilities = query.log ? [-Infinity, 0] : [0, 1];
    [this.low, this.high] = query.kind === "inverse" ? probabilities : [law.low, law.high];
    this.tolerance = (law.fitTolerance as number) * Number.EPSILON;
  }

  /** Writes the cell's polynomial at an index; or marks the cell with NaN and gives false. */
  write(cell: Cell, at: number): boolean {
    const fits = this.isResolved(cell) && this.fit(cell);
    this.cells[at] = fits ? cell.centre : NaN;
    this.cells[at + 1] = 1 / cell.halfWidth;
    this.cells.set(this.terms, at + 2);
    return fits;
  }

  /** Whether the cell lies inside the formula's domain, and holds enough doubles to place the nodes. */
  private isResolved({ centre, halfWidth }: Cell): boolean {
    const isInside = centre - halfWidth > this.low && centre + halfWidth < this.high;
    return isInside && halfWidth > 1e-12 * Math.abs(centre) + 1e-300;
  }

  private fit(cell: Cell): boolean {
    const start = cell.centre - cell.halfWidth;
    const end = cell.centre + cell.halfWidth;
    const atStart = this.evaluator.evaluate(this.query, start);
    const atEnd = this.evaluator.evaluate(this.query, end);
    // Relative accuracy needs values of one size: no zero crossing, steep fall or underflow within the cell.
    const smallest = Math.min(Math.abs(atStart), Math.abs(atEnd));
    const isEven = Math.abs(atEnd - atStart) <= smallest && smallest > 1e-290;
    if (!isEven || !this.interpolateNear(cell, atStart)) return false;
    const allowed = this.allowedError(cell, smallest);
    // Interpolation at Chebyshev's nodes errs most at the ends. The last term foretells the same error under the noise.
    return (
      Math.abs(this.terms[TERMS - 1]) <= 4096 * allowed &&
      Math.abs(this.polynomialAt(cell, start) - atStart) <= allowed &&
      Math.abs(this.polynomialAt(cell, end) - atEnd) <= allowed
    );
  }

  /** Finds the polynomial through the nodes, unless a value there dips far below `typical`. */
  private interpolateNear({ centre, halfWidth }: Cell, typical: number): boolean {
    const { nodes, terms } = this;
    for (let i = 0; i < TERMS; i++) {
      const x = centre + halfWidth * CHEBYSHEV_NODES[i];
      nodes[i] = (x - centre) / halfWidth;
      terms[i] = this.evaluator.evaluate(this.query, x);
      if (!(terms[i] / typical > 0.4)) return false;
    }
    interpolate(nodes, terms, TERMS);
    return true;
  }

  /** An inverse is as noisy as its condition number, which the slope tells. */
  private allowedError({ halfWidth, distance }: Cell, smallest: number): number {
    const sensitivity = this.query.kind === "inverse" ? Math.abs((this.terms[1] * distance) / halfWidth) / 2 : 0;
    return this.tolerance * Math.max(smallest, sensitivity);
  }

  private polynomialAt({ centre, halfWidth }: Cell, x: number): number {
    return evaluatePolynomial(this.terms, (x - centre) / halfWidth);
  }
}
