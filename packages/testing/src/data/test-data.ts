import { DomainError } from "@dist/core";
import { Grid, type GridArguments, type InsertOptions } from "./grid";
import { type Cell, compareLists, compareRows, type Row } from "./row";

/** The longest that `insertAsync` keeps the event loop waiting between points, in milliseconds. */
const TIME_SLICE = 20;

/** What a function gives at one point: one column, or several. */
export type Result = Cell | readonly Cell[] | Float64Array;

/** Whether an error skips its point. The name counts too, as the class may be from another copy of `@dist/core`. */
export const isDomainError = (error: unknown): boolean =>
  error instanceof DomainError || (error as Error | null)?.name === "DomainError";

/**
 * A table of a function's values, whose rows are always sorted and unique. `R` is the type of a row, such as
 * `[x: number, value: BigFloat]`.
 */
export class TestData<R extends Row = Row> implements Iterable<R> {
  private sorted: readonly R[] = Object.freeze([]);

  /** The options apply to every insert that does not give its own. */
  constructor(private readonly options: InsertOptions = {}) {}

  /** The rows, in order. */
  get rows(): readonly R[] {
    return this.sorted;
  }

  /** The number of rows. */
  get size(): number {
    return this.sorted.length;
  }

  /**
   * Evaluates `fn` at every combination of the parameters, up to 10 million, and adds a row for each: the inputs, then
   * the results. A `DomainError` skips its point. Any other error propagates, and leaves the table as it was.
   * The last argument may be `{ onProgress, signal }`.
   */
  insert(fn: (...inputs: number[]) => Result, ...parameters: GridArguments): this {
    const grid = new Grid(parameters, this.options, this.sorted[0]?.length);
    for (const inputs of grid.points()) {
      try {
        grid.record(inputs, fn(...inputs));
      } catch (error) {
        if (!isDomainError(error)) throw error;
      }
    }
    return this.merge(grid.rows);
  }

  /** As `insert`, but timers and signal handlers run meanwhile, so that they can abort it, and `fn` may be async. */
  async insertAsync(
    fn: (...inputs: number[]) => Result | PromiseLike<Result>,
    ...parameters: GridArguments
  ): Promise<this> {
    const grid = new Grid(parameters, this.options, this.sorted[0]?.length);
    let pauseAt = performance.now() + TIME_SLICE;
    for (const inputs of grid.points()) {
      try {
        grid.record(inputs, await fn(...inputs));
      } catch (error) {
        if (!isDomainError(error)) throw error;
      }
      if (performance.now() < pauseAt) continue;
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + TIME_SLICE;
    }
    return this.merge(grid.rows);
  }

  /** Removes every row. */
  clear(): void {
    this.sorted = Object.freeze([]);
  }

  /** −1, 0 or 1 as this table comes before, equals or comes after another, by their first differing row. */
  compare(other: Iterable<Row>): number {
    return compareLists<Row>(this.sorted, [...other], compareRows);
  }

  /** Whether another table has exactly the same rows. */
  equals(other: Iterable<Row>): boolean {
    return this.compare(other) === 0;
  }

  /** The rows, in order. */
  [Symbol.iterator](): Iterator<R> {
    return this.sorted[Symbol.iterator]();
  }

  private merge(added: Row[]): this {
    const rows = this.sorted.concat(added as R[]).sort(compareRows);
    this.sorted = Object.freeze(rows.filter((row, i) => i === 0 || compareRows(rows[i - 1], row) !== 0));
    return this;
  }
}
