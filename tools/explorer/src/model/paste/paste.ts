/** Pasted text, and what the user has said about how to read it. */
import type { Format } from "./cell";

/** What a column of a table holds: a group's values, the name of the group for each row, or nothing to compare. */
export type Role = "values" | "labels" | "ignored";

/** Decisions about the text that is in the box. Unlike the state they enter no link, and they lapse with that text. */
export interface Choices {
  /** The number format, if it was chosen for this very text. */
  readonly format?: Format;
  /** What the first row holds. */
  readonly header?: "names" | "values";
  /** Whether a row of years, below a heading in words, is a heading too. */
  readonly hasSubheading?: boolean;
  /** Whether commas or spaces part the columns, where they might also be inside numbers. */
  readonly hasColumns?: boolean;
  /** Whether each row, rather than each column, is a group. */
  readonly isTransposed?: boolean;
  /** The roles of columns, by their indices. */
  readonly roles?: Readonly<Record<number, Role>>;
}

/** Pasted text, with the number format of the state. That may come from a link, or have been chosen for other data. */
export interface Paste {
  readonly text: string;
  readonly format: Format;
  readonly choices: Choices;
}

/** One answer to a question, as a button offers it. */
export interface Reply {
  readonly label: string;
  readonly choices: Choices;
}

/** Thrown where text can be read in several ways, so that the user chooses and we do not guess. */
export class Question extends Error {
  constructor(
    message: string,
    readonly replies: readonly Reply[],
  ) {
    super(message);
  }
}

/** The text of one cell, and where it stood, such as "line 3". */
export interface Piece {
  readonly place: string;
  readonly text: string;
}

/** Characters that come along unseen when text is copied, such as a byte-order mark. The joiner in an emoji is not one. */
const INVISIBLE = /(?!\u200d\p{Extended_Pictographic})[\p{Cf}\0]/gu;

/** The lines of a text, without invisible characters, and with each accented letter in one form. */
export const linesOf = (text: string): string[] =>
  text
    .normalize()
    .replace(INVISIBLE, "")
    .trimEnd()
    .split(/\r\n?|[\n\u2028]/);

/** The first three lines that hold anything. While they stay the same, the box is taken to hold the same data. */
export const openingOf = (text: string): string => /^\s*(?:.+\s*){0,3}/.exec(text)?.[0].trim() ?? "";
