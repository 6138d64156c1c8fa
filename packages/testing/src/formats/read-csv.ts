import type { ReadCsvOptions } from "./read-options";
import { type CsvRow, TableReader } from "./table-reader";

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
  /** The file's first column, if it was taken for the labels of the rows and so is no part of `rows`. */
  readonly rowLabels?: string[];
}

/** The most that `readCsv` holds, which takes about 2 GB. */
const LIMITS = { bytes: 500e6, lines: 5e6, cells: 20e6 };

function checkLimit(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  throw new RangeError(`readCsv holds at most ${LIMITS[unit] / 1e6} million ${unit}; openCsv reads any number of rows`);
}

/** The number of lines, counted only as far as the limit. */
function countLines(input: string | Uint8Array): number {
  const occurrences = (ending: string): number => {
    const code = ending.charCodeAt(0);
    const find = (from: number) =>
      typeof input === "string" ? input.indexOf(ending, from) : input.indexOf(code, from);
    let count = 0;
    for (let at = find(0); at >= 0 && count <= LIMITS.lines; at = find(at + 1)) count++;
    return count;
  };
  return occurrences("\n") || occurrences("\r");
}

/**
 * Reads a table of numbers as `writeCsv`, R, Python, Mathematica or a spreadsheet saved it. Whatever is broken or
 * ambiguous throws a `CsvError` with its line and cause. More than 5 million lines, 20 million cells or 500 MB is a
 * `RangeError`; `openCsv` has no such limit.
 */
export function readCsv(input: string | Uint8Array | ArrayBuffer, options: ReadCsvOptions = {}): CsvTable {
  if (input instanceof ArrayBuffer) return readCsv(new Uint8Array(input), options);
  const reader = new TableReader(options);
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("readCsv takes a file's text or its bytes");
  }
  const content = typeof input === "string" ? input : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  checkLimit("bytes", content.length);
  const lineCount = countLines(content);
  checkLimit("lines", lineCount);

  const rows: number[][] = [];
  const decimals: string[][] = [];
  const lines: number[] = [];
  const rowLabels: string[] = [];
  function keep(batch: CsvRow[]): void {
    checkLimit("cells", lineCount * batch[0].values.length);
    for (const row of batch) {
      rows.push(row.values);
      decimals.push(row.decimals);
      lines.push(row.line);
      if (row.label !== undefined) rowLabels.push(row.label);
    }
  }
  for (const batch of reader.push(content)) keep(batch);
  for (const batch of reader.end()) keep(batch);
  const { title, header, hasRowLabels } = reader.heading;
  return {
    title,
    header,
    rows,
    decimals,
    lines,
    ...(hasRowLabels && { rowLabels }),
    [Symbol.iterator]: () => rows.values(),
  };
}
