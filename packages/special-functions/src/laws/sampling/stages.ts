/**
 * Rows with parameters of their own are drawn in stages, a batch at a time. Work that takes no uniform, such as a
 * logarithm for each row, has a stage to itself, in which the processor overlaps the rows where a draw would wait for
 * each. One stage takes all the uniforms, row by row, so a seed gives the draws that the laws' `sample` would.
 */
import type { RandomSource } from "@dist/core";

/** The most rows in a batch. Scratch arrays spell this length out, so that bundlers can drop them. */
const BATCH_SIZE = 256;

/** Works on the rows from one index up to another, whose draws go into `x`. */
export type DrawLoop = (
  x: Float64Array,
  columns: readonly Float64Array[],
  from: number,
  to: number,
  source: RandomSource,
) => void;

/** How a family draws a batch of at most 256 rows. */
export interface Stages {
  readonly stages: readonly DrawLoop[];
  /** Whether the stages can draw every one of these rows. */
  suits(columns: readonly Float64Array[], from: number, to: number): boolean;
  /** Draws any other batch, one law at a time. */
  readonly otherwise: DrawLoop;
}

/** Under this many rows, starting the stages costs more than they save. */
const MIN_STAGED_ROWS = 8;

/**
 * A loop over any number of rows. Calling every stage from one place keeps V8 from inlining them together. It would
 * then have no room to inline the generator, and would box every uniform.
 */
export function inStages({ stages, suits, otherwise }: Stages): DrawLoop {
  return (x, columns, from, to, source) => {
    for (let start = from; start < to; start += BATCH_SIZE) {
      const end = Math.min(start + BATCH_SIZE, to);
      if (end - start < MIN_STAGED_ROWS || !suits(columns, start, end)) otherwise(x, columns, start, end, source);
      else for (let k = 0; k < stages.length; k++) stages[k](x, columns, start, end, source);
    }
  };
}
