/**
 * Sums of terms like a log x, for shapes under 2^17, at a third of the operations of general wide arithmetic. Each
 * term is split into a multiple of 2^-31 and a small rest. The multiples add exactly for as long as they could cancel.
 */
import { carry } from "./double-double";

// Adding and subtracting one of these rounds to a multiple of 2^-12, 2^-19 or 2^-31.
const SHAPE_GRID = 1649267441664;
const LOG_GRID = 12884901888;
const TERM_GRID = 3145728;

/**
 * `shape` times the logarithm `head + carry.low`. It gives the multiple of 2^-31, and leaves the rest in `carry.low`.
 */
export function powerOnGrid(shape: number, head: number): number {
  const coarseLog = head + LOG_GRID - LOG_GRID;
  const coarseShape = shape + SHAPE_GRID - SHAPE_GRID;
  carry.low = (shape - coarseShape) * coarseLog + shape * (head - coarseLog + carry.low);
  return coarseShape * coarseLog;
}

/** The nearest multiple of 2^-31, for a number below a million. */
export function toGrid(x: number): number {
  return x + TERM_GRID - TERM_GRID;
}

/** Splits `high + low`, below a million. It gives the multiple of 2^-31, and leaves the rest in `carry.low`. */
export function onGrid(high: number, low: number): number {
  const multiple = toGrid(high);
  carry.low = high - multiple + low;
  return multiple;
}
