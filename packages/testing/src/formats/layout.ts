import { CsvError, quoteCell } from "./csv-error";
import { restoreName } from "./header";
import type { CsvRecord } from "./records";
import { isNumeric } from "./spelling";

/** The parts of a file. Every record of the body has the same number of cells. */
export interface Layout {
  readonly title: string | undefined;
  readonly header: string[] | undefined;
  readonly body: CsvRecord[];
}

const isBlank = (cell: string | undefined): boolean => (cell ?? "").trim() === "";

/** The number of cells up to the last that holds something. */
function filledWidth({ cells }: CsvRecord): number {
  let width = cells.length;
  while (width > 0 && isBlank(cells[width - 1])) width--;
  return width;
}

/** Whether a cell could be a number with a slip in it, or what a program wrote for one, which must not pass for a name. */
const resemblesNumber = (cell: string): boolean =>
  /^\s*(([+\-−]?[.,]?\d\S*|Err:\d+|None|NULL|TRUE|FALSE|True|False)\s*$|#[\p{Lu}#¡¿])/u.test(cell);

/** Whether a line holds the units of the columns, such as [s], or - for none. */
const isUnits = ({ cells }: CsvRecord): boolean => cells.every((cell) => /^\s*(-*|\[.*\]|\(.*\))\s*$/.test(cell));

/** A header holds names only. A title is any text that starts with a word and is followed by a header. */
function findBody(records: CsvRecord[]): number {
  const isNames = ({ cells }: CsvRecord): boolean =>
    !cells.some((cell) => isNumeric(cell) || /^[\s+-]*\d[\d.,e+\s-]*$/i.test(cell)) &&
    !cells.every((cell) => isBlank(cell) || resemblesNumber(cell));
  const startsWithWord = ({ cells }: CsvRecord): boolean =>
    !isBlank(cells[0]) && !isNumeric(cells[0]) && !resemblesNumber(cells[0]);
  let start = 0;
  for (let i = 0; i < records.length && (isNames(records[i]) || startsWithWord(records[i])); i++) {
    if (isNames(records[i])) start = i + 1;
  }
  return start;
}

/** R and pandas write the labels of the rows first, in a column that has an empty name or none. */
function hasRowLabels(names: CsvRecord, body: CsvRecord[], separator: string): boolean {
  if (body.length === 0 || filledWidth(body[0]) < 2) return false;
  if (isBlank(names.cells[0])) return body.every(({ cells: [label] }) => /^\d+$/.test(label) || !isNumeric(label));
  if (filledWidth(names) !== filledWidth(body[0]) - 1) return false;
  // Without quotes only their count shows them, and only tabs show that the line above is no title.
  const counted = separator === "\t" && filledWidth(names) > 1 && body.every(({ cells }, i) => cells[0] === `${i + 1}`);
  return counted || body.every(({ labelled }) => labelled);
}

/** Tells the title, the header and the rows apart. `hasHeader` overrides the guess about the first line. */
export function findLayout(records: CsvRecord[], separator: string, hasHeader: boolean | undefined): Layout {
  const start = hasHeader === false ? 0 : Math.max(findBody(records), hasHeader ? 1 : 0);
  const above = records.slice(0, start);
  if (start > 1 && isUnits(above[start - 1]) && filledWidth(above[start - 2]) > 1) above.pop();
  let body = records.slice(start);
  let names = above.at(-1);
  if (body.length === 0 && above.length > 1) throw new CsvError(above[1].line, "there is text, but no row of numbers");

  const widest = body.reduce((width, record) => Math.max(width, filledWidth(record)), 0);
  const labelled = names !== undefined && hasRowLabels(names, body, separator);
  if (names && !hasHeader && filledWidth(names) === 1 && widest > 1 && !labelled) names = undefined;
  if (names) above.pop();

  let header = names?.cells.slice(0, Math.max(filledWidth(names), Math.min(names.cells.length, widest)));
  if (header && labelled) {
    if (isBlank(header[0])) header = header.slice(1);
    body = body.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
  }

  const width = header?.length ?? (body.length > 0 ? filledWidth(body[0]) : 0);
  for (const record of body) {
    if (record.cells.length >= width && filledWidth(record) <= width) continue;
    const other = header ? "the header" : `line ${body[0].line}`;
    const count = filledWidth(record);
    const found = count === 1 ? `there is only ${quoteCell(record.cells[0])}` : `there are ${count} cells`;
    throw new CsvError(record.line, `${found}, but ${other} has ${width} cells`);
  }
  return {
    title: above.map(({ cells }) => cells.filter((cell) => !isBlank(cell)).join(" ")).join("\n") || undefined,
    header: header?.map(restoreName),
    body: body.map(({ cells, line }) => ({ cells: cells.slice(0, width), line })),
  };
}
