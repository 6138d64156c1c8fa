import { checkOptions } from "../options";
import { isBigFloat } from "../precision/big-float";
import { type Parameter, type ParameterLike, toParameter } from "./parameters";
import { type Cell, isCell, type Row } from "./row";

const MAX_POINTS = 10_000_000n;

/** How far a run has come. */
export interface Progress {
  /** The points evaluated so far, including those skipped. */
  readonly done: number;
  /** The points of the whole grid. */
  readonly total: number;
}

/** How to watch and stop a run. */
export interface InsertOptions {
  /** Called after each point. */
  readonly onProgress?: (progress: Progress) => void;
  /** Stops the run at the next point, with the signal's reason as the error. */
  readonly signal?: AbortSignal;
}

/** The parameters of a grid, and then perhaps the options. */
export type GridArguments<Value extends Cell = number> =
  ParameterLike<Value>[] | [...ParameterLike<Value>[], InsertOptions];

/** Whether an argument is the options, and no parameter. */
export const isOptions = (value: unknown): value is InsertOptions =>
  typeof value === "object" && value !== null && !(Symbol.iterator in value) && !isBigFloat(value);

/** One run over every combination of some parameters. It collects the rows, and leaves the evaluating to its caller. */
export class Grid {
  readonly rows: Row[] = [];
  /** The number of points. */
  readonly total: number;
  private readonly parameters: Parameter<Cell>[];
  private readonly options: InsertOptions;

  /** `width` is the number of columns that the rows must have, if it is already settled. */
  constructor(
    args: GridArguments<Cell>,
    defaults: InsertOptions,
    private width: number | undefined,
  ) {
    const last = args.at(-1);
    this.options = isOptions(last) ? { ...defaults, ...last } : defaults;
    checkOptions(this.options, "onProgress", "signal");
    this.parameters = ((isOptions(last) ? args.slice(0, -1) : args) as ParameterLike<Cell>[]).map(toParameter);
    if (this.parameters.length === 0) throw new TypeError("A grid needs at least one parameter");

    const sizes = this.parameters.map(({ size }) => BigInt(size));
    const total = sizes.reduce((product, size) => product * size);
    if (total > MAX_POINTS) {
      const factors = sizes.length > 1 ? ` (${sizes.join(" × ")})` : "";
      throw new RangeError(`A grid of ${total} points${factors} is over the limit of 10 million`);
    }
    this.total = Number(total);
  }

  /** The inputs at each point, the last varying fastest. */
  *points(): Generator<Cell[]> {
    const { signal, onProgress } = this.options;
    const { total } = this;
    const axes = total > 0 ? this.parameters.map((parameter) => [...parameter]) : [];
    for (let index = 0; index < total; index++) {
      signal?.throwIfAborted();
      let stride = total;
      yield axes.map((axis) => {
        stride /= axis.length;
        return axis[Math.floor(index / stride) % axis.length];
      });
      onProgress?.({ done: index + 1, total });
    }
    signal?.throwIfAborted();
  }

  /** Adds the row of one point. */
  record(inputs: Cell[], result: unknown): void {
    const results: unknown[] = Array.isArray(result) || result instanceof Float64Array ? [...result] : [result];
    for (const value of results) {
      if (isCell(value)) continue;
      const found =
        value instanceof Promise ? "a promise, which needs insertAsync" : `${String(value)} (${typeof value})`;
      throw new TypeError(`A result must be a number or a BigFloat, but at (${inputs.join(", ")}) it is ${found}`);
    }
    const row = inputs.filter((_, i) => !this.parameters[i].dummy).concat(results as Cell[]);
    this.width ??= row.length;
    if (row.length !== this.width) {
      throw new RangeError(
        `The row at (${inputs.join(", ")}) has ${row.length} columns, but the others have ${this.width}`,
      );
    }
    this.rows.push(Object.freeze(row));
  }
}
