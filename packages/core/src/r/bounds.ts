/** The quick tests that admit a call to the fast path. */
import type { Interval } from "../family/parameter";

/** The double next to an open end, or one just past that. */
function inwards(end: number, direction: 1 | -1): number {
  if (!Number.isFinite(end)) return -direction * Number.MAX_VALUE;
  return end + direction * Math.max(Math.abs(end) * Number.EPSILON, Number.MIN_VALUE);
}

/** A quick test for a domain. What it passes is inside; what it fails is left to the checks that give reasons. */
export class Bounds {
  readonly low: number;
  readonly high: number;
  readonly whole: boolean;

  constructor({ low, high, lowOpen, highOpen, whole = false }: Interval) {
    this.low = lowOpen || (whole && low === -Infinity) ? inwards(low, 1) : low;
    this.high = highOpen || (whole && high === Infinity) ? inwards(high, -1) : high;
    this.whole = whole;
  }

  /** Whether the value is surely inside. */
  holds(value: number): boolean {
    return value >= this.low && value <= this.high && (!this.whole || Math.floor(value) === value);
  }

  /** The first index from `from` whose value it does not hold, or `to`. */
  firstOutside(values: Float64Array, from: number, to: number): number {
    const { low, high } = this;
    let i = from;
    if (this.whole) while (i < to && this.holds(values[i])) i++;
    else while (i < to && values[i] >= low && values[i] <= high) i++;
    return i;
  }
}

/** The bounds of three parameters. Where there is no interval, they pass every number but NaN. */
export function boundsOf(intervals: readonly (Interval | undefined)[]): Bounds[] {
  return [0, 1, 2].map((i) => new Bounds(intervals[i] ?? { low: -Infinity, high: Infinity }));
}

/** Whether each of three parameters is left out, or surely inside its domain. */
export function admits(bounds: readonly Bounds[], first?: number, second?: number, third?: number): boolean {
  return (
    (first === undefined || bounds[0].holds(first)) &&
    (second === undefined || bounds[1].holds(second)) &&
    (third === undefined || bounds[2].holds(third))
  );
}

/**
 * Whether x is below `high` and so far inside a support that an evaluator would only pass a question on to its law.
 * Making an evaluator for one question costs as much as a short formula.
 */
export function isInside(x: number, low: number, high: number, isDiscrete: boolean): boolean {
  return x < high && (isDiscrete ? x >= low && Math.floor(x) - x === 0 : x > low);
}
