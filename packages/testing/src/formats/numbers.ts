import { CsvError, quoteCell } from "./csv-error";
import type { CsvRecord } from "./records";
import { couldBeGrouped, type DecimalMark, isNumeric, parseNumber } from "./spelling";

/**
 * The mark of the first cell in these columns that leaves no doubt, or undefined if no cell has a mark. Files that mix
 * the marks then fail at a cell with the other.
 */
export function detectMark(body: CsvRecord[], columns: number[], separator: string): DecimalMark | undefined {
  let doubt: CsvError | undefined;
  for (const { cells, line } of body) {
    for (const column of columns) {
      const cell = cells[column] ?? "";
      if (!/[.,]/.test(cell)) continue;
      const point = parseNumber(cell, ".") !== undefined;
      if (point === (parseNumber(cell, ",") !== undefined)) continue;
      // Semicolons are the custom of the places where a point separates thousands.
      if (!couldBeGrouped(cell) || (point ? separator !== ";" : separator === ";")) return point ? "." : ",";
      const cause = `the mark in "${cell.trim()}" could start a fraction or separate thousands; give the decimal mark`;
      doubt ??= new CsvError(line, cause, "decimal");
    }
  }
  if (doubt) throw doubt;
  return undefined;
}

/** Pairs of whole numbers may be one column with decimal commas: under a single name, or where one reads 1,05. */
export function checkCommas(body: CsvRecord[], title: string | undefined): void {
  const isPair = ({ cells }: CsvRecord): boolean => /^-?\d+,\d+(e[+-]?\d+)?$/i.test(cells.join());
  if (body.length === 0 || !body.every(isPair)) return;
  if (title === undefined && !body.some(({ cells }) => /^0\d/.test(cells[1]))) return;
  const cause = "this could be two columns, or one with decimal commas; give the separator or the decimal mark";
  throw new CsvError(body[0].line, cause, "decimal");
}

/** Says why a cell is no number, and what to do about it. `column` counts from 1. */
export function cellError(cell: string, line: number, column: number, mark: DecimalMark): CsvError {
  const text = cell.trim();
  if (text === "") {
    return new CsvError(line, `column ${column} is empty; write NaN there, or read empty cells as NaN`, "emptyAsNaN");
  }
  const subject = `${quoteCell(text)} in column ${column}`;
  if (isNumeric(text)) return new CsvError(line, `${subject} does not use this table's decimal mark, "${mark}"`);
  if (/^[+-]?\d{1,3}([.,'’\s]\d{3})+([.,]\d+)?$/.test(text)) {
    return new CsvError(line, `${subject} has thousands separators; save it without them`);
  }
  const other = /^[-\d.e+]+\s*([^\p{L}\p{N}\s.,+\-/])\s*-?\d/u.exec(text)?.[1];
  const advice = other
    ? `if "${other}" stands between cells, give it as the separator`
    : "correct it, or choose the columns to read";
  return new CsvError(line, `${subject} is not a number; ${advice}`, other ? "separator" : "columns");
}
