import { checkNames, readArray, readOut, wrongType } from "../arguments";
import type { Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { Rules } from "../evaluator";
import type { RowLoops } from "../family/family";
import type { Law } from "../law";
import type { SimdFormulas } from "../simd/formulas";
import type { ScalarFormulas } from "../simd/scalar";
import { warn } from "../warnings";
import { recycled } from "./blocks";
import type { Bounds } from "./bounds";
import type { RFamily } from "./types";

/** R answers outside the support, rounds quantiles up, and gives NaN for bad input. */
const R_POLICY = { domainError: "nan", outsideSupport: "extend", discreteQuantile: "up" } as const;

/** R takes 0.29 * 100, which is just under 29, for 29. */
const R_COUNT_SLACK = 1e-7;

/** What a d, p or q function gives. */
export type Kind = "density" | "tail" | "inverse";

/** How R calls a distribution, with what only a descriptor can add. */
export interface Convention extends RFamily {
  /** For the fast path: the law of values that `bounds` pass, with `defaults` filled in. It holds until the next. */
  readonly reuse: (first?: number, second?: number, third?: number) => Law | Problem;
  /** Whether `reuse` usually gives the same object. */
  readonly keepsLaw?: boolean;
  /** The family's own loops over rows. */
  readonly loops?: RowLoops;
  /** @internal Its compiled formulas, for columns and for one number. */
  readonly simd?: SimdFormulas;
  /** @internal */
  readonly scalar?: ScalarFormulas;
  /** For each of three parameters. */
  readonly bounds: readonly Bounds[];
  /** For each parameter, if it has one. */
  readonly defaults: readonly (number | undefined)[];
  /** Whether the laws are discrete. It is not known for a user's evaluator, which therefore answers every question. */
  readonly isDiscrete?: boolean;
  /** The options that only a wider family knows, such as `ncp`. */
  readonly widerNames?: readonly string[];
}

/** R's rules for a first attempt at a call. If that gives NaN, the call is made again, with its warning. */
export const SILENT_RULES: Rules = { policy: R_POLICY, countSlack: R_COUNT_SLACK, reject: () => NaN };

/** Whether the family suits the fast path: it has at most three parameters, and all are numbers. */
export function isFewNumbers({ required, optional = [], settings, vectors }: RFamily): boolean {
  return !vectors && !settings && required.length + optional.length <= 3;
}

/** Whether the options give any of these names, even by a getter or a property that `for in` would not show. */
export function namesWider(options: object, names: readonly string[]): boolean {
  for (let i = 0; i < names.length; i++) if ((options as Record<string, unknown>)[names[i]] !== undefined) return true;
  return false;
}

const isShared = (buffer: ArrayBufferLike): boolean => buffer[Symbol.toStringTag] === "SharedArrayBuffer";

/** Two shared buffers can be handles on one memory, as after `postMessage`, and nothing tells whether they are. */
export const mayBeSameMemory = (a: ArrayBufferLike, b: ArrayBufferLike): boolean =>
  a === b || (isShared(a) && isShared(b));

/** `column`, or a copy if writing `out` from its start could change a value before it is read. */
export function apartFrom(out: Float64Array, column: ArrayLike<number>): ArrayLike<number> {
  if (!ArrayBuffer.isView(column) || !mayBeSameMemory(column.buffer, out.buffer)) return column;
  const offset = column.byteOffset - out.byteOffset;
  const isSame = offset === 0 && column.byteLength === out.byteLength && column.length === out.length;
  return isSame || offset >= out.byteLength || -offset >= column.byteLength ? column : Float64Array.from(column);
}

/** One call of a d, p, q or r function, with its arguments checked and its parameters ready to be recycled. */
export class RCall {
  readonly options: Readonly<Record<string, unknown>>;
  /** They note the first problem, for `finish`. */
  readonly rules: Rules = {
    ...SILENT_RULES,
    reject: (problem) => {
      this.problem ??= problem;
      return NaN;
    },
  };
  /** The length of each parameter that is recycled. */
  readonly lengths: number[] = [];
  private readonly columns: { readonly position: number; values: ArrayLike<number> }[] = [];
  private readonly values: unknown[];
  private current: Law | Problem | undefined = undefined;
  private problem: Problem | undefined = undefined;

  constructor(
    private readonly owner: string,
    readonly family: Convention,
    optionNames: readonly string[],
    rest: readonly unknown[],
  ) {
    const { required, optional = [], settings = [] } = family;
    const [options = {}, ...extra] = rest.slice(required.length);
    if ((options as { ncp?: unknown } | null)?.ncp !== undefined && !optionNames.includes("ncp")) {
      throw new TypeError(
        `${owner}: "ncp" is not supported (no non-central form); the names are ${optionNames.join(", ")}`,
      );
    }
    checkNames(owner, "the options", options, optionNames);
    if (extra.some((value) => value !== undefined)) throw new TypeError(`${owner}: the options must come last`);
    this.options = options as Record<string, unknown>;
    this.values = [...required.map((_, i) => rest[i]), ...[...optional, ...settings].map((name) => this.options[name])];
    for (const [position, name] of [...required, ...optional].entries()) {
      const value = this.values[position];
      if (value === undefined && position >= required.length) continue;
      if (family.vectors) this.values[position] = Array.from(this.column(name, value));
      else if (typeof value !== "number") this.recycle(position, readArray(owner, name, value));
    }
  }

  /** An argument as an array, of length 1 if it is a number. */
  column(name: string, value: unknown): ArrayLike<number> {
    return typeof value === "number" ? [value] : readArray(this.owner, name, value as Numbers);
  }

  /** The option `name`, which must be true or false. */
  flag(name: string, fallback: boolean): boolean {
    const { [name]: value = fallback } = this.options;
    if (typeof value !== "boolean") throw wrongType(this.owner, name, "true or false", value);
    return value;
  }

  /** Whether the option `out` is given. A parameter of a user's family may have that name instead. */
  hasOut(): boolean {
    const { optional, settings } = this.family;
    return this.options.out !== undefined && !optional?.includes("out") && !settings?.includes("out");
  }

  /** The option `out`, if it is given. Columns that writing it would spoil are copied first. */
  out(length: number): Float64Array | undefined {
    if (!this.hasOut()) return undefined;
    const out = readOut(this.owner, this.options.out, length);
    for (const column of this.columns) column.values = apartFrom(out, column.values);
    return out;
  }

  /** Each parameter as a column, or nothing where it was left out and has no default. */
  parameters(): (ArrayLike<number> | undefined)[] {
    const all = this.values.map((given, i): ArrayLike<number> | undefined => {
      const value = given ?? this.family.defaults[i];
      return typeof value === "number" ? [value] : undefined;
    });
    for (const { position, values } of this.columns) all[position] = values;
    return all;
  }

  /** The law at one index of the result. It is the same object for as long as the parameters repeat. */
  lawAt(index: number): Law | Problem {
    const { columns, values } = this;
    for (let i = 0; i < columns.length; i++) {
      const value = recycled(columns[i].values, index);
      if (value !== values[columns[i].position]) this.current = undefined;
      values[columns[i].position] = value;
    }
    this.current ??= this.family.law(...(values as never[]));
    return this.current;
  }

  /** Gives the call's one warning. That waits until the end, because the handler could move a kept law. */
  finish(): void {
    if (this.problem !== undefined) warn(`${this.owner}: ${this.problem}`);
  }

  private recycle(position: number, values: ArrayLike<number>): void {
    this.columns.push({ position, values });
    this.lengths.push(values.length);
  }
}
