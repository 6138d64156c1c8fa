import type { ReadCsvOptions } from "./read-options";

/** A table that is broken or ambiguous. */
export class CsvError extends SyntaxError {
  override name = "CsvError";

  constructor(
    /** The line of the file, counted from 1. */
    readonly line: number,
    cause: string,
    /** The reading option that may settle the matter, if there is one. */
    readonly option?: keyof ReadCsvOptions,
  ) {
    super(`Line ${line}: ${cause}${option ? ` (option ${option})` : ""}`);
  }
}

/** A cell as a message shows it. */
export const quoteCell = (cell: string): string => JSON.stringify(cell.length > 60 ? `${cell.slice(0, 60)}…` : cell);
