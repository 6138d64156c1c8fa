/** Reads a list of numbers as people and programs write it. */
import type { Format } from "./cell";
import { isNumeric } from "./numbers";
import type { Piece } from "./paste";

/** What may enclose a list: square or curly brackets, perhaps in a call such as `np.array`; R's `c`; and a tuple's. */
const ENCLOSURES = [
  /^(\s*)(?:[\w.]+\()?[[{]([^[\]{}]*)[\]}]\)?;?\s*$/,
  /^(\s*)c\(([^()]*)\)\s*$/,
  /^(\s*)\((?=[^()]*,\s)([^()]*)\)\s*$/,
];

/** A text without any brackets around the whole of it, which would hide its first and last numbers. No line moves. */
export function withoutBrackets(text: string): string {
  const enclosure = ENCLOSURES.find((pattern) => pattern.test(text));
  return enclosure ? text.replace(enclosure, "$1$2") : text;
}

/** The cells of a line, without the spaces around them. */
export const cellsOf = (line: string, separator: RegExp): string[] => line.split(separator).map((cell) => cell.trim());

/** The cells of a text that is one line: a spreadsheet's row, or a list. */
export function rowOf(line: string, format: Format): Piece[] {
  const list = line.trim();
  const separators = [/[\t;]/, /, +/, / +/, ...(format === "plain" && !isNumeric(list) ? [/,/] : [])];
  const separator = separators.find((candidate) => candidate.test(list)) ?? separators[0];
  return cellsOf(list, separator).map((text, i) => ({ place: `item ${i + 1}`, text }));
}
