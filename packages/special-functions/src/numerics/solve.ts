/**
 * A safeguarded Newton solver. The caller proposes each step, and bisection takes over whenever a step leaves the
 * bracket or fails to halve the residual.
 */
import { ConvergenceError } from "@dist/core";

/** What `solve` learns at a point. */
export interface Probe {
  /** The residual, which rises with x and is 0 at the root. Make it relative, so that 1e-16 is a rounding error. */
  readonly miss: number;
  /** Where Newton's method, or a better one, would go from here; NaN if it cannot say. */
  readonly next: number;
}

interface Point {
  readonly x: number;
  readonly miss: number;
}

/** A residual this small is only the rounding error of a formula. */
const ROUNDING = 2e-15;

/** This is enough steps to halve the residual through the whole range of the doubles, and to bisect through it too. */
const MAX_STEPS = 1500;

/** A point that halves the doubles between two others, roughly. So 70 bisections resolve any bracket. */
function bisect(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  if (high <= 0) return -bisect(-high, -low);
  const from = Math.max(low, Number.MIN_VALUE);
  const to = Math.min(high, Number.MAX_VALUE);
  const middle = to > 4 * from ? Math.sqrt(from) * Math.sqrt(to) : from + (to - from) / 2;
  return middle > low ? middle : to;
}

/** The double beside x, on the side that the sign of `direction` gives. */
function beside(x: number, direction: number): number {
  if (!Number.isFinite(x)) return Math.sign(x) * Number.MAX_VALUE;
  return x + Math.sign(direction) * Math.max(Math.abs(x) * 0.51 * Number.EPSILON, Number.MIN_VALUE);
}

/** Whether one more step of a method that converges quadratically leaves a residual below the last bit. */
function isSettled(miss: number, earlierMiss: number): boolean {
  return miss < 1e-13 || (miss < 1e-9 && miss < 1e-4 * earlierMiss && earlierMiss < Infinity);
}

/**
 * Whether a last step may be taken without evaluating its result: it is tiny, or far shorter than the one before and in
 * line with the secant. Where a function is nearly level, as between two modes, a small residual can send Newton's
 * method far astray.
 */
function isTrusted(step: number, here: Point, last: Point): boolean {
  const fall = Math.abs(here.miss / (here.miss - last.miss));
  const reach = Math.min(2 * fall, 1e-4) * Math.abs(here.x - last.x);
  return Math.abs(step) <= 1e-12 * Math.abs(here.x) || Math.abs(step) <= reach;
}

/**
 * The root of a rising function between `low` and `high`, which may be infinite and are never probed. It follows the
 * steps that `probe` proposes while they stay in the bracket and halve the miss, and else bisects. So it always ends,
 * and a good `start` only makes it quick. A root beyond the doubles gives the end.
 */
export function solve(probe: (x: number) => Probe, start: number, low: number, high: number): number {
  let below: Point = { x: low, miss: NaN };
  let above: Point = { x: high, miss: NaN };
  let last = below;
  let candidate = NaN;
  let x = start > low && start < high ? start : bisect(low, high);
  let least = Infinity;
  let stalls = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    const { miss, next } = probe(x);
    if (Number.isNaN(miss)) throw new ConvergenceError(`the function is NaN at ${x}`);
    const size = Math.abs(miss);
    if (x === candidate && size < ROUNDING) return x;
    const here = { x, miss };
    if (miss < 0) below = here;
    else above = here;
    if (next >= below.x && next <= above.x && Number.isFinite(next) && isSettled(size, least)) {
      if (isTrusted(next - x, here, last)) return next;
      candidate = next;
    }
    last = here;
    stalls = size < least / 2 ? 0 : stalls + 1;
    least = Math.min(least, size);

    // A step that goes nowhere, or all the way to an end, is tested at the double beside that.
    const proposal =
      next === x ? beside(x, miss < 0 ? 1 : -1) : next === low || next === high ? beside(next, x - next) : next;
    x = stalls < 3 && proposal > below.x && proposal < above.x ? proposal : bisect(below.x, above.x);
    if (x > below.x && x < above.x) continue;
    // The bracket holds no more doubles.
    if (next === below.x || next === above.x) return next;
    return Number.isNaN(below.miss) || -below.miss < above.miss ? below.x : above.x;
  }
  throw new ConvergenceError(`no root found between ${below.x} and ${above.x}`);
}
