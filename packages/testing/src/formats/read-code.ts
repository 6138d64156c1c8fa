import { CsvError, quoteCell } from "./csv-error";
import { type Chunks, LineDecoder } from "./decode";
import { parseNumber } from "./spelling";
import type { CsvRow } from "./table-reader";

/** The line that opens a table. A formatter may have moved the first rows up to it. */
export const TABLE_START = /^export const [^\s=]+[^=\n]* = \[(?=\s*(?:\[|$))/m;

/** A decimal, perhaps in quotes, and perhaps as the argument of a wrapper. */
const CELL = /^(?:(?:new )?[^\s("']+\(\s*)?["']?([^\s"'()]+)["']?\s*\)?$/;

function toRow(code: string, line: number): CsvRow {
  const cells = code.replace(/,\s*(?=\)|$)/g, "").split(",");
  const decimals = cells.map((cell) => {
    const decimal = parseNumber(CELL.exec(cell.trim())?.[1] ?? "", ".");
    if (decimal === undefined) throw new CsvError(line, `${quoteCell(cell.trim())} is not a number`);
    return decimal;
  });
  return { values: decimals.map(Number), decimals, line, label: undefined };
}

/** Finds the rows among the lines of a module. */
class CodeReader {
  private place: "before" | "table" | "row" | "after" = "before";
  private line = 0;
  private row = "";
  private width: number | undefined;

  /** The rows that the next lines complete. */
  push(lines: string[]): CsvRow[] {
    const rows: CsvRow[] = [];
    for (let text of lines) {
      this.line++;
      if (this.place === "before" || this.place === "after") {
        if (!TABLE_START.test(text)) continue;
        if (this.place === "after") throw new CsvError(this.line, "a second table starts here; keep one in each file");
        this.place = "table";
        text = text.replace(TABLE_START, "");
      }
      for (const part of text.replace(/\/\/.*/, "").split(/([[\]])/)) this.take(part, rows);
    }
    return rows;
  }

  /** Refuses a module that has no table, or only a part of one. */
  end(): void {
    if (this.place === "before") throw new CsvError(1, "there is no table that starts with `export const name = [`");
    if (this.place !== "after") throw new CsvError(this.line, "the table is never closed");
  }

  /** Takes a bracket, or the text between two. */
  private take(part: string, rows: CsvRow[]): void {
    if (this.place === "table") {
      if (part === "[") this.place = "row";
      else if (part === "]") this.place = "after";
      else if (/[^\s,]/.test(part)) throw new CsvError(this.line, `${quoteCell(part.trim())} is not a row`);
    } else if (this.place === "row" && part !== "]") this.row += part;
    else if (this.place === "row") {
      const row = toRow(this.row, this.line);
      this.width ??= row.values.length;
      if (row.values.length !== this.width) {
        throw new CsvError(this.line, `there are ${row.values.length} cells, but the first row has ${this.width}`);
      }
      rows.push(row);
      [this.place, this.row] = ["table", ""];
    }
  }
}

/**
 * The rows of a module that `writeCode` wrote, in batches that are never empty. The module is read and not run, so its
 * wrapper need not exist, rounds no digit away, and the table need not fit in memory.
 */
export async function* readCode(chunks: Chunks, encoding: string | undefined): AsyncGenerator<CsvRow[]> {
  const decoder = new LineDecoder(encoding);
  const reader = new CodeReader();
  function* read(lines: string[]): Generator<CsvRow[]> {
    const rows = reader.push(lines);
    if (rows.length > 0) yield rows;
  }
  for await (const chunk of chunks) for (const lines of decoder.push(chunk)) yield* read(lines);
  yield* read(decoder.end());
  reader.end();
}
