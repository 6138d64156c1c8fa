import { isInstanceOf } from "@dist/core/internal";
import type { ReadCsvOptions } from "./read-options";

/** A table that is broken or ambiguous. */
export class CsvError extends SyntaxError {
  override name = "CsvError";

  /** @internal Other copies of the package recognise the class by this name. */
  static get "~dist"(): string {
    return "CsvError";
  }

  /** `instanceof` also holds for the errors of other copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is asked.
    return isInstanceOf(this, value);
  }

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
