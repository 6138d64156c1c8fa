import { checkOptions } from "../options";
import type { DecimalMark } from "./spelling";

/** What to tell `readCsv` or `openCsv` where a file is ambiguous. Each is detected by default. */
export interface ReadCsvOptions {
  /** What stands between cells. A space means any run of spaces. */
  readonly separator?: string;
  /** The decimal mark. */
  readonly decimal?: DecimalMark;
  /** Whether there is a line of column names. */
  readonly header?: boolean;
  /** Whether the first column holds the labels of the rows, and so is no part of the data. */
  readonly rowLabels?: boolean;
  /** The encoding of the bytes, such as `"windows-1252"`. */
  readonly encoding?: string;
  /** Reads only these columns, by name or by index from 0, and in this order. The others may hold anything. */
  readonly columns?: readonly (string | number)[];
  /** Reads empty cells as NaN, as pandas writes it. They are refused by default. */
  readonly emptyAsNaN?: boolean;
}

/** The names in `ReadCsvOptions`. */
export const READ_OPTIONS = [
  "separator",
  "decimal",
  "header",
  "rowLabels",
  "encoding",
  "columns",
  "emptyAsNaN",
] as const;

/** Refuses options that no file could satisfy. */
export function checkReadOptions(options: ReadCsvOptions): void {
  checkOptions(options, ...READ_OPTIONS);
  if (![undefined, ".", ","].includes(options.decimal)) throw new RangeError('The decimal mark must be "." or ","');
  if (options.separator === "") throw new RangeError("The separator must not be empty");
  if (![undefined, true, false].includes(options.rowLabels)) throw new TypeError("rowLabels must be true or false");
}
