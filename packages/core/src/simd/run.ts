import { BLOCK_SIZE, type Column, copyBlock } from "../r/blocks";

/**
 * Answers at least `count` rows of the block in its memory, and gives 1 if it has left any as NaN. Bit 0 of `flags` asks
 * for the lower tail, and bit k says that column k is given. `isPrepared` says that every row has the parameters of the
 * last call, so that what depends on them alone is still there.
 */
export type BlockFormula = (count: number, flags: number, isPrepared: number) => number;

/** After a block that is mostly left to JavaScript, this many are left to it untried. */
const RESTING_BLOCKS = 15;

/** One compiled formula at work on the rows of one call, block by block from the first. */
export class SimdRun {
  /** After `fill` has given false: the block's answers, with NaN for the rows that are left. */
  readonly answers: Float64Array;
  private readonly flags: number;
  private readonly isFixed: boolean;
  private blocksToRest = 0;

  /** `blocks` are those of the columns in the formula's memory, and then that of its answers. */
  constructor(
    private readonly formula: BlockFormula,
    private readonly blocks: readonly Float64Array[],
    upper: boolean,
    private readonly columns: readonly (Column | undefined)[],
  ) {
    this.answers = blocks[blocks.length - 1];
    this.flags = columns.reduce((flags, column, k) => (k > 0 && column ? flags | (1 << k) : flags), +!upper);
    this.isFixed = columns.every((column, k) => k === 0 || !column || column.length === 1);
  }

  /** Writes the answers for `count` rows from `start` into `out`, if it has them all. Else it writes none. */
  fill(out: Float64Array, start: number, count: number): boolean {
    const { answers, blocks, columns } = this;
    if (this.blocksToRest > 0) {
      this.blocksToRest--;
      answers.fill(NaN);
      return false;
    }
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      // A constant is still there from the first block.
      if (column && (start === 0 || column.length > 1)) copyBlock(blocks[k], column, start, count);
    }
    // What lies beyond a short block is answered too, and does not count.
    const left = this.formula(count, this.flags, +(this.isFixed && start > 0)) ? countNaNs(answers, count) : 0;
    if (left === 0) out.set(count < BLOCK_SIZE ? answers.subarray(0, count) : answers, start);
    if (2 * left > count) this.blocksToRest = RESTING_BLOCKS;
    return left === 0;
  }
}

function countNaNs(values: Float64Array, count: number): number {
  let found = 0;
  for (let i = 0; i < count; i++) found += +Number.isNaN(values[i]);
  return found;
}
