/**
 * The gradient of a log density whose parameters differ from row to row, as a regression's do. Any family can be served
 * by building a distribution for each row. The common ones also have a loop over plain columns, for ordinary rows.
 */

import {
  checkNames,
  type Distribution,
  DomainError,
  familyOf,
  mustBe,
  type Numbers,
  type Policy,
  readArray,
  wrongType,
} from "@dist/core";
import { isCopyOf } from "./built-in";
import { countOf, type Layout, layoutOf, named } from "./partials";

/** The class of a family, whose constructor takes `Params`. */
export type ClassOf<D, Params = never> = new (params: Params, policy?: Policy) => D;

/** Each parameter as a number or a column. One that is an array has a number or a column for each of its elements. */
export type Columns<Params> = {
  readonly [Name in keyof Params]: NonNullable<Params[Name]> extends number ? Numbers : readonly Numbers[];
};

/** The parameters of all rows, by name. */
export type NamedColumns = Readonly<Record<string, Float64Array>>;

/** A family's formulas for whole columns. Defaults are filled in before they are called. */
export interface RowFormulas {
  /** The class. A subclass may give its parameters another meaning, so it is not served. */
  readonly of: ClassOf<Distribution>;
  /** The log densities, for rows that are all ordinary. */
  logDensity(x: Float64Array, params: NamedColumns): Float64Array;
  /**
   * Writes a column for each partial. It writes NaN in the first for a row that is not ordinary: one that is invalid, at
   * an edge, or so extreme that plain doubles might overflow.
   */
  scores(x: Float64Array, params: NamedColumns, out: readonly Float64Array[]): void;
}

/** What differs between densities and masses. */
export interface RowGradient<D> {
  readonly owner: string;
  /** The name of the points, which have a partial if they are called "x". */
  readonly argument: "x" | "k";
  readonly formulas: readonly RowFormulas[];
  /** The gradient of one distribution at one point. */
  gradient(d: D, x: number): object;
}

/** Whether products and quotients of a few such numbers stay far from overflow and underflow. It implies value > 0. */
export function isOrdinarySize(value: number): boolean {
  return value > 1e-60 && value < 1e60;
}

type Given = Record<string, Numbers | Numbers[]>;

const atRow = (column: Numbers, row: number): number => (typeof column === "number" ? column : column[row]);

/** The arguments, each checked, and the number of rows. Columns must have one length, since recycling hides mistakes. */
function readColumns(owner: string, argument: string, Family: object, points: Numbers, params: object) {
  let length: number | undefined;
  const read = (name: string, value: unknown): Numbers => {
    if (typeof value === "number") return value;
    const column = readArray(owner, name, value);
    length ??= column.length;
    if (column.length === length) return column;
    throw new RangeError(
      `${owner}: ${mustBe(`the length of ${name}`, `that of the other columns, ${length}`, column.length)}`,
    );
  };
  const x = read(argument, points);
  const given: Given = {};
  const vectors = new Set<string>();
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined) continue;
    if (familyOf(Family)?.params[name]?.vector) {
      if (typeof value?.length !== "number") throw wrongType(owner, name, "an array of numbers or columns", value);
      given[name] = Array.from(value, (element, i) => read(`${name}[${i}]`, element));
      vectors.add(name);
    } else given[name] = read(name, value);
  }
  /** The parameters, with one number picked from each column. */
  const paramsBy = (pick: (column: Numbers) => number): never => {
    const picked: Record<string, Numbers> = {};
    for (const name in given) {
      picked[name] = vectors.has(name) ? (given[name] as Numbers[]).map(pick) : pick(given[name] as Numbers);
    }
    return picked as never;
  };
  return { x, given, paramsBy, length: length ?? 1 };
}

function toColumn(values: Numbers, length: number): Float64Array {
  if (typeof values === "number") return new Float64Array(length).fill(values);
  return values instanceof Float64Array ? values : Float64Array.from(values);
}

/** Writes the partials of the ordinary rows, and gives their log densities and the indices of the other rows. */
function byFormulas(
  formulas: RowFormulas,
  x: Float64Array,
  params: NamedColumns,
  out: readonly Float64Array[],
): { value: Float64Array; left: number[] } {
  formulas.scores(x, params, out);
  const [first] = out;
  const left: number[] = [];
  for (let i = 0; i < first.length; i++) if (Number.isNaN(first[i])) left.push(i);
  if (left.length === x.length) return { value: new Float64Array(x.length), left };
  if (left.length === 0) return { value: formulas.logDensity(x, params), left };
  // R's functions would warn of a bad row, so an ordinary one takes the place of each row that is left.
  const ordinary = first.findIndex((partial) => !Number.isNaN(partial));
  const mended = (column: Float64Array): Float64Array => {
    const copy = column.slice();
    for (const row of left) copy[row] = column[ordinary];
    return copy;
  };
  const columns = Object.entries(params).map(([name, column]) => [name, mended(column)]);
  return { value: formulas.logDensity(mended(x), Object.fromEntries(columns)), left };
}

/** Copies one row's gradient into the columns. */
function store(layout: Layout, gradient: Record<string, Numbers>, out: readonly Float64Array[], row: number): void {
  let index = 0;
  for (const { name, length = 1 } of layout)
    for (let j = 0; j < length; j++) out[index++][row] = atRow(gradient[name], j);
}

/** The log density of each row as `value`, and a column for each partial. */
export function gradientByRow<D extends Distribution>(
  { owner, argument, formulas, gradient }: RowGradient<D>,
  Family: ClassOf<D>,
  points: Numbers,
  params: object,
  policy?: Policy,
): object {
  if (typeof Family !== "function" || !familyOf(Family))
    throw wrongType(owner, "the family", "a class such as Normal or Poisson", Family);
  checkNames(owner, "the parameters", params, Object.keys(familyOf(Family)?.params ?? {}));
  const { x, given, paramsBy, length } = readColumns(owner, argument, Family, points, params);
  // A member without a law checks the names and the policy, and shows the defaults, even if there are no rows.
  const blank = new Family(
    paramsBy(() => NaN),
    { ...policy, domainError: "nan" },
  );
  if ("pmf" in blank !== (argument === "k")) {
    throw new TypeError(`${owner}: ${blank.name} is not a ${argument === "k" ? "discrete" : "continuous"} family`);
  }
  const layout = layoutOf(owner, blank, argument === "x" ? "x" : undefined);
  const out = Array.from({ length: countOf(layout) }, () => new Float64Array(length));
  const own = formulas.find(({ of }) => isCopyOf(of, Family));
  const columns = own ? Object.entries({ ...blank.params, ...given }) : [];
  const { value, left } = own
    ? byFormulas(
        own,
        toColumn(x, length),
        Object.fromEntries(columns.map(([name, values]) => [name, toColumn(values as Numbers, length)])),
        out,
      )
    : { value: new Float64Array(length), left: Array.from({ length }, (_, row) => row) };
  for (const row of left) {
    try {
      const d = new Family(
        paramsBy((column) => atRow(column, row)),
        policy,
      );
      const result = gradient(d, atRow(x, row)) as Record<string, Numbers>;
      value[row] = result.value as number;
      store(layout, result, out, row);
    } catch (error) {
      throw error instanceof DomainError ? new DomainError(`${owner}: in row ${row}, ${error.message}`) : error;
    }
  }
  return named(layout, { value }, out, (part) => part);
}
