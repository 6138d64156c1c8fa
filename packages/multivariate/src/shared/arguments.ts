/** Reads the vectors and matrices that users bring. A wrong type or shape throws under any policy. */
import { DomainError, isArrayLike, mustBe, type Problem, readArray, readNumber, wrongType } from "@dist/core/internal";
import { diagonalOf, indicesBelow, type Matrix, symmetricMatrix } from "../linear-algebra/matrix";
import { PivotedCholesky } from "../linear-algebra/pivoted-cholesky";

/** A matrix, as an array of rows. */
export type Rows = ArrayLike<ArrayLike<number>>;

/** The most rows of a matrix. The time to factor one grows as the cube of this. */
export const MAX_MATRIX_SIZE = 2000;

/** The most entries of a vector that comes with no matrix. */
export const MAX_LENGTH = 1_000_000;

/** Mirrored entries may differ by this share of their scale, as those of a computed inverse do. */
const ASYMMETRY = 1e-8;

/** Shares of a whole may miss a sum of 1 by this much. They are then divided by their sum. */
export const SUM_TOLERANCE = 1e-8;

/** `value` if it is an array of 1 to `most` items. */
export function readList(owner: string, name: string, value: unknown, most: number): ArrayLike<unknown> {
  if (!isArrayLike(value)) throw wrongType(owner, name, "an array", value);
  if (value.length >= 1 && value.length <= most) return value;
  throw new DomainError(`${owner}: ${mustBe(`the length of ${name}`, `from 1 to ${most}`, value.length)}`);
}

/** `value` if it is an array of exactly `length` numbers. */
export function readVector(owner: string, name: string, value: unknown, length: number): ArrayLike<number> {
  if (!isArrayLike(value)) throw wrongType(owner, name, `an array of ${length} numbers`, value);
  if (value.length === length) return readArray(owner, name, value);
  throw new DomainError(`${owner}: ${mustBe(`the length of ${name}`, `${length}`, value.length)}`);
}

/** A frozen copy of a vector, of the given length or else of any that is allowed. */
export function copyVector(owner: string, name: string, value: unknown, length?: number): readonly number[] {
  const wanted = length ?? readList(owner, name, value, MAX_LENGTH).length;
  return Object.freeze(Array.from(readVector(owner, name, value, wanted)));
}

/** A frozen copy of a square matrix, of the given size or else of any that is allowed. */
export function copyRows(owner: string, name: string, value: unknown, size?: number): readonly (readonly number[])[] {
  const rows = readList(owner, name, value, MAX_MATRIX_SIZE);
  if (size !== undefined && rows.length !== size) {
    throw new DomainError(`${owner}: ${name} must have ${size} rows, but has ${rows.length}`);
  }
  return Object.freeze(Array.from(rows, (row, i) => copyVector(owner, `${name}[${i}]`, row, rows.length)));
}

/** `value` if it is the index of one of `count` variables. */
export function readIndex(owner: string, value: unknown, count: number): number {
  const index = readNumber(owner, "an index", value);
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new DomainError(`${owner}: ${mustBe("an index", `a whole number from 0 to ${count - 1}`, index)}`);
}

/** Throws if a method got more arguments than it takes, unless they start with an index, as those from `map` do. */
export function refuseExtra(owner: string, signature: string, [first]: readonly unknown[], advice: string): void {
  if (first === undefined || Number.isInteger(first)) return;
  throw new TypeError(`${owner}: ${signature} takes no more arguments; ${advice}`);
}

/** The problem with the first entry of a vector that is not what is `allowed`. */
export function eachEntry(
  name: string,
  values: ArrayLike<number>,
  allowed: string,
  isAllowed: (value: number) => boolean,
): Problem | undefined {
  for (let i = 0; i < values.length; i++) if (!isAllowed(values[i])) return mustBe(`${name}[${i}]`, allowed, values[i]);
  return undefined;
}

/** A square matrix with its mirrored entries averaged, or the entry that is not finite or has no mirror image. */
export function symmetrize(name: string, rows: Rows): Matrix | Problem {
  const size = rows.length;
  const deviations = indicesBelow(size).map((i) => Math.sqrt(Math.abs(rows[i][i])));
  for (let i = 0; i < size; i++) {
    const problem = eachEntry(`${name}[${i}]`, rows[i], "finite", Number.isFinite);
    if (problem) return problem;
    for (let j = 0; j < i; j++) {
      if (Math.abs(rows[i][j] - rows[j][i]) <= ASYMMETRY * deviations[i] * deviations[j]) continue;
      return `${name} must be symmetric, but ${name}[${i}][${j}] is ${rows[i][j]} and ${name}[${j}][${i}] is ${rows[j][i]}`;
    }
  }
  return symmetricMatrix(size, (i, j) => rows[i][j] + (rows[j][i] - rows[i][j]) / 2);
}

/** A positive semi-definite matrix with its factor. */
export interface Covariance {
  readonly matrix: Matrix;
  readonly root: PivotedCholesky;
}

/** A square matrix as a covariance, or the entry or row that keeps it from being one. */
export function covarianceOf(name: string, rows: Rows): Covariance | Problem {
  const matrix = symmetrize(name, rows);
  if (typeof matrix === "string") return matrix;
  const rule = `${name} must be positive semi-definite`;
  const deviations = diagonalOf(matrix).map(Math.sqrt);
  for (let i = 0; i < matrix.size; i++) {
    if (rows[i][i] < 0) return `${rule}, but ${name}[${i}][${i}] is ${rows[i][i]}, which is a negative variance`;
    for (let j = 0; j < i; j++) {
      if (Math.abs(rows[i][j]) <= (1 + ASYMMETRY) * deviations[i] * deviations[j]) continue;
      return `${rule}, but ${name}[${i}][${j}] is ${rows[i][j]}, which makes a correlation beyond ±1`;
    }
  }
  const root = new PivotedCholesky(matrix).complete();
  const row = root.indefiniteRow();
  if (row === undefined) return { matrix, root };
  return `${rule}, but row ${row} contradicts the others: some sum of the variables would have a negative variance`;
}
