import { type BigFloat, isBigFloat } from "../precision/big-float";

/** One value of a table: an input as its parameter gave it, or a result as the function did. */
export type Cell = number | BigFloat;

/** Whether a value can stand in a table. */
export const isCell = (value: unknown): value is Cell => typeof value === "number" || isBigFloat(value);

/** The inputs at one point, then the results. */
export type Row = readonly Cell[];

function difference(a: Cell, b: Cell): number {
  if (typeof a !== "number") return a.compare(b);
  if (typeof b !== "number") return -b.compare(a);
  return a === b ? 0 : Math.sign(a - b);
}

/** A total order: −0 comes before 0, and NaN comes last and equals itself. */
function compareCells(a: Cell, b: Cell): number {
  const order = difference(a, b);
  if (order) return order;
  const [x, y] = [Number(a), Number(b)];
  return +Number.isNaN(x) - +Number.isNaN(y) || +Object.is(y, -0) - +Object.is(x, -0);
}

/** Orders two lists by their first difference, as a dictionary orders words: −1, 0 or 1. */
export function compareLists<T>(a: readonly T[], b: readonly T[], compare: (a: T, b: T) => number): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}

/** Orders two rows by their first differing cell. */
export const compareRows = (a: Row, b: Row): number => compareLists(a, b, compareCells);
