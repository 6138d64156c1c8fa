import { selectColumns } from "./columns";
import { CsvError, quoteCell } from "./csv-error";
import { LineDecoder } from "./decode";
import { headerLine } from "./header";
import { checkWidth, findLayout, isRemarks, type Layout } from "./layout";
import { cellError, checkCommas, detectMark } from "./numbers";
import { checkReadOptions, type ReadCsvOptions } from "./read-options";
import { type CsvRecord, isBlank, isComment, RecordSplitter } from "./records";
import { detectSeparator } from "./separator";
import { type DecimalMark, parseNumber } from "./spelling";
import type { SummaryRows } from "./summary-rows";

/** One row of a file. */
export interface CsvRow {
  /** The cells, each rounded to the nearest double. */
  readonly values: number[];
  /** The cells with all their digits, in JavaScript's syntax, ready for high precision. */
  readonly decimals: string[];
  /** The line of the file, counted from 1. */
  readonly line: number;
  /** The row's label, if the file has labels. */
  readonly label: string | undefined;
}

/** What a file says about its rows. */
export interface Heading {
  readonly title: string | undefined;
  /** The names of the columns that are read. */
  readonly header: string[] | undefined;
  /** Whether those names come from a comment, and so may be no names at all. */
  readonly isCommented: boolean;
  readonly hasRowLabels: boolean;
  /** The names of the columns of text that were left out. */
  readonly remarks: readonly string[];
}

/** That of a file which has only rows. */
export const NO_HEADING: Heading = {
  title: undefined,
  header: undefined,
  isCommented: false,
  hasRowLabels: false,
  remarks: [],
};

/** What the first lines settle for all the rest. */
interface Plan {
  readonly separator: string;
  readonly splitter: RecordSplitter;
  readonly layout: Layout;
  /** The indices of the cells to read in a record. */
  readonly columns: number[];
}

/** The layout of a file is that of its first lines: this many, apart from blank ones and comments. */
const TELLING_LINES = 10_000;

/** NumPy writes the header as a comment, just above the first row. */
function commentedHeader(above: string | undefined, separator: string, width: number): string[] | undefined {
  if (!above?.startsWith("#")) return undefined;
  const names = above
    .slice(1)
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);
  return names.length === width ? names : undefined;
}

/** Refuses a file without rows, unless it is just what `writeCsv` writes for an empty table with a header. */
function checkEmpty([record]: CsvRecord[], { header }: Layout, separator: string, isTerminated: boolean): void {
  if (!record || !header) throw new CsvError(1, "there is no row of numbers");
  const mark = separator.trim();
  const spellings = [separator, `${mark} `, ` ${mark}`, ` ${mark} `];
  // A single name shows no separator, but is in quotes if it holds the one that was asked for.
  const isOurs =
    /^"[^"]*"$/.test(record.text) || spellings.some((spelling) => headerLine(header, spelling) === record.text);
  if (isTerminated && isOurs) return;
  const advice = isTerminated ? "" : "; if that is the name of a file, pass the file's contents instead";
  throw new CsvError(record.line, `there is ${quoteCell(record.text)}, but no row of numbers${advice}`);
}

/** Reads a table from the chunks of its file, and keeps none of the rows. */
export class TableReader {
  /** Complete from the first batch of rows on. */
  heading = NO_HEADING;
  private readonly decoder: LineDecoder;
  private readonly firstLines: string[] = [];
  private telling = 0;
  private plan: Plan | undefined;
  private mark: DecimalMark | undefined;

  /**
   * For a caller who reports what was left out, `skipsRemarks` leaves out named columns of text, which are refused
   * otherwise, and `summaries` takes the rows of totals.
   */
  constructor(
    private readonly options: ReadCsvOptions,
    private readonly skipsRemarks = false,
    private readonly summaries?: SummaryRows,
  ) {
    checkReadOptions(options);
    this.decoder = new LineDecoder(options.encoding);
    this.mark = options.decimal;
  }

  /** The rows that a chunk completes, in batches that are never empty. */
  *push(chunk: string | Uint8Array): Generator<CsvRow[]> {
    for (const lines of this.decoder.push(chunk)) yield* this.take(lines);
  }

  /** The last rows. */
  *end(): Generator<CsvRow[]> {
    yield* this.take(this.decoder.end());
    if (this.plan) this.plan.splitter.end();
    else yield* this.begin(true);
  }

  private *take(lines: string[]): Generator<CsvRow[]> {
    // The layout rests on the same lines, wherever the chunks were cut.
    let used = 0;
    while (!this.plan && used < lines.length) {
      const line = lines[used++];
      this.firstLines.push(line);
      if (!isBlank(line) && !isComment(line) && ++this.telling === TELLING_LINES) yield* this.begin(false);
    }
    if (this.plan) yield* this.convert(this.recordsOf(lines.slice(used), this.plan.splitter), this.plan);
  }

  private recordsOf(lines: string[], splitter: RecordSplitter): CsvRecord[] {
    const records = splitter.push(lines);
    return this.summaries?.withoutTotals(records) ?? records;
  }

  private *begin(isWhole: boolean): Generator<CsvRow[]> {
    const { options } = this;
    const lines = this.firstLines.splice(0);
    // Excel names the separator on a first line such as `sep=;`.
    const declared = /^"?sep=(.)"?$/i.exec(lines[0] ?? "")?.[1];
    if (declared) lines[0] = "";
    let separator = options.separator ?? declared ?? detectSeparator(lines);
    const commasAreMarks = options.decimal === "," && !options.separator && !lines.some((line) => line.includes('"'));
    if (separator === "," && commasAreMarks) separator = ";";

    const splitter = new RecordSplitter(separator);
    const records = this.recordsOf(lines, splitter);
    if (isWhole) splitter.end();
    const { layout, body } = findLayout(records, separator, options);
    const { title, hasRowLabels, width } = layout;
    if (body.length === 0) checkEmpty(records, layout, separator, this.decoder.isTerminated);
    for (const record of body) checkWidth(record, layout);
    const commasAreSettled = options.separator ?? options.decimal ?? declared ?? layout.header;
    if (separator === "," && !commasAreSettled && !hasRowLabels) checkCommas(body, title);

    const mayHaveComment = !layout.header && options.header !== false;
    const commented = mayHaveComment ? commentedHeader(lines[body[0].line - 2], separator, width) : undefined;
    const names = layout.header ?? commented;
    const offset = hasRowLabels ? 1 : 0;
    const isSkipped = (column: number): boolean => this.skipsRemarks && isRemarks(body, column + offset);
    const skipped = [...(layout.header?.keys() ?? [])].filter(isSkipped);
    const chosen = selectColumns(options.columns, names, width).filter((column) => !skipped.includes(column));
    const remarks = layout.header?.filter((_, column) => skipped.includes(column)) ?? [];
    const header = names && chosen.map((column) => names[column]);
    this.heading = { title, header, isCommented: commented !== undefined, hasRowLabels, remarks };
    this.plan = { separator, splitter, layout, columns: chosen.map((column) => column + offset) };
    yield* this.convert(body, this.plan);
  }

  private *convert(records: CsvRecord[], { separator, layout, columns }: Plan): Generator<CsvRow[]> {
    if (records.length === 0) return;
    this.mark ??= detectMark(records, columns, separator);
    const { mark = "." } = this;
    yield records.map((record) => {
      checkWidth(record, layout);
      const { cells, line } = record;
      const decimals = columns.map((column) => {
        const cell = cells[column];
        const decimal = this.options.emptyAsNaN && isBlank(cell) ? "NaN" : parseNumber(cell, mark);
        if (decimal === undefined) throw cellError(cell, line, column + (layout.hasRowLabels ? 0 : 1), mark);
        return decimal;
      });
      return { values: decimals.map(Number), decimals, line, label: layout.hasRowLabels ? cells[0] : undefined };
    });
  }
}
