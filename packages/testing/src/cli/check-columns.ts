import { findColumn } from "../formats/columns";
import { parameterColumns, parameterNames, resultColumns } from "./column-names";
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
  /** Whether there is a header, but no name in it told which columns are expected. */
  readonly isByPosition: boolean;
  /** Whether the names of the function's parameters chose other inputs than the order of the columns would. */
  readonly isReordered: boolean;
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
 * Finds the inputs and the expected results. By default the expected column has the function's name, or one such as
 * "expected". Failing that, the last columns are expected, as many as the function has results. The inputs go by the
 * names of its parameters if the header has them all, and otherwise by their order.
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
    const [inputs, expected] = [all.slice(0, flags.inputs.length), all.slice(flags.inputs.length)];
    return { inputs, expected, nameOf, isByPosition: false, isReordered: false };
  }

  const find = (typed: string): number => findColumn(toKey(typed), header, all.length);
  const given = flags.inputs?.map(find);
  let expected = flags.expected?.map(find) ?? (header?.includes(name) ? [find(name)] : undefined);
  // The name in another case counts only after the inputs, one of which may be called Beta or Gamma.
  if (!expected && followsInputs) expected = [position];
  const parameters = parameterNames(fn);
  const apartFrom = (columns: number[]): number[] => all.filter((column) => !columns.includes(column));
  const byName = (columns: number[]): number[] | undefined => header && parameterColumns(header, columns, parameters);
  const countResults = async (inputs: number[]): Promise<number> => {
    const probe = inputs.map((column) => values[column]);
    return (await call(fn, probe, line)).length;
  };

  const named =
    header && !expected && !flags.columns
      ? resultColumns(header, name, parameters).filter((c) => !given?.includes(c))
      : [];
  let isNamedResult = false;
  if (named.length > 0 && named.length < all.length) {
    const count = await countResults(given ?? byName(apartFrom(named)) ?? apartFrom(named));
    // A single result is in the column called just "expected", whatever stands beside it, such as "expected_error".
    const exact = count === 1 ? named.filter((column) => nameOf(column).trim().toLowerCase() === "expected") : [];
    const chosen = exact.length === 1 ? exact : named;
    isNamedResult = count === chosen.length;
    if (isNamedResult) expected = chosen;
    else if (count < named.length && !named.includes(all.length - 1)) {
      const titles = named.map((column) => `"${nameOf(column)}"`).join(", ");
      throw new Error(`Any of the columns ${titles} could hold the expected values; choose with --expected`);
    }
  }
  const isByPosition = !expected;
  expected ??= all.slice(-(await countResults(given ?? all.slice(0, -1))));

  const first = Math.min(...expected);
  const areInputsFirst = first > 0 && !(isNamedResult && first < fn.length);
  const inOrder = areInputsFirst ? all.slice(0, first) : apartFrom(expected);
  const matched = byName(apartFrom(expected));
  // The order in --columns is the user's own choice.
  const isReordered = !given && !flags.columns && matched?.some((column, i) => column !== inOrder[i]) === true;
  const inputs = given ?? (matched && isReordered ? matched : inOrder);
  return { inputs, expected, nameOf, isByPosition: isByPosition && header !== undefined, isReordered };
}
