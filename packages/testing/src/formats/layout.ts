import { CsvError, quoteCell } from "./csv-error";
import { restoreName } from "./header";
import { showsRowLabels } from "./labels";
import type { ReadCsvOptions } from "./read-options";
import { type CsvRecord, filledWidth, isBlank } from "./records";
import { isNumeric } from "./spelling";

/** The parts of a file, as its first records show them. */
export interface Layout {
  readonly title: string | undefined;
  /** The names of the columns of data. */
  readonly header: string[] | undefined;
  /** Whether each row starts with a label, before its data. */
  readonly hasRowLabels: boolean;
  /** The number of columns of data. */
  readonly width: number;
  /** What sets that number, in the words of a message. */
  readonly model: string;
}

/** Whether a cell could be a number with a slip in it, or what a program wrote for one, which must not pass for a name. */
const resemblesNumber = (cell: string): boolean =>
  /^\s*(([+\-−]?[.,]?\d\S*|Err:\d+|None|NULL|TRUE|FALSE|True|False)\s*$|#[\p{Lu}#¡¿])/u.test(cell);

/** Whether a column holds remarks: some text, and nothing that is or resembles a number. */
export const isRemarks = (body: CsvRecord[], column: number): boolean =>
  body.every(({ cells }) => !isNumeric(cells[column]) && !resemblesNumber(cells[column])) &&
  body.some(({ cells }) => !isBlank(cells[column]));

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

/** Whether a line is one piece of text. Among its blank cells, only `""` is a name: R's for a column without one. */
const isTitle = (record: CsvRecord): boolean => filledWidth(record) === 1 && !record.text.endsWith('""');

/** Tells the title, the header, the labels and the rows apart. */
export function findLayout(
  records: CsvRecord[],
  separator: string,
  { header: hasHeader, rowLabels }: ReadCsvOptions,
): { layout: Layout; body: CsvRecord[] } {
  const start = hasHeader === false ? 0 : Math.max(findBody(records), hasHeader ? 1 : 0);
  const above = records.slice(0, start);
  if (start > 1 && isUnits(above[start - 1]) && filledWidth(above[start - 2]) > 1) above.pop();
  const body = records.slice(start);
  if (body.length === 0 && above.length > 1) throw new CsvError(above[1].line, "there is text, but no row of numbers");

  const widest = body.reduce((width, record) => Math.max(width, filledWidth(record)), 0);
  const looksLabelled = showsRowLabels(above.at(-1), body, separator);
  const hasRowLabels = body.length > 0 && (rowLabels ?? looksLabelled);
  const namesNeeded = widest - (looksLabelled || hasRowLabels ? 1 : 0);
  const endsInTitle = above.length > 0 && !hasHeader && isTitle(above[above.length - 1]) && namesNeeded > 1;
  const names = endsInTitle ? undefined : above.pop();

  let header = names?.cells.slice(0, Math.max(filledWidth(names), Math.min(names.cells.length, widest)));
  // R gives the column of labels no name at all, unless it writes for a spreadsheet.
  const mayLackName = looksLabelled || rowLabels !== undefined;
  if (header?.length === widest - 1 && mayLackName && !isBlank(header[0])) header = ["", ...header];
  if (hasRowLabels) header = header?.slice(1);

  const title = above.map(({ cells }) => cells.filter((cell) => !isBlank(cell)).join(" ")).join("\n") || undefined;
  // Without a header, a blank cell at the end of the first row is a gap if another row fills that column.
  const firstWidth = body.length > 0 ? Math.min(body[0].cells.length, widest) : 0;
  const width = header?.length ?? firstWidth - (hasRowLabels ? 1 : 0);
  const model = header ? "the header" : `line ${body[0]?.line}`;
  return { layout: { title, header: header?.map(restoreName), hasRowLabels, width, model }, body };
}

/** Refuses a record that has too few cells or too many. */
export function checkWidth(record: CsvRecord, { header, hasRowLabels, width, model }: Layout): void {
  const labels = hasRowLabels ? 1 : 0;
  if (record.cells.length === width + labels) return;
  const count = filledWidth(record) - labels;
  if (record.cells.length > width + labels && count <= width) return;
  const found = count + labels === 1 ? `there is only ${quoteCell(record.cells[0])}` : `there are ${count} cells`;
  const cause = `${found}, but ${model} has ${width} cells`;
  if (!header || hasRowLabels || count !== width + 1) throw new CsvError(record.line, cause);
  throw new CsvError(record.line, `${cause}; if each row starts with a label, say so`, "rowLabels");
}
