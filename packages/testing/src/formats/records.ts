import { type Info, CsvError as ParserError, parse } from "csv-parse/sync";
import { CsvError } from "./csv-error";
import { isNumeric } from "./spelling";

/** The cells of a line that is not blank. */
export interface CsvRecord {
  readonly cells: string[];
  readonly line: number;
  /** Whether the first cell is in quotes and the last is not, as R writes a row's label before its numbers. */
  readonly labelled?: boolean;
}

/** Of those that make equal sense, the first wins. */
const SEPARATORS = ["\t", ";", "|", ",", " "];

/** How many lines are looked at to find the separator. */
const SAMPLE_LINES = 200;

/**
 * What starts with `#` but is a spreadsheet's value in some language, and must not vanish as a comment: `#NUM!`,
 * `#¡DIV/0!`, `#N/A`, `#NV`, any word in capitals before a number, or the `####` of a narrow column.
 */
const ERROR_VALUE = /^#(?:[¡¿]?[\p{Lu}/0._]+[!?]|\p{Lu}\/\p{Lu}|NV\b|[\p{Lu}_]{2,}[,;\t][-\d#]|#+(?:[,;\t]|$))/u;

/** Splits text into records, and drops the blank ones and comments. A space stands for any run of spaces. */
export function splitRecords(text: string, separator: string): CsvRecord[] {
  const delimiter = separator.trim() || separator;
  let source = text.replace(/^#.*$/gm, (line) => (ERROR_VALUE.test(line) ? line : ""));
  if (delimiter === " ")
    source = source.replace(/"[^"]*"|^ +| +$|( ) +/gm, (run, first = "") => (run[0] === '"' ? run : first));
  let parsed: { record: string[]; info: Info; raw: string }[];
  try {
    const options = {
      delimiter,
      info: true,
      raw: true,
      relax_column_count: true,
      relax_quotes: true,
      trim: delimiter.trim() !== "",
    };
    parsed = parse(source, { ...options, record_delimiter: "\n" }) as unknown as typeof parsed;
  } catch (error) {
    if (!(error instanceof ParserError)) throw error;
    if (error.code !== "CSV_QUOTE_NOT_CLOSED")
      throw new CsvError(Number(error.lines), "there is text after a closing quote");
    const unbalanced = source.split("\n").findIndex((line) => line.split('"').length % 2 === 0);
    throw new CsvError(unbalanced + 1 || Number(error.lines), "a quote is opened and never closed");
  }
  return parsed
    .filter(({ record }) => record.some((cell) => cell.trim() !== ""))
    .map(({ record, info, raw }) => ({ cells: record, line: info.lines, labelled: /^".*[^"\s]\s*$/.test(raw) }));
}

/** The share of cells that are numbers when the sample is split in this way; 0 if that splits no row of numbers. */
function plausibility(sample: string, separator: string): number {
  let rows: string[][];
  try {
    rows = splitRecords(sample, separator).map(({ cells }) => cells);
  } catch {
    return 0;
  }
  const numeric = rows.filter((cells) => cells.length > 1 && cells.some(isNumeric));
  const shares = numeric.map((cells) => cells.filter(isNumeric).length / cells.filter((cell) => cell.trim()).length);
  // A title such as "Table 3" must not outvote a table of one column.
  const single = rows.filter((cells) => cells.length === 1 && isNumeric(cells[0]));
  return single.length >= numeric.length ? 0 : shares.reduce((sum, share) => sum + share, 0);
}

/** The separator under which the first lines read best as numbers. */
export function detectSeparator(text: string): string {
  const sample = text.split("\n", SAMPLE_LINES).join("\n");
  const scores = SEPARATORS.map((separator) => (sample.includes(separator) ? plausibility(sample, separator) : 0));
  const best = Math.max(...scores);
  if (best > 0) return SEPARATORS[scores.indexOf(best)];
  const unquoted = sample.replace(/"[^"]*"/g, "");
  return ["\t", ";"].find((separator) => unquoted.includes(separator)) ?? ",";
}
