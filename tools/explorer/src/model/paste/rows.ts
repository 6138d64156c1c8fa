/** Splits pasted text into rows of cells, once it has found what parts the columns. */
import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { counted, quoted } from "../words";
import { rowOf, withoutBrackets } from "./list";
import { isNumeric, readingsOf } from "./numbers";
import { linesOf, type Paste, Question } from "./paste";
import { withoutUnit } from "./units";

/** The cells of one row, and where it stood, such as "line 3". */
export interface Row {
  readonly place: string;
  readonly cells: string[];
}

const MOST_CHARACTERS = 5_000_000;

const wordsOf = (line: string): string[] => line.split(/ +/).filter(Boolean);

/** Whether a comma or a space parts columns, if each line could also be one number, as "1,5" and "100 200" can. */
function partsColumns(separator: string, lines: string[], { format, choices }: Paste): boolean {
  const numeric = lines.filter((line) => !/\p{L}{2}/u.test(line) && /\d/.test(line));
  const parted = numeric.find((line) => line.includes(separator));
  if (parted === undefined) return lines.filter((line) => line.includes(separator)).length > lines.length / 2;
  const hasCsvHeader = separator === "," && /\p{L}/u.test(lines[0]) && /\S,\S/.test(lines[0]);
  if (hasCsvHeader || !numeric.every(isNumeric) || choices.hasColumns) return true;
  if (choices.format === format && format !== "plain") return false;
  const readings = readingsOf(parted);
  throw new Question(`${quoted(parted)} could be one number, or a row of several.`, [
    { label: "It is a row", choices: { hasColumns: true } },
    ...readings.map(({ format, value }) => ({ label: `Read it as ${value}`, choices: { format } })),
  ]);
}

/** The character between the columns. A single column gets a tab, which it does not hold. */
function separatorOf(lines: string[], paste: Paste): string {
  const bare = linesOf(lines.join("\n").replace(/"[^"]*"/g, "text")).filter((line) => line.trim() !== "");
  // A title may hold any of these. So a separator must be in a fair share of the lines, or beside numbers in several.
  const isSeparator = (mark: string): boolean => {
    const marked = bare.filter((line) => line.includes(mark));
    return marked.length > bare.length / 4 || marked.filter((line) => line.split(mark).some(isNumeric)).length > 1;
  };
  const plain = ["\t", ";", "|"].find(isSeparator);
  if (plain) return plain;

  const trimmed = bare.map((line) => line.trim());
  const isSpacedRow = (line: string): boolean => /\d +[-+]?\d+,\d|\d,\d+ +[-+]?\d|^\p{L}+ +-?\d+,\d+$/u.test(line);
  const hasCommas = trimmed.some((line) => line.includes(","));
  const isSpaced = trimmed.some(isSpacedRow) && trimmed.every((line) => !/\p{L},|,\p{L}|, |\..*,|,.*\./u.test(line));
  if (hasCommas && !isSpaced) return partsColumns(",", trimmed, paste) ? "," : "\t";
  // A sign or a unit may stand apart from its number, as in "12 %", and is no column.
  const joined = trimmed.map((line) => line.replace(/ +([%\p{Sc}])|(\p{Sc}) +/gu, "$1$2"));
  return partsColumns(" ", joined, paste) ? " " : "\t";
}

/** Rows whose cells are parted by spaces. They cannot show which cell is missing, so none may be. */
function spacedRows(lines: string[]): Row[] {
  const rows = lines.map((line, i) => ({ place: `line ${i + 1}`, cells: wordsOf(line.trim()) }));
  const filled = rows.filter(({ cells }) => cells.length > 0);
  const odd = filled.find(({ cells }) => cells.length !== filled[0].cells.length);
  if (!odd) return rows;
  const [has, first] = [odd, filled[0]].map(({ cells }) => counted(cells.length, "cell"));
  const advice = "Spaces do not show which column a cell is in, so part the columns with tabs, commas or semicolons.";
  throw new Error(`There is a row of ${has} on ${odd.place}, but of ${first} on ${filled[0].place}. ${advice}`);
}

function delimitedRows(lines: string[], delimiter: string): Row[] {
  try {
    const options = { delimiter, record_delimiter: "\n", relax_column_count: true, relax_quotes: true, ltrim: true };
    let next = 1;
    return parse(lines.join("\n"), options).map((cells) => {
      const place = `line ${next}`;
      next += cells.join("").split("\n").length;
      return { place, cells: cells.map((cell) => cell.replace(/\s+/g, " ").trim()) };
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Error('A quotation mark (") opens a cell, and none closes it.');
  }
}

function rowsIn(lines: string[], paste: Paste): Row[] {
  const filled = lines.filter((line) => line.trim() !== "");
  if (filled.length === 1) return rowOf(filled[0], paste.format).map(({ place, text }) => ({ place, cells: [text] }));
  const separator = separatorOf(lines, paste);
  return separator === " " ? spacedRows(lines) : delimitedRows(lines, separator);
}

/** The rows of a table, with a remark on any unit that was taken off. One line of numbers is read as a column. */
export function rowsOf(paste: Paste): { rows: Row[]; remarks: string[] } {
  if (paste.text.length > MOST_CHARACTERS) throw new Error(`The explorer takes at most ${MOST_CHARACTERS} characters.`);
  const { lines, remarks } = withoutUnit(linesOf(withoutBrackets(paste.text)));
  return { rows: rowsIn(lines, paste), remarks };
}
