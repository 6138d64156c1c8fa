/** Columns, and the blocks in which their rows are worked on. */

/** The values of one argument, which are recycled to the length of the result. */
export type Column = ArrayLike<number>;

/** Answers a block's rows from one index up to another, and gives the index of the first that it leaves. */
export type Run = (from: number, to: number) => number;

/** Rows are copied this many at a time, so that the loop over them meets one kind of array and never recycles. */
export const BLOCK_SIZE = 512;

/** Every call shares the same blocks. A formula, or a column's getter, may make a call in the middle of other rows. */
export const sharedBlocks: { areInUse: boolean } = { areInUse: false };

/** A column's value at any index. */
export function recycled(column: Column, index: number): number {
  return column[index < column.length ? index : index % column.length];
}

/** Starts `block` with `count` values of a column, from the index `start`. */
export function copyBlock(block: Float64Array, column: Column, start: number, count: number): void {
  if (column instanceof Float64Array && start + count <= column.length) {
    block.set(column.subarray(start, start + count));
  } else if (column.length === 1) block.fill(column[0], 0, count);
  else
    for (let i = 0, at = start % column.length; i < count; i++, at++) {
      if (at === column.length) at = 0;
      block[i] = column[at];
    }
}
