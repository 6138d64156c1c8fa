/** Reads the numbers of many cells in one format, and accounts for every cell that gave none. */
import { counted, listed, quoted, said } from "../words";
import { FORMATS, type Format, readCell } from "./cell";
import { type Paste, type Piece, Question } from "./paste";

/** The numbers in some cells. */
export interface Numbers {
  /** The value of each cell, or `undefined` where it has none. */
  readonly values: (number | undefined)[];
  /** What was skipped, and how anything doubtful was understood. */
  readonly remarks: string[];
}

const MOST_VALUES = 100_000;

/** The number that a cell holds in a format, if it holds one. */
export function valueIn(text: string, format: Format): number | undefined {
  const cell = readCell(text, format);
  return typeof cell === "object" ? cell.value : undefined;
}

/** The number that a cell holds in any format, which serves to tell numbers from names before the format is settled. */
export const roughValue = (text: string): number | undefined => valueIn(text, "point") ?? valueIn(text, "comma");

/** Whether a cell holds a number in any format. */
export const isNumeric = (text: string): boolean => roughValue(text) !== undefined;

/** The formats in which a cell is a number, one for each value that it can have. */
export function readingsOf(text: string): { format: Format; value: number }[] {
  const readings = (Object.keys(FORMATS) as Format[]).flatMap((format) => {
    const value = valueIn(text, format);
    return value === undefined ? [] : [{ format, value }];
  });
  return readings.filter(({ value }, i) => readings.findIndex((other) => other.value === value) === i);
}

const askFormat = (message: string, text: string): Question =>
  new Question(
    message,
    readingsOf(text).map(({ format, value }) => ({ label: `Read it as ${value}`, choices: { format } })),
  );

/** The error for a cell that breaks the format. It offers another format, unless that would break other cells. */
function misfit({ place, text }: Piece, pieces: readonly Piece[], format: Format): Error {
  const [other, ...more] = readingsOf(text);
  const isAtOdds = (piece: Piece): boolean =>
    valueIn(piece.text, format) !== undefined && valueIn(piece.text, other.format) === undefined;
  const rival = other && more.length === 0 && pieces.find(isAtOdds);
  if (rival) {
    const both = `${quoted(text)} on ${place} and ${quoted(rival.text)} on ${rival.place}`;
    return new Error(`The numbers ${both} are in different formats. Write them all in one.`);
  }
  const readings = readingsOf(text).map(({ format, value }) => `“${FORMATS[format]}” to read it as ${value}`);
  const mayBeTwo = /[,\s]/.test(text) ? " If it holds two columns, paste one, or compare them with a tab between." : "";
  const advice =
    readings.length > 0 ? `Choose ${readings.join(", or ")}.${mayBeTwo}` : "Correct it, or paste one column only.";
  return askFormat(`On ${place}, ${quoted(text)} does not fit the number format. ${advice}`, text);
}

/**
 * Remarks on a point or comma that might be either a decimal mark or a mark of thousands. If no cell shows which it is,
 * a format that was not chosen for these data is not trusted to change a number: the user is asked.
 */
function remarksOnMarks(numbers: Piece[], { format, choices }: Paste): string[] {
  const marked = numbers.filter(({ text }) => /[.,．，]/.test(text));
  const isDoubtful = ({ text }: Piece): boolean => /[.,．，]\p{Nd}{3}/u.test(text) && readingsOf(text).length > 1;
  if (marked.length === 0 || !marked.every(isDoubtful)) {
    const thousandsMark = format === "comma" ? "." : ",";
    const grouped = marked.find((piece) => piece.text.includes(thousandsMark) && isDoubtful(piece));
    return said(
      grouped && `On ${grouped.place}, ${quoted(grouped.text)} was read as ${valueIn(grouped.text, format)}.`,
    );
  }

  const changed = marked.find(({ text }) => valueIn(text, format) !== valueIn(text, "plain"));
  if (!changed) {
    return [
      `The point in ${quoted(marked[0].text)} was read as a decimal point. For thousands, choose ${FORMATS.comma}.`,
    ];
  }
  const { place, text } = changed;
  if (choices.format === format) return [`On ${place}, ${quoted(text)} was read as ${valueIn(text, format)}.`];
  const readings = readingsOf(text).map(({ value }) => value);
  const cause = "the number format was not chosen for these data";
  throw askFormat(`On ${place}, ${quoted(text)} could be ${readings.join(" or ")}, and ${cause}.`, text);
}

/** Points out a number that lacks the percent sign of others, since it is read as a hundred times their size. */
function remarksOnPercentages(numbers: Piece[]): string[] {
  const bare = numbers.filter(({ text }) => !/[%％]/.test(text));
  if (bare.length === 0 || bare.length === numbers.length) return [];
  return [`On ${bare[0].place}, ${quoted(bare[0].text)} has no percent sign, so it was not divided by 100.`];
}

function accountOfSkipped(skipped: Piece[]): string[] {
  const texts = skipped.filter(({ text }) => text !== "").map(({ place, text }) => `${place} ${quoted(text)}`);
  const empty = skipped.filter(({ text }) => text === "").map(({ place }) => place);
  return said(
    texts.length > 0 && `Skipped ${counted(texts.length, "cell")} with no number: ${listed(texts)}.`,
    empty.length > 0 && `Skipped ${counted(empty.length, "empty cell")}: ${listed(empty)}.`,
  );
}

/**
 * Reads cells. Those without a number are skipped and accounted for. It throws at a number that breaks the format, since
 * skipping those would drop just the large or the fractional values.
 */
export function readNumbers(pieces: readonly Piece[], paste: Paste): Numbers {
  const numbers: Piece[] = [];
  const skipped: Piece[] = [];
  const remarks = new Set<string>();
  const values = pieces.map((piece) => {
    const cell = readCell(piece.text, paste.format);
    if (cell === "misfit") throw misfit(piece, pieces, paste.format);
    (cell === "text" ? skipped : numbers).push(piece);
    if (numbers.length > MOST_VALUES) throw new Error(`The explorer takes at most ${MOST_VALUES} numbers.`);
    if (cell === "text") return undefined;
    for (const remark of cell.remarks) remarks.add(remark);
    return cell.value;
  });
  return {
    values,
    remarks: [
      ...accountOfSkipped(skipped),
      ...remarks,
      ...remarksOnPercentages(numbers),
      ...remarksOnMarks(numbers, paste),
    ],
  };
}
