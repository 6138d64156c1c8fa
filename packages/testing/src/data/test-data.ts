import { DomainError } from "@dist/core";
import { checkOptions } from "../options";
import type { BigFloat } from "../precision/big-float";
import { Grid, type GridArguments, type InsertOptions, isOptions } from "./grid";
import type { ParameterLike } from "./parameters";
import { type Cell, compareLists, compareRows, type Row } from "./row";

/** The longest that `insertAsync` keeps the event loop waiting between points, in milliseconds. */
const TIME_SLICE = 20;

/** What a function gives at one point: one column, or several. */
export type Result = Cell | readonly Cell[] | Float64Array;

/** How many points gave no row, by cause. */
export interface Skipped {
  /** The points at which the function threw a `DomainError`. */
  readonly domainErrors: number;
  /** The points whose row was there already, as when two values round to the same double. */
  readonly duplicates: number;
}

/** What a function is given for these parameters: a double or a `BigFloat` for each. */
type Inputs<Given extends unknown[]> = {
  [K in keyof Given]: [Given[K]] extends [ParameterLike]
    ? number
    : Given[K] extends ParameterLike<BigFloat>
      ? BigFloat
      : Cell;
};

/** A function whose inputs the overloads have already matched with the parameters. */
type AnyFunction = (...inputs: never[]) => unknown;

const NONE_SKIPPED: Skipped = { domainErrors: 0, duplicates: 0 };

/** Whether an error skips its point. The name counts too, as the class may be from another copy of `@dist/core`. */
export const isDomainError = (error: unknown): boolean =>
  error instanceof DomainError || (error as Error | null)?.name === "DomainError";

/**
 * A table of a function's values, whose rows are always sorted and unique. `R` is the type of a row, such as
 * `[x: number, value: BigFloat]`.
 */
export class TestData<R extends Row = Row> implements Iterable<R> {
  private sorted: readonly R[] = Object.freeze([]);
  private lost = NONE_SKIPPED;
  private readonly options: InsertOptions = {};

  /** A table that starts with the rows of `insert(fn, ...parameters)`. */
  constructor(fn: (...inputs: number[]) => Result, ...parameters: GridArguments);
  /** The same for high-precision parameters. */
  constructor(fn: (...inputs: BigFloat[]) => Result, ...parameters: GridArguments<BigFloat>);
  /** The same for parameters of both kinds, where `fn` declares the type of each input. */
  constructor(fn: (...inputs: never[]) => Result, ...parameters: GridArguments<Cell>);
  /** An empty table. The options apply to every insert that does not give its own. */
  constructor(options?: InsertOptions);
  constructor(first: AnyFunction | InsertOptions = {}, ...parameters: GridArguments<Cell>) {
    if (typeof first === "function") this.fill(first, parameters);
    else if (isOptions(first) && parameters.length === 0) {
      checkOptions(first, "onProgress", "signal");
      this.options = first;
    } else
      throw new TypeError("new TestData takes a function and its parameters, or { onProgress, signal }, or nothing");
  }

  /** The rows, in order. */
  get rows(): readonly R[] {
    return this.sorted;
  }

  /** The number of rows. */
  get size(): number {
    return this.sorted.length;
  }

  /** How many points of all the inserts gave no row, and why. */
  get skipped(): Skipped {
    return { ...this.lost };
  }

  /**
   * Evaluates `fn` at every combination of the parameters, up to 10 million, and adds a row for each: the inputs, then
   * the results. A `DomainError` skips its point. Any other error propagates, and leaves the table as it was.
   * The last argument may be `{ onProgress, signal }`.
   */
  insert(fn: (...inputs: number[]) => Result, ...parameters: GridArguments): this;
  /** The same where some parameters are in high precision. `fn` gets their values as they are. */
  insert<Given extends ParameterLike<Cell>[]>(fn: (...inputs: Inputs<Given>) => Result, ...parameters: Given): this;
  /** The same with options. */
  insert<Given extends ParameterLike<Cell>[]>(
    fn: (...inputs: Inputs<Given>) => Result,
    ...parameters: [...Given, InsertOptions]
  ): this;
  insert(fn: AnyFunction, ...parameters: GridArguments<Cell>): this {
    return this.fill(fn, parameters);
  }

  /** As `insert`, but timers and signal handlers run meanwhile, so that they can abort it, and `fn` may be async. */
  insertAsync(fn: (...inputs: number[]) => Result | PromiseLike<Result>, ...parameters: GridArguments): Promise<this>;
  /** The same where some parameters are in high precision. */
  insertAsync<Given extends ParameterLike<Cell>[]>(
    fn: (...inputs: Inputs<Given>) => Result | PromiseLike<Result>,
    ...parameters: Given
  ): Promise<this>;
  /** The same with options. */
  insertAsync<Given extends ParameterLike<Cell>[]>(
    fn: (...inputs: Inputs<Given>) => Result | PromiseLike<Result>,
    ...parameters: [...Given, InsertOptions]
  ): Promise<this>;
  async insertAsync(fn: AnyFunction, ...parameters: GridArguments<Cell>): Promise<this> {
    const grid = this.gridFor(fn, parameters);
    let pauseAt = performance.now() + TIME_SLICE;
    for (const inputs of grid.points()) {
      try {
        grid.record(inputs, await fn(...(inputs as never[])));
      } catch (error) {
        if (!isDomainError(error)) throw error;
      }
      if (performance.now() < pauseAt) continue;
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + TIME_SLICE;
    }
    return this.merge(grid);
  }

  /** Removes every row. */
  clear(): void {
    this.sorted = Object.freeze([]);
    this.lost = NONE_SKIPPED;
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

  private gridFor(fn: AnyFunction, parameters: GridArguments<Cell>): Grid {
    if (typeof fn !== "function") throw new TypeError("The function to tabulate must come before its parameters");
    return new Grid(parameters, this.options, this.sorted[0]?.length);
  }

  private fill(fn: AnyFunction, parameters: GridArguments<Cell>): this {
    const grid = this.gridFor(fn, parameters);
    for (const inputs of grid.points()) {
      try {
        grid.record(inputs, fn(...(inputs as never[])));
      } catch (error) {
        if (!isDomainError(error)) throw error;
      }
    }
    return this.merge(grid);
  }

  private merge({ rows: added, total }: Grid): this {
    const rows = this.sorted.concat(added as R[]).sort(compareRows);
    this.sorted = Object.freeze(rows.filter((row, i) => i === 0 || compareRows(rows[i - 1], row) !== 0));
    this.lost = {
      domainErrors: this.lost.domainErrors + total - added.length,
      duplicates: this.lost.duplicates + rows.length - this.sorted.length,
    };
    return this;
  }
}
