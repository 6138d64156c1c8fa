/** Square matrices, held row after row in one `Float64Array`. */

/** A square matrix, whose entry in row i and column j is `entries[i * size + j]`. */
export interface Matrix {
  readonly size: number;
  readonly entries: Float64Array;
}

/** The symmetric matrix with these entries. They are asked for only where j <= i. */
export function symmetricMatrix(size: number, entry: (i: number, j: number) => number): Matrix {
  const entries = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) entries[i * size + j] = entries[j * size + i] = entry(i, j);
  }
  return { size, entries };
}

/** The rows and columns of a symmetric matrix at these indices, in their order. */
export function submatrix({ size, entries }: Matrix, indices: readonly number[]): Matrix {
  return symmetricMatrix(indices.length, (i, j) => entries[indices[i] * size + indices[j]]);
}

/** The diagonal. */
export function diagonalOf({ size, entries }: Matrix): Float64Array {
  return new Float64Array(size).map((_, i) => entries[i * size + i]);
}

/** The matrix as an array of rows. */
export function rowsOf({ size, entries }: Matrix): number[][] {
  return indicesBelow(size).map((i) => Array.from(entries.subarray(i * size, (i + 1) * size)));
}

/** 0, 1, …, count - 1. */
export function indicesBelow(count: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < count; i++) indices.push(i);
  return indices;
}

/** The sum of a[aStart + k] b[bStart + k] over k < count. Four sums run side by side, so none waits for another. */
export function dot(a: Float64Array, aStart: number, b: Float64Array, bStart: number, count: number): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    first += a[aStart + k] * b[bStart + k];
    second += a[aStart + k + 1] * b[bStart + k + 1];
    third += a[aStart + k + 2] * b[bStart + k + 2];
    fourth += a[aStart + k + 3] * b[bStart + k + 3];
  }
  for (; k < count; k++) first += a[aStart + k] * b[bStart + k];
  return first + second + (third + fourth);
}
