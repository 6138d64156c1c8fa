/** A table that is broken or ambiguous. */
export class CsvError extends SyntaxError {
  override name = "CsvError";

  constructor(
    /** The line of the file, counted from 1. */
    readonly line: number,
    cause: string,
  ) {
    super(`Line ${line}: ${cause}`);
  }
}

/** A cell as a message shows it. */
export const quoteCell = (cell: string): string => JSON.stringify(cell.length > 60 ? `${cell.slice(0, 60)}…` : cell);
