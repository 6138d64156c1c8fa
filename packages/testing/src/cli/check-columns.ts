import { findColumn } from "../formats/columns";
import { call, type UserFunction } from "./load";
import type { OpenTable } from "./table";

/** The flags that choose columns, each by its name or its number. */
export interface ColumnFlags {
  readonly columns?: string[];
  readonly inputs?: string[];
  readonly expected?: string[];
}

/** The part that each column plays, by its index among those that were read. */
export interface Roles {
  readonly inputs: number[];
  readonly expected: number[];
  /** What to call a column in a report. */
  nameOf(column: number): string;
}

/** On the command line, columns count from 1. */
const toKey = (typed: string): string | number => (/^\d+$/.test(typed) ? Number(typed) - 1 : typed);

/** The columns to read, unless that is all of them. The others may then hold text. */
export function columnsToRead({ columns, inputs, expected }: ColumnFlags): (string | number)[] | undefined {
  if (columns && (inputs || expected)) throw new Error("Give either --columns, or --inputs and --expected");
  return (columns ?? (inputs && expected && [...inputs, ...expected]))?.map(toKey);
}

/**
 * Finds the inputs and the expected results. By default the function's name picks the expected column, or else the last
 * ones do, as many as it has results.
 */
export async function chooseRoles(
  fn: UserFunction,
  name: string,
  table: OpenTable,
  flags: ColumnFlags,
): Promise<Roles> {
  const [{ values, line }] = table.first;
  const all = [...values.keys()];
  const position = table.header?.findIndex((title) => title.toLowerCase() === name.toLowerCase()) ?? -1;
  const followsInputs = position >= Math.min(Math.max(fn.length, 1), all.length - 1);
  // A comment that has the function's name where an input must be, as "# sqrt table" has, names no columns.
  const isProse = table.isCommented && position >= 0 && !followsInputs;
  const header = isProse && !flags.inputs && !flags.expected ? undefined : table.header;
  const keys = columnsToRead(flags);
  const nameOf = (column: number): string => {
    const key = keys?.[column] ?? column;
    return header?.[column] || (typeof key === "number" ? `column ${key + 1}` : key);
  };
  if (flags.inputs && flags.expected) {
    return { inputs: all.slice(0, flags.inputs.length), expected: all.slice(flags.inputs.length), nameOf };
  }

  const find = (typed: string): number => findColumn(toKey(typed), header, all.length);
  const given = flags.inputs?.map(find);
  let expected = flags.expected?.map(find) ?? (header?.includes(name) ? [find(name)] : undefined);
  // The name in another case counts only after the inputs, one of which may be called Beta or Gamma.
  if (!expected && followsInputs) expected = [position];
  if (!expected) {
    const probe = (given ?? all.slice(0, -1)).map((column) => values[column]);
    expected = all.slice(-(await call(fn, probe, line)).length);
  }
  const first = Math.min(...expected);
  const inputs = given ?? (first > 0 ? all.slice(0, first) : all.filter((column) => !expected.includes(column)));
  return { inputs, expected, nameOf };
}
