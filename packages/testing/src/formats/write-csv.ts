import { checkOptions } from "../options";
import { type DigitOptions, decimalRows, type Table } from "./cells";
import { headerLine } from "./header";
import { couldBeGrouped } from "./spelling";

/** Options of `writeCsv` and `streamCsv`. */
export interface CsvOptions extends DigitOptions {
  /** What stands between cells; a comma by default. */
  readonly separator?: string;
  /** A name for each column. A table from `readCsv` keeps its own, unless this is `false`. */
  readonly header?: readonly string[] | false;
}

/** The lines of `writeCsv`, one at a time, for `stream.pipeline` or `fs.promises.writeFile`. */
export function streamCsv(data: Table, options: CsvOptions = {}): Generator<string> {
  checkOptions(options, "separator", "header", "digits", "shortest");
  const { separator = "," } = options;
  const header = options.header === false ? undefined : (options.header ?? data.header);
  if (typeof separator !== "string" || !/^[^\p{L}\p{N}.+\-"'\r\n]+$/u.test(separator)) {
    throw new RangeError(
      `The separator ${JSON.stringify(separator)} could be mistaken for part of a number, a quote or a line`,
    );
  }
  if (header !== undefined && !(Array.isArray(header) && header.every((name) => typeof name === "string"))) {
    throw new TypeError("The header must be an array with a name for each column, or false");
  }
  return csvLines(decimalRows(data, options), separator, header);
}

function* csvLines(rows: Iterable<string[]>, separator: string, header?: readonly string[]): Generator<string> {
  if (header) yield `${headerLine(header, separator)}\n`;
  let markInDoubt = separator.trim() === ";";
  for (const row of rows) {
    if (header && header.length !== row.length) {
      throw new RangeError(`The header has ${header.length} names, but the rows have ${row.length} columns`);
    }
    // Among semicolons 1.125 could mean 1125, unless another number shows what the point means. 1.1250 does.
    const first = markInDoubt ? row.findIndex((cell) => cell.includes(".")) : -1;
    if (first >= 0) {
      if (row.every((cell) => !cell.includes(".") || couldBeGrouped(cell))) row[first] += "0";
      markInDoubt = false;
    }
    yield `${row.join(separator)}\n`;
  }
}

/** A table as CSV text, a line for each row. */
export function writeCsv(data: Table, options: CsvOptions = {}): string {
  return [...streamCsv(data, options)].join("");
}
