import { CsvError as ParserError, parse } from "csv-parse/sync";
import { CsvError } from "./csv-error";

/** The cells of a line that is not blank. */
export interface CsvRecord {
  readonly cells: string[];
  readonly line: number;
  /** The line as it was written, with its quotes. */
  readonly text: string;
}

/** A quote that is still open after this many lines will not be closed. */
const MOST_LINES_IN_A_CELL = 1000;

/**
 * What starts with `#` but is a spreadsheet's value in some language, and must not vanish as a comment: `#NUM!`,
 * `#¡DIV/0!`, `#N/A`, `#NV`, any word in capitals before a number, or the `####` of a narrow column.
 */
const ERROR_VALUE = /^#(?:[¡¿]?[\p{Lu}/0._]+[!?]|\p{Lu}\/\p{Lu}|NV\b|[\p{Lu}_]{2,}[,;\t][-\d#]|#+(?:[,;\t]|$))/u;

/** Whether a line that is outside any quotes is a comment, or a fence of a table that was copied from Markdown. */
export const isComment = (line: string): boolean =>
  line.startsWith("#") ? !ERROR_VALUE.test(line) : line.startsWith("```") && /^`{3}[a-z]*\s*$/.test(line);

/** Whether a cell holds nothing, or is not there. */
export const isBlank = (cell: string | undefined): boolean => (cell ?? "").trim() === "";

/** The number of cells up to the last that holds something. */
export function filledWidth({ cells }: CsvRecord): number {
  let width = cells.length;
  while (width > 0 && isBlank(cells[width - 1])) width--;
  return width;
}

/** Splits lines into records, and drops the blank ones and comments. A space stands for any run of spaces. */
export class RecordSplitter {
  private readonly delimiter: string;
  private readonly trims: boolean;
  private line = 0;
  /** The lines so far of a record whose quote is still open. */
  private open: string[] = [];

  constructor(separator: string) {
    this.delimiter = separator.trim() || separator;
    this.trims = separator.trim() !== "";
  }

  /** The records that the next lines complete. */
  push(lines: readonly string[]): CsvRecord[] {
    const records: CsvRecord[] = [];
    for (const next of lines) {
      this.line++;
      const continues = this.open.length > 0;
      if (!continues && isComment(next)) continue;
      const text = continues ? [...this.open, next].join("\n") : next;
      const cells = this.splitPlainly(text) ?? this.splitQuoted(text);
      if (cells && continues) this.open = [];
      if (!cells && this.open.push(next) > MOST_LINES_IN_A_CELL) this.end();
      if (cells && !cells.every(isBlank)) records.push({ cells, line: this.line, text });
    }
    return records;
  }

  /** Refuses a file that ends inside quotes. */
  end(): void {
    if (this.open.length === 0) return;
    throw new CsvError(this.line - this.open.length + 1, "a quote is opened and never closed");
  }

  /** The cells of a line whose quotes, if any, hide nothing. That is nearly every line, and the parser is far slower. */
  private splitPlainly(text: string): string[] | undefined {
    let cells = text.split(this.delimiter);
    if (this.delimiter === " ") cells = cells.filter(Boolean);
    else if (this.trims) cells = cells.map((cell) => cell.trim());
    if (!text.includes('"')) return cells;
    if (!cells.every((cell) => /^(?:"[^"]*"|[^"]*)$/.test(cell))) return undefined;
    return cells.map((cell) => (cell.startsWith('"') ? cell.slice(1, -1) : cell));
  }

  /** The cells of any record, or undefined while a quote is open. */
  private splitQuoted(text: string): string[] | undefined {
    const { delimiter, trims } = this;
    const squeeze = (run: string, first = ""): string => (run[0] === '"' ? run : first);
    const source = delimiter === " " ? text.replace(/"[^"]*"|^ +| +$|( ) +/g, squeeze) : text;
    try {
      // The lines are already told apart, so the parser gets a line ending that it cannot meet.
      return parse(source, { delimiter, trim: trims, relax_quotes: true, record_delimiter: "\r" })[0] ?? [];
    } catch (error) {
      if (!(error instanceof ParserError)) throw error;
      if (error.code === "CSV_QUOTE_NOT_CLOSED") return undefined;
      throw new CsvError(this.line, "there is text after a closing quote");
    }
  }
}
