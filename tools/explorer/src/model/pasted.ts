import { FORMATS, type Format, readCell } from "./cell";

/** The numbers in pasted text. */
export interface Pasted {
  readonly values: number[];
  /** Where each stood, such as "line 3". */
  readonly places: string[];
  /** What was read, what was skipped, and how anything doubtful was understood. */
  readonly account: string[];
}

interface Piece {
  readonly place: string;
  readonly text: string;
}

const MOST_VALUES = 100_000;
const MOST_LISTED = 5;

/** With a decimal comma, this would be a whole number of thousands. */
const THOUSANDS = /(?<![\d.])[1-9]\d{0,2}\.\d{3}(?![\de])/i;

const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const isNumber = (text: string, format: Format): boolean => typeof readCell(text, format) === "object";
const cellsOf = (line: string, separator: RegExp): string[] => line.split(separator).map((cell) => cell.trim());

/** The cells of a text that is one line: a spreadsheet's row, or a list as people and programs write it. */
function rowOf(line: string, format: Format): Piece[] {
  const list = line.trim().replace(/^\[(.*)\]$/, "$1");
  const isOneNumber = isNumber(list, "point") || isNumber(list, "comma");
  const separators = [/[\t;]/, /, +/, / +/, ...(format === "plain" && !isOneNumber ? [/,/] : [])];
  const separator = separators.find((candidate) => candidate.test(list)) ?? separators[0];
  return cellsOf(list, separator).map((text, i) => ({ place: `item ${i + 1}`, text }));
}

/** The cell of each line. Empty columns beside it do no harm, but of two filled ones either might be meant. */
function columnOf(lines: string[], format: Format): Piece[] {
  let column: number | undefined;
  return lines.map((line, i) => {
    const bare = line.trimEnd().replace(/,$/, "");
    const isCsv = format === "plain" && readCell(bare, format) === "text" && !/[\t;]/.test(bare);
    const cells = cellsOf(bare, isCsv ? /,/ : /[\t;]|, /);
    const filled = cells.filter(Boolean);
    const at = cells.findIndex((cell) => readCell(cell, format) !== "text");
    if (at >= 0) column ??= at;
    if (at >= 0 && (filled.length > 1 || at !== column)) {
      throw new Error(`Line ${i + 1}, ${quoted(filled.join(" | "))}, has another column. Paste one column only.`);
    }
    return { place: `line ${i + 1}`, text: filled.join(" ") };
  });
}

function misfit({ place, text }: Piece): Error {
  const readings = (Object.keys(FORMATS) as Format[]).flatMap((other) => {
    const cell = readCell(text, other);
    return typeof cell === "object" ? [`“${FORMATS[other]}” to read it as ${cell.value}`] : [];
  });
  const advice =
    readings.length > 0
      ? `Choose ${readings.join(", or ")}. If it is two columns, paste only one.`
      : "Correct it, or paste one column only.";
  return new Error(`On ${place}, ${quoted(text)} does not fit the number format. ${advice}`);
}

function accountOfSkipped(skipped: Piece[]): string[] {
  const texts = skipped.filter(({ text }) => text !== "");
  const empty = skipped.filter(({ text }) => text === "");
  const listed = (pieces: Piece[], describe: (piece: Piece) => string): string =>
    pieces.slice(0, MOST_LISTED).map(describe).join(", ") +
    (pieces.length > MOST_LISTED ? ` and ${pieces.length - MOST_LISTED} more` : "");
  return [
    texts.length > 0 &&
      `Skipped ${counted(texts.length, "cell")} with no number: ${listed(texts, ({ place, text }) => `${place} ${quoted(text)}`)}.`,
    empty.length > 0 && `Skipped ${counted(empty.length, "empty cell")}: ${listed(empty, ({ place }) => place)}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** A remark if every point in the numbers might as well separate thousands. */
function doubtAboutPoints(texts: string[]): string[] {
  const pointed = texts.filter((text) => text.includes("."));
  if (pointed.length === 0 || !pointed.every((text) => THOUSANDS.test(text))) return [];
  return [`The point in ${quoted(pointed[0])} was read as a decimal point. For thousands, choose ${FORMATS.comma}.`];
}

/**
 * Reads a column or a row of numbers. Cells without a number are skipped and accounted for. It throws at a number that
 * breaks the format, since skipping those would drop just the large or the fractional values.
 */
export function readPasted(text: string, format: Format): Pasted {
  // Invisible characters, such as a byte-order mark, come along with copied text.
  const lines = text
    .replace(/\p{Cf}/gu, "")
    .trimEnd()
    .split(/\r\n?|[\n\u2028]/);
  const filled = lines.filter((line) => line.trim() !== "");
  const pieces = filled.length === 1 ? rowOf(filled[0], format) : columnOf(filled.length > 0 ? lines : [], format);

  const numbers: (Piece & { value: number })[] = [];
  const skipped: Piece[] = [];
  const remarks = new Set<string>();
  for (const piece of pieces) {
    const cell = readCell(piece.text, format);
    if (cell === "misfit") throw misfit(piece);
    if (cell === "text") skipped.push(piece);
    else {
      numbers.push({ ...piece, value: cell.value });
      for (const remark of cell.remarks) remarks.add(remark);
    }
    if (numbers.length > MOST_VALUES) throw new Error(`The explorer fits at most ${MOST_VALUES} numbers.`);
  }
  const doubts = format === "plain" ? doubtAboutPoints(numbers.map((number) => number.text)) : [];
  return {
    values: numbers.map(({ value }) => value),
    places: numbers.map(({ place }) => place),
    account: [`Read ${counted(numbers.length, "number")}.`, ...accountOfSkipped(skipped), ...remarks, ...doubts],
  };
}
