import { type CsvRecord, filledWidth, isBlank } from "./records";
import { isNumeric } from "./spelling";

const startsQuoted = ({ text }: CsvRecord): boolean => text.trimStart().startsWith('"');

/** Whether the first cell is in quotes though it needs none, while a later one is not, as R writes a row's label. */
function isSetApart(record: CsvRecord, separator: string): boolean {
  const [label] = record.cells;
  if (!startsQuoted(record) || (label.includes(separator) && isNumeric(label))) return false;
  return /[\p{L}\p{N}]/u.test(record.text.replace(/"[^"]*"/g, ""));
}

/** Whether these could be R's names of rows: distinct, and each text, a row's number, or "3.1" for a repeat of "3". */
function areRowNames(labels: string[]): boolean {
  const known = new Set(labels);
  const isName = (label: string): boolean =>
    !isNumeric(label) || /^[1-9]\d*$/.test(label) || known.has(/^([1-9]\d*)\.[1-9]\d*$/.exec(label)?.[1] ?? "");
  return known.size === labels.length && labels.every(isName);
}

const countFrom = (first: number, labels: string[]): boolean => labels.every((label, i) => label === `${first + i}`);

/**
 * Whether a file shows that its first column holds the labels of the rows, as R and pandas write them. A column that
 * merely lacks a name is data. `names` is the line of text just above the rows, if there is one.
 */
export function showsRowLabels(names: CsvRecord | undefined, body: CsvRecord[], separator: string): boolean {
  if (!body.some((record) => filledWidth(record) > 1)) return false;
  const labels = body.map(({ cells }) => cells[0]);
  const areQuoted = (): boolean => body.every((record) => isSetApart(record, separator));
  const areText = (): boolean => labels.every((label) => !isBlank(label) && !isNumeric(label));
  if (!names) return areQuoted() && areRowNames(labels);

  // Where R quotes the header, it quotes the labels too.
  const quotesAgree = !startsQuoted(names) || body.every(startsQuoted);
  if (isBlank(names.cells[0])) {
    return areQuoted() || areText() || (quotesAgree && (countFrom(0, labels) || countFrom(1, labels)));
  }

  const width = filledWidth(body[0]);
  const isOneShort = filledWidth(names) === width - 1 && !names.text.endsWith('""');
  if (!isOneShort) return filledWidth(names) === 1 && names.cells.length < width && areQuoted() && areRowNames(labels);
  if (areQuoted()) return true;
  // A single name is more likely a title, and a surplus of whole numbers among commas may come from decimal commas.
  if (width === 2 || (separator === "," && body.every(({ text }) => /^[\d,-]+$/.test(text)))) return false;
  // With spaces this is how R prints a table, or any selection of its rows.
  return areText() || (quotesAgree && (countFrom(1, labels) || (separator === " " && areRowNames(labels))));
}
