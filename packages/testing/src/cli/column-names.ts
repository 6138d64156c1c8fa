/** What the names in a header say about the roles of its columns. */
import type { UserFunction } from "./load";

const EXPECTED = /^expect(ed)?(?![a-z])/i;
const RESULT = /^(want(ed)?|result|output|answer|exact|truth|ref(erence)?)([ _.-]?(value|result))?$|^f\(.*\)$/i;

const plain = (title: string): string => title.trim().toLowerCase();

/** The names of a function's parameters in lower case, if its source shows a plain list of them. */
export function parameterNames(fn: UserFunction): string[] {
  const list = /^[\w$\s]*\(([\w$\s,]*)\)|^(?:async\s+)?([\w$]+)\s*=>/.exec(Function.prototype.toString.call(fn));
  return (list?.[1] ?? list?.[2] ?? "").split(",").map(plain).filter(Boolean);
}

/**
 * The columns whose names say that they hold the results of the function `name`. "Expected" outranks a word such as
 * "result", which may stand beside it for what some program gave.
 */
export function resultColumns(header: readonly string[], name: string, parameters: readonly string[]): number[] {
  const titles = header.map(plain);
  const others = [...titles.keys()].filter((column) => !parameters.includes(titles[column]));
  const expected = others.filter((column) => EXPECTED.test(titles[column]));
  if (expected.length > 0) return expected;
  return others.filter((column) => RESULT.test(titles[column]) || titles[column].startsWith(`${plain(name)}(`));
}

/** The column of each parameter, if each has exactly one of its name among `columns`. */
export function parameterColumns(
  header: readonly string[],
  columns: readonly number[],
  parameters: readonly string[],
): number[] | undefined {
  const matches = parameters.map((parameter) => columns.filter((column) => plain(header[column]) === parameter));
  return matches.length > 0 && matches.every((found) => found.length === 1) ? matches.flat() : undefined;
}
