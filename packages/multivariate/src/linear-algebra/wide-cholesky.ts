/**
 * Cholesky's factorization L Lᵀ in wide arithmetic. In doubles, a determinant or a Mahalanobis distance loses as many
 * digits as the condition number has. Here those come out of the 16 spare ones.
 */
import {
  addWide,
  carry,
  divideWide,
  exponentOf,
  highHalf,
  ldexp,
  productError,
  sumError,
  Wide,
  wide,
} from "@dist/special-functions/internal";
import { diagonalOf, type Matrix } from "./matrix";

/** Wide numbers, as an array of their high words and one of their low words. */
export class WideVector {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  at(i: number): Wide {
    return new Wide(this.high[i], this.low[i]);
  }

  set(i: number, value: Wide): void {
    this.high[i] = value.high;
    this.low[i] = value.low;
  }

  /** The sum of this[start + k] other[otherStart + k] over k < count. */
  dot(other: WideVector, start = 0, otherStart = 0, count = this.high.length): Wide {
    let sum = 0;
    let error = 0;
    for (let k = 0; k < count; k++) {
      const a = this.high[start + k];
      const b = other.high[otherStart + k];
      const product = a * b;
      const next = sum + product;
      const lowTerms = a * other.low[otherStart + k] + this.low[start + k] * b;
      error += sumError(sum, product, next) + productError(a, b, product) + lowTerms;
      sum = next;
    }
    return wide(sum).plus(error);
  }
}

/** The factor of a symmetric matrix. Unless `isDefinite`, nothing else in it has a meaning. */
export class WideCholesky {
  readonly size: number;
  readonly isDefinite: boolean;
  readonly logDeterminant: Wide = wide(0);
  /** The powers of two by which the variables are multiplied, so that nothing overflows and the diagonal is near 1. */
  private readonly scales: Float64Array;
  private readonly factor: WideVector;
  /** Each entry of the factor again, as its leading 26 bits and the rest. Products of such heads are exact. */
  private readonly heads: Float64Array;
  private readonly rests: Float64Array;
  /** Scratch space for the same parts of a solution. */
  private readonly solvedHeads: Float64Array;
  private readonly solvedRests: Float64Array;

  constructor(matrix: Matrix) {
    const { size } = matrix;
    this.size = size;
    this.scales = diagonalOf(matrix).map((entry) => (entry > 0 ? ldexp(1, -(exponentOf(entry) >> 1)) : 1));
    this.factor = new WideVector(size * size);
    this.isDefinite = this.factorize(matrix);
    for (let i = 0; i < size; i++) this.logDeterminant = this.logDeterminant.plus(this.entry(i, i).log().times(2));
    this.heads = this.factor.high.map(highHalf);
    this.rests = this.factor.high.map((high, at) => high - this.heads[at] + this.factor.low[at]);
    this.solvedHeads = new Float64Array(size);
    this.solvedRests = new Float64Array(size);
  }

  /** The entry of L. */
  entry(i: number, j: number): Wide {
    return this.factor.at(i * this.size + j).over(this.scales[i]);
  }

  /** L⁻¹, with each entry rounded to a double. */
  inverse(): Matrix {
    const { size } = this;
    const entries = new Float64Array(size * size);
    for (let j = 0; j < size; j++) {
      const column = new WideVector(size);
      column.high[j] = 1;
      this.solve(column, j);
      for (let i = j; i < size; i++) entries[i * size + j] = column.high[i];
    }
    return { size, entries };
  }

  /**
   * Replaces b by L⁻¹ b, where b is 0 before the entry `first`. The sums keep 78 bits, which is enough, since L has only
   * the root of the condition number.
   */
  solve(b: WideVector, first = 0): WideVector {
    const { size, scales, factor, heads, rests, solvedHeads, solvedRests } = this;
    for (let i = first, row = first * size; i < size; i++, row += size) {
      let sum = b.high[i] * scales[i];
      let error = b.low[i] * scales[i];
      for (let k = first; k < i; k++) {
        const head = heads[row + k];
        const term = -head * solvedHeads[k];
        const next = sum + term;
        error += sumError(sum, term, next) - (head * solvedRests[k] + rests[row + k] * b.high[k]);
        sum = next;
      }
      b.high[i] = divideWide(addWide(sum, 0, error, 0), carry.low, factor.high[row + i], factor.low[row + i]);
      b.low[i] = carry.low;
      solvedHeads[i] = highHalf(b.high[i]);
      solvedRests[i] = b.high[i] - solvedHeads[i] + b.low[i];
    }
    return b;
  }

  private factorize({ size, entries }: Matrix): boolean {
    const { factor, scales } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const entry = entries[i * size + j] * scales[i] * scales[j];
        const remainder = wide(entry).minus(factor.dot(factor, i * size, j * size, j));
        if (j === i && !(remainder.high > 1e-28)) return false;
        factor.set(i * size + j, j < i ? remainder.over(factor.at(j * size + j)) : remainder.sqrt());
      }
    }
    return true;
  }
}
