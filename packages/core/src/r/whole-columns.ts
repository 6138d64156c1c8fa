/**
 * Draws straight from the caller's columns into `out`, where those are already what a family's loop takes. That saves
 * copying each block, and the garbage of a view for each copy.
 */
import type { RandomSource } from "../random/source";
import { BLOCK_SIZE, type Column } from "./blocks";
import { mayBeSameMemory, type RCall } from "./call";
import type { RowAnswer } from "./rows";

/** A loop may read a row's parameters after it has written to that row, so they must be apart from `out`. */
function isWhole(column: Column | undefined, out: Float64Array): boolean {
  if (column === undefined) return true;
  return column instanceof Float64Array && column.length >= out.length && !mayBeSameMemory(column.buffer, out.buffer);
}

/** Fills `out` with a draw from each row's law if the call suits, and says whether it did. */
export function drawFromWholeColumns(
  call: RCall,
  general: RowAnswer,
  source: RandomSource,
  out: Float64Array,
): boolean {
  const { loops, bounds } = call.family;
  const loop = loops?.sample;
  const parameters = call.parameters();
  if (!loop || !loops.takesWholeColumns || !parameters.every((column) => isWhole(column, out))) return false;
  const columns = parameters as Float64Array[];
  // For each parameter, the first row that is not known to be in bounds. No more than a block is tested ahead, so
  // that the loop finds it in the cache.
  const ends = columns.map(() => 0);
  for (let i = 0; i < out.length; ) {
    const limit = Math.min(i + BLOCK_SIZE, out.length);
    let to = limit;
    for (let k = 0; k < columns.length; k++) {
      if (!columns[k]) continue;
      ends[k] = bounds[k].firstOutside(columns[k], Math.max(i, ends[k]), limit);
      to = Math.min(to, ends[k]);
    }
    loop(out, columns, i, to, source);
    if (to < limit) out[to] = general(to);
    i = Math.min(to + 1, limit);
  }
  return true;
}
