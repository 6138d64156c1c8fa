/** Finds the header, the columns and the rows of data in a pasted table. */
import { counted, listed, quoted, said } from "../words";
import { hasNumericHeader, hasSubheading } from "./header";
import { isNumeric } from "./numbers";
import { type Choices, type Paste, Question } from "./paste";
import { type Row, rowsOf } from "./rows";
import { summariesIn } from "./totals";

/** A column that holds anything. */
export interface TableColumn {
  /** Its place in each row, from 0. */
  readonly index: number;
  /** Its cell in the header, which may be empty. */
  readonly heading: string;
  /** Its cell in each row of data. */
  readonly cells: string[];
  readonly hasNumbers: boolean;
}

/** A table without its header, titles and totals. */
export interface Table {
  readonly columns: TableColumn[];
  /** Where each row of data stood. */
  readonly places: string[];
  readonly remarks: string[];
}

const MOST_COLUMNS = 100;

/** How spreadsheets and programs write that a value is missing. */
const MISSING = /^(|n\/?a|nan|null|nil|none|missing|#.*[!?a]|[-–—.?]+)$/i;

const isName = (text = ""): boolean => !MISSING.test(text) && !isNumeric(text);
/** Whether a cell is a bound such as "<0.5". It is no number, but among numbers it is no name either. */
const isBound = (text = ""): boolean => /^[<>≤≥]/.test(text) && isNumeric(text.replace(/^[<>≤≥]=?/, ""));

const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;
const widthOf = ({ cells }: Row): number => cells.reduce((width, cell, i) => (cell ? i + 1 : width), 0);
const cellsAt = (rows: Row[], index: number): string[] => rows.map(({ cells }) => cells[index] ?? "");

function holdsNumbers(cells: string[]): boolean {
  const numbers = cells.filter(isNumeric).length;
  return numbers > 0 && numbers >= cells.filter((cell) => isName(cell) && !isBound(cell)).length;
}

/** The header, if there is one. `above` has the rows before the first that holds a number, and `body` has the rest. */
function headerOf(above: Row[], body: Row[], indices: number[], choices: Choices, remarks: string[]): Row | undefined {
  if (choices.header === "values") return undefined;
  const numeric = indices.filter((index) => holdsNumbers(cellsAt(body.length > 1 ? body.slice(1) : body, index)));
  const namesNumbers = ({ cells }: Row): boolean => numeric.some((index) => isName(cells[index]));
  // Of a title, a header and a row of units, the header is the first of the fullest.
  const [fullest] = above.filter(namesNumbers).sort((a, b) => filledIn(b) - filledIn(a));
  const columns = numeric.map((index) => cellsAt(body, index));
  if (fullest && (filledIn(fullest) > 1 || filledIn(body[0]) === 1)) {
    return hasSubheading(columns, choices) ? body[0] : fullest;
  }
  if (namesNumbers({ ...body[0], cells: body[0].cells.map((cell) => (isBound(cell) ? "" : cell)) })) return body[0];
  if (hasNumericHeader(columns, choices, remarks)) return body[0];
  return fullest ?? above.find((row) => filledIn(row) > 1);
}

/** Refuses a row that is longer than the header, since a comma inside a number has probably split it. */
function checkWidths(header: Row, body: Row[]): void {
  const long =
    filledIn(header) > 1 && body.find((row) => widthOf(row) > header.cells.length && row.cells.some(isNumeric));
  if (!long) return;
  const sizes = `${counted(widthOf(long), "cell")} on ${long.place}, but ${header.cells.length} in the header`;
  throw new Error(`There are ${sizes}. Name every column, and if numbers hold commas, use tabs or semicolons.`);
}

/** Whether the groups are rows. The user is asked if each row is a different name and more numbers than there are rows. */
function hasGroupsInRows(rows: Row[], { isTransposed }: Choices): boolean {
  const isNamedList = ({ cells: [name, ...rest] }: Row): boolean =>
    isName(name) && rest.some(isNumeric) && !rest.some((cell) => isName(cell));
  const isWide = rows.length > 1 && rows.some((row) => filledIn(row) - 1 > rows.length);
  if (!isWide || !rows.every(isNamedList) || new Set(cellsAt(rows, 0)).size < rows.length) return false;
  if (isTransposed !== undefined) return isTransposed;
  throw new Question("Each row begins with a name. Are the groups the rows, or the columns?", [
    { label: "The rows", choices: { isTransposed: true } },
    { label: "The columns", choices: { isTransposed: false } },
  ]);
}

function transposed(rows: Row[]): Row[] {
  const length = Math.max(...rows.map(widthOf));
  return Array.from({ length }, (_, index) => ({ place: `column ${index + 1}`, cells: cellsAt(rows, index) }));
}

/** Reads a table. It throws a `Question` where that can be done in several ways. */
export function readTable(paste: Paste): Table {
  const { rows: all, remarks } = rowsOf(paste);
  const filled = all.filter((row) => filledIn(row) > 0);
  const rows = hasGroupsInRows(filled, paste.choices) ? transposed(filled) : filled;
  const start = rows.findIndex(({ cells }) => cells.some(isNumeric));
  if (start < 0) throw new Error("There is no number in this text. Paste a column of numbers for each group.");
  const [above, below] = [rows.slice(0, start), rows.slice(start)];
  const width = below.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  if (width > MOST_COLUMNS) throw new Error(`The explorer takes at most ${MOST_COLUMNS} columns.`);
  const indices = Array.from({ length: width }, (_, index) => index);

  const header = headerOf(above, below, indices, paste.choices, remarks);
  const summaries = summariesIn(below.filter((row) => row !== header));
  const body = below.filter((row) => row !== header && !summaries.has(row));
  if (header) checkWidths(header, body);
  const skipped = [...above.filter((row) => row !== header), ...summaries].map(
    ({ place, cells }) => `${place} ${quoted(cells.filter(Boolean).join(" "))}`,
  );
  const columns = Array.from(
    { length: Math.max(width, header ? Math.min(widthOf(header), MOST_COLUMNS) : 0) },
    (_, index) => {
      const cells = cellsAt(body, index);
      return { index, heading: header?.cells[index] ?? "", cells, hasNumbers: holdsNumbers(cells) };
    },
  );
  return {
    columns: columns.filter(({ heading, cells }) => heading !== "" || cells.some(Boolean)),
    places: body.map(({ place }) => place),
    remarks: said(
      header ? `Took ${header.place} as the heading.` : "Found no heading.",
      skipped.length > 0 && `Skipped ${counted(skipped.length, "row")} of titles or totals: ${listed(skipped)}.`,
      ...remarks,
    ),
  };
}
