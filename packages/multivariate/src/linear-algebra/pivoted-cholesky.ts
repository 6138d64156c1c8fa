/**
 * Cholesky's factorization F Fᵀ with pivoting, in doubles. With the largest pivot first, it is stable for a singular
 * matrix too, and finds its rank (Higham, "Analysis of the Cholesky decomposition of a semi-definite matrix", 1990).
 */
import { diagonalOf, dot, indicesBelow, type Matrix } from "./matrix";

/** A variance is taken for 0 once it is below this share of what it was, times the size of the matrix. */
const ROUNDING = 16 * Number.EPSILON;

/** What the factor leaves of a semi-definite matrix may be this many times as large. */
const LEEWAY = 32;

/** A factorization in progress. Read as a covariance, each step conditions the pending variables on one more. */
export class PivotedCholesky {
  readonly size: number;
  /** F. Row i belongs to variable i, and column k to step k. */
  readonly factor: Float64Array;
  /** The variable that each step took. Their number is the rank. */
  readonly pivots: number[] = [];
  /** The variables that no step has taken. */
  readonly pending: number[];
  /** The variance of each pending variable, given the pivots. */
  readonly variances: Float64Array;

  /** `units` are the variances against which rounding is judged. */
  constructor(
    private readonly matrix: Matrix,
    private readonly units: Float64Array = diagonalOf(matrix),
  ) {
    this.size = matrix.size;
    this.factor = new Float64Array(matrix.entries.length);
    this.pending = indicesBelow(matrix.size);
    this.variances = diagonalOf(matrix);
  }

  /** The share of a pending variable's variance that the pivots leave, or 0 if that is only rounding. */
  shareLeft(i: number): number {
    const share = this.variances[i] / this.units[i];
    return share > ROUNDING * this.size ? share : 0;
  }

  /** Takes one step, on a pending variable that has some variance left. */
  eliminate(pivot: number): void {
    const { size, factor, pending, variances } = this;
    const step = this.pivots.length;
    const deviation = Math.sqrt(variances[pivot]);
    pending.splice(pending.indexOf(pivot), 1);
    factor[pivot * size + step] = deviation;
    for (const i of pending) {
      const entry = this.remainder(pivot, i) / deviation;
      factor[i * size + step] = entry;
      variances[i] -= entry * entry;
    }
    this.pivots.push(pivot);
  }

  /** Takes the largest pivot until none is left, or until a rank that is known beforehand. */
  complete(mostRank = this.size): this {
    while (this.pending.length > 0 && this.pivots.length < mostRank) {
      const pivot = this.pending.reduce((best, i) => (this.shareLeft(i) > this.shareLeft(best) ? i : best));
      if (this.shareLeft(pivot) === 0) break;
      this.eliminate(pivot);
    }
    return this;
  }

  /** After `complete`, a row that shows the matrix not to be positive semi-definite, if there is one. */
  indefiniteRow(): number | undefined {
    const { pending, units } = this;
    const tolerance = LEEWAY * ROUNDING * this.size;
    const fits = (i: number, j: number): boolean =>
      Math.abs(this.remainder(i, j)) <= tolerance * Math.sqrt(units[i]) * Math.sqrt(units[j]);
    return pending.find((i) => pending.some((j) => j <= i && !fits(i, j)));
  }

  /** Writes F z into `out` from `start` on, for a z with one entry for each pivot. */
  multiply(z: Float64Array, out: Float64Array, start: number): void {
    const { size, factor, pivots, pending } = this;
    for (let k = 0; k < pivots.length; k++) out[start + pivots[k]] = dot(factor, pivots[k] * size, z, 0, k + 1);
    for (const i of pending) out[start + i] = dot(factor, i * size, z, 0, pivots.length);
  }

  /** The x with F Fᵀ x = b. If the matrix is singular, x is 0 at the pending variables. */
  solve(b: Float64Array): Float64Array {
    const { size, factor, pivots } = this;
    const y = new Float64Array(size);
    const x = new Float64Array(size);
    for (const [k, i] of pivots.entries()) y[k] = (b[i] - dot(factor, i * size, y, 0, k)) / factor[i * size + k];
    for (let k = pivots.length - 1; k >= 0; k--) {
      const i = pivots[k];
      x[i] = y[k] / factor[i * size + k];
      for (let j = 0; j < k; j++) y[j] -= x[i] * factor[i * size + j];
    }
    return x;
  }

  /** The entry of F Fᵀ. */
  product(i: number, j: number): number {
    return dot(this.factor, i * this.size, this.factor, j * this.size, this.pivots.length);
  }

  private remainder(i: number, j: number): number {
    return this.matrix.entries[i * this.size + j] - this.product(i, j);
  }
}
