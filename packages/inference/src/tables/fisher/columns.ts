/**
 * The ways to fill one column of a table whose margins are fixed. A table's probability is proportional to its weight,
 * which is the product of its columns' multinomial coefficients.
 *
 * A weight is held as factor × e^level. Every level is a multiple of one small power of two, called the grid, so levels
 * add without rounding. The factor, which is near 1, restores the digits that this leaves out.
 */
import { exponentOf, ldexp, log, logOf, wide } from "@dist/special-functions/kernels";
import { totalOf } from "../read-table";

/** Receives a way to fill a column: the weight, and a number that identifies the row totals that are `left`. */
export type Visitor = (level: number, factor: number, key: number, left: readonly number[]) => void;

/** Logarithms, each as a multiple of the grid and the rest. */
interface Logs {
  readonly level: Float64Array;
  readonly rest: Float64Array;
}

/** The logarithms of the products of the first 0, 1, … `length` terms of first, first + step, … */
function logProducts(first: number, step: number, length: number, grid: number): Logs {
  const level = new Float64Array(length + 1);
  const rest = new Float64Array(length + 1);
  let sum = wide(0);
  for (let k = 1; k <= length; k++) {
    sum = sum.plus(logOf(first + (k - 1) * step));
    level[k] = Math.round(sum.high / grid) * grid;
    rest[k] = sum.high - level[k] + sum.low;
  }
  return { level, rest };
}

/** e^x, for x below about 1e-6 in size. */
export function expOfTiny(x: number): number {
  return 1 + (x + 0.5 * x * x);
}

/**
 * Fills columns under given row totals. The order of the rows does not change any weight, so totals are always in
 * descending order. The first row takes what the others leave, and its own count is never looked up, so it may be huge.
 */
export class Columns {
  private readonly grid: number;
  private readonly outsideFirstRow: number;
  private readonly factorials: Logs;
  private readonly fallingFactorials = new Map<number, Logs>();

  constructor(
    private readonly rows: readonly number[],
    total: number,
  ) {
    this.outsideFirstRow = total - rows[0];
    // No weight exceeds total^outsideFirstRow. On this grid, a double holds any level up to that one exactly.
    const highestLevel = this.outsideFirstRow * log(total);
    this.grid = ldexp(1, exponentOf(highestLevel) - 51);
    this.factorials = logProducts(1, 1, rows[1], this.grid);
  }

  /** The weight of a column with this total and these counts, the largest of which comes first. */
  weight(total: number, counts: readonly number[]): [level: number, factor: number] {
    // With the counts as the row totals, there is just one way to fill the column.
    let weight: [number, number] = [0, 1];
    this.forEach(counts, total, (level, factor) => {
      weight = [level, factor];
    });
    return weight;
  }

  /** Visits each way to take a column with this total from the `remaining` row totals, until `isOver` says to stop. */
  forEach(remaining: readonly number[], total: number, visit: Visitor, isOver = (): boolean => false): void {
    const { rows, factorials } = this;
    const falling = this.fallingFrom(total);
    const size = remaining.length;
    const left = remaining.slice();
    const sorted = remaining.slice();

    /** Gives the first row its count, which completes the column. */
    const finish = (first: number, level: number, rest: number): void => {
      left[0] = remaining[0] - first;
      sortDescending(left, sorted);
      // The totals are the key's digits, in mixed bases. The largest is left out, since it follows from the others.
      let key = 0;
      for (let i = 1; i < size; i++) key = key * (rows[i] + 1) + sorted[i];
      const others = total - first;
      visit(level + falling.level[others], expOfTiny(rest + falling.rest[others]), key, sorted);
    };
    /** Fills row i and those before it, which hold `room` in all, with `needed` counts. */
    const fill = (i: number, needed: number, room: number, level: number, rest: number): void => {
      const before = room - remaining[i];
      const most = Math.min(remaining[i], needed);
      for (let count = Math.max(needed - before, 0); count <= most && !isOver(); count++) {
        left[i] = remaining[i] - count;
        const nextLevel = level - factorials.level[count];
        const nextRest = rest - factorials.rest[count];
        if (i === 1) finish(needed - count, nextLevel, nextRest);
        else fill(i - 1, needed - count, before, nextLevel, nextRest);
      }
    };
    fill(size - 1, total, totalOf(remaining), 0, 0);
  }

  /** The logarithms of total! / (total − k)!, for as many k as can lie outside the first row. */
  private fallingFrom(total: number): Logs {
    let logs = this.fallingFactorials.get(total);
    if (logs === undefined) {
      logs = logProducts(total, -1, Math.min(total, this.outsideFirstRow), this.grid);
      this.fallingFactorials.set(total, logs);
    }
    return logs;
  }
}

/** An insertion sort into `out`. For a handful of numbers it is far quicker than the built-in sort. */
function sortDescending(values: readonly number[], out: number[]): void {
  for (let i = 0; i < values.length; i++) {
    let place = i;
    for (; place > 0 && out[place - 1] < values[i]; place--) out[place] = out[place - 1];
    out[place] = values[i];
  }
}
