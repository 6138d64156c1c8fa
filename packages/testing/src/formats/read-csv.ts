import { checkOptions } from "../options";
import { selectColumns } from "./columns";
import { CsvError, quoteCell } from "./csv-error";
import { decode } from "./decode";
import { findLayout } from "./layout";
import { type CsvRecord, detectSeparator, splitRecords } from "./records";
import { couldBeGrouped, type DecimalMark, isNumeric, parseNumber } from "./spelling";

/** What to tell `readCsv` where a file is ambiguous. Each is detected by default. */
export interface ReadCsvOptions {
  /** What stands between cells. A space means any run of spaces. */
  readonly separator?: string;
  /** The decimal mark. */
  readonly decimal?: DecimalMark;
  /** Whether there is a line of column names. */
  readonly header?: boolean;
  /** The encoding of the bytes, such as `"windows-1252"`. */
  readonly encoding?: string;
  /** Reads only these columns, by name or by index from 0, and in this order. The others may hold anything. */
  readonly columns?: readonly (string | number)[];
  /** Reads empty cells as NaN, as pandas writes it. They are refused by default. */
  readonly emptyAsNaN?: boolean;
}

/** A table as it stood in its file. Iterating over it gives `rows`. */
export interface CsvTable extends Iterable<number[]> {
  /** Any text above the header. */
  readonly title: string | undefined;
  /** The names of the columns, if the file has them. */
  readonly header: string[] | undefined;
  /** The cells, each rounded to the nearest double. */
  readonly rows: number[][];
  /** The cells with all their digits, in JavaScript's syntax, ready for high precision. */
  readonly decimals: string[][];
  /** The line of the file on which each row stands, counted from 1. */
  readonly lines: number[];
}

/** The mark of the first cell that leaves no doubt. Files that mix the marks then fail at a cell with the other. */
function detectMark(body: CsvRecord[], separator: string): DecimalMark {
  let doubt: CsvError | undefined;
  for (const { cells, line } of body) {
    for (const cell of cells) {
      const point = parseNumber(cell, ".") !== undefined;
      if (point === (parseNumber(cell, ",") !== undefined)) continue;
      // Semicolons are the custom of the places where a point separates thousands.
      if (!couldBeGrouped(cell) || (point ? separator !== ";" : separator === ";")) return point ? "." : ",";
      doubt ??= new CsvError(
        line,
        `the mark in "${cell.trim()}" could start a fraction or separate thousands; give the decimal mark`,
      );
    }
  }
  if (doubt) throw doubt;
  return ".";
}

/** NumPy writes the header as a comment, just above the first row. */
function commentedHeader(text: string, separator: string, [first]: CsvRecord[]): string[] | undefined {
  const above = first && text.split("\n", first.line).at(-2);
  if (!above?.startsWith("#")) return undefined;
  const names = above
    .slice(1)
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);
  return names.length === first.cells.length ? names : undefined;
}

/** Pairs of whole numbers may be one column with decimal commas: under a single name, or where one reads 1,05. */
function checkCommas(body: CsvRecord[], title: string | undefined): void {
  const isPair = ({ cells }: CsvRecord): boolean => /^-?\d+,\d+(e[+-]?\d+)?$/i.test(cells.join());
  if (body.length === 0 || !body.every(isPair)) return;
  if (title === undefined && !body.some(({ cells }) => /^0\d/.test(cells[1]))) return;
  const cause = "this could be two columns, or one with decimal commas; give the separator or the decimal mark";
  throw new CsvError(body[0].line, cause);
}

function explain(cell: string, column: number, mark: DecimalMark): string {
  const text = cell.trim();
  if (text === "") return `column ${column} is empty; write NaN there, or ask for empty cells to be read as NaN`;
  const subject = `${quoteCell(text)} in column ${column}`;
  if (isNumeric(text)) return `${subject} does not use this table's decimal mark, "${mark}"`;
  if (/^[+-]?\d{1,3}([.,'’\s]\d{3})+([.,]\d+)?$/.test(text))
    return `${subject} has thousands separators; save it without them`;
  const other = /^[-\d.e+]+\s*([^\p{L}\p{N}\s.,+\-/])\s*-?\d/u.exec(text)?.[1];
  if (other) return `${subject} is not a number; if "${other}" stands between cells, give it as the separator`;
  return `${subject} is not a number; correct it, or choose the columns to read`;
}

/**
 * Reads a table of numbers as `writeCsv`, R, Python, Mathematica or a spreadsheet saved it. Whatever is broken or
 * ambiguous throws a `CsvError` with its line and cause.
 */
export function readCsv(input: string | Uint8Array | ArrayBuffer, options: ReadCsvOptions = {}): CsvTable {
  checkOptions(options, "separator", "decimal", "header", "encoding", "columns", "emptyAsNaN");
  if (![undefined, ".", ","].includes(options.decimal)) throw new RangeError('The decimal mark must be "." or ","');
  if (options.separator === "") throw new RangeError("The separator must not be empty");
  let declared: string | undefined;
  // Excel names the separator on a first line such as `sep=;`.
  const text = decode(input, options.encoding).replace(/^"?sep=(.)"?$/im, (line, separator, offset) => {
    if (offset > 0) return line;
    declared = separator;
    return "";
  });
  let separator = options.separator ?? declared ?? detectSeparator(text);
  if (separator === "," && options.decimal === "," && !options.separator && !text.includes('"')) separator = ";";

  const { title, header: names, body } = findLayout(splitRecords(text, separator), separator, options.header);
  if (separator === "," && !(options.separator ?? options.decimal ?? declared ?? names)) checkCommas(body, title);
  const allNames = names ?? (options.header === false ? undefined : commentedHeader(text, separator, body));
  const columns = selectColumns({ title, header: allNames, body }, options.columns);
  const header = allNames && columns.map((column) => allNames[column]);
  const chosen = body.map(({ cells, line }) => ({ cells: columns.map((column) => cells[column]), line }));
  const mark = options.decimal ?? detectMark(chosen, separator);
  const decimals = chosen.map(({ cells, line }) =>
    cells.map((cell, i) => {
      const decimal = options.emptyAsNaN && cell.trim() === "" ? "NaN" : parseNumber(cell, mark);
      if (decimal === undefined) throw new CsvError(line, explain(cell, columns[i] + 1, mark));
      return decimal;
    }),
  );
  const rows = decimals.map((row) => row.map(Number));
  return { title, header, rows, decimals, lines: body.map(({ line }) => line), [Symbol.iterator]: () => rows.values() };
}
