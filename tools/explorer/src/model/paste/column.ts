/** Reads the one column, or row, of numbers that a fit takes. */
import { counted, quoted } from "../words";
import { type Format, readCell } from "./cell";
import { hasNumericHeader } from "./header";
import { isNumeric, readNumbers } from "./numbers";
import { linesOf, type Paste, type Piece } from "./paste";

/** The numbers in pasted text. */
export interface Column {
  readonly values: number[];
  /** Where each stood, such as "line 3". */
  readonly places: string[];
  /** What was read, what was skipped, and how anything doubtful was understood. */
  readonly account: string[];
}

const cellsOf = (line: string, separator: RegExp): string[] => line.split(separator).map((cell) => cell.trim());

/** The cells of a text that is one line: a spreadsheet's row, or a list as people and programs write it. */
export function rowOf(line: string, format: Format): Piece[] {
  const list = line.trim().replace(/^\[(.*)\]$/, "$1");
  const isOneNumber = isNumeric(list);
  const separators = [/[\t;]/, /, +/, / +/, ...(format === "plain" && !isOneNumber ? [/,/] : [])];
  const separator = separators.find((candidate) => candidate.test(list)) ?? separators[0];
  return cellsOf(list, separator).map((text, i) => ({ place: `item ${i + 1}`, text }));
}

/** The cell of each line. Empty columns beside it do no harm, but of two filled ones either might be meant. */
function columnOf(lines: string[], format: Format): Piece[] {
  let column: number | undefined;
  return lines.map((line, i) => {
    const bare = line.trimEnd().replace(/,$/, "");
    const isCsv = format === "plain" && readCell(bare, format) === "text" && !/[\t;]/.test(bare);
    const cells = cellsOf(bare, isCsv ? /,/ : /[\t;]|, /);
    const filled = cells.filter(Boolean);
    const at = cells.findIndex((cell) => readCell(cell, format) !== "text");
    if (at >= 0) column ??= at;
    if (at >= 0 && (filled.length > 1 || at !== column)) {
      throw new Error(`Line ${i + 1}, ${quoted(filled.join(" | "))}, has another column. Paste one column only.`);
    }
    return { place: `line ${i + 1}`, text: filled.join(" ") };
  });
}

/** Takes a heading that is a number out of the pieces, and says so. Any other heading is skipped as text. */
function removeHeading(pieces: Piece[], { choices }: Paste): string[] {
  const filled = pieces.filter(({ text }) => text !== "");
  const remarks: string[] = [];
  if (filled.length === 0 || !isNumeric(filled[0].text)) return remarks;
  if (!hasNumericHeader([filled.map(({ text }) => text)], choices, remarks)) return remarks;
  pieces.splice(pieces.indexOf(filled[0]), 1);
  return [`Took ${filled[0].place}, ${quoted(filled[0].text)}, as the heading.`];
}

/** Reads a column or a row of numbers. It throws a `Question` where they can be read in several ways. */
export function readColumn(paste: Paste): Column {
  const lines = linesOf(paste.text);
  const filled = lines.filter((line) => line.trim() !== "");
  const pieces =
    filled.length === 1 ? rowOf(filled[0], paste.format) : columnOf(filled.length > 0 ? lines : [], paste.format);
  const heading = removeHeading(pieces, paste);
  const numbers = readNumbers(pieces, paste);
  const values = numbers.values.filter((value) => value !== undefined);
  return {
    values,
    places: pieces.filter((_, i) => numbers.values[i] !== undefined).map(({ place }) => place),
    account: [`Read ${counted(values.length, "number")}.`, ...heading, ...numbers.remarks],
  };
}
