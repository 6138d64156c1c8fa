/** Reads the one column, or row, of numbers that a fit takes. */
import { counted, quoted, said } from "../words";
import { type Format, readCell } from "./cell";
import { hasNumericHeader, hasSubheading } from "./header";
import { cellsOf, rowOf, withoutBrackets } from "./list";
import { isNumeric, readNumbers } from "./numbers";
import { linesOf, type Paste, type Piece } from "./paste";
import { endsInTotal } from "./totals";
import { withoutUnit } from "./units";

/** The numbers in pasted text. */
export interface Column {
  readonly values: number[];
  /** Where each stood, such as "line 3". */
  readonly places: string[];
  /** What was read, what was skipped, and how anything doubtful was understood. */
  readonly account: string[];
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
  const start = filled.findIndex(({ text }) => isNumeric(text));
  const columns = [filled.slice(start).map(({ text }) => text)];
  const remarks: string[] = [];
  const isHeading =
    start === 0 ? hasNumericHeader(columns, choices, remarks) : start > 0 && hasSubheading(columns, choices);
  if (!isHeading) return remarks;
  pieces.splice(pieces.indexOf(filled[start]), 1);
  return [`Took ${filled[start].place}, ${quoted(filled[start].text)}, as the heading.`];
}

/** Reads a column or a row of numbers. It throws a `Question` where they can be read in several ways. */
export function readColumn(paste: Paste): Column {
  const { lines, remarks } = withoutUnit(linesOf(withoutBrackets(paste.text)));
  const filled = lines.filter((line) => line.trim() !== "");
  const pieces =
    filled.length === 1 ? rowOf(filled[0], paste.format) : columnOf(filled.length > 0 ? lines : [], paste.format);
  const heading = removeHeading(pieces, paste);
  const numbers = readNumbers(pieces, paste);
  const values = numbers.values.filter((value) => value !== undefined);
  return {
    values,
    places: pieces.filter((_, i) => numbers.values[i] !== undefined).map(({ place }) => place),
    account: said(
      `Read ${counted(values.length, "number")}.`,
      ...heading,
      ...remarks,
      ...numbers.remarks,
      endsInTotal(values) && "The last number is the sum of the others. If it is a total, delete it.",
    ),
  };
}
