/** Finds the totals and averages that a spreadsheet has below its data. */
import type { Row } from "./rows";

/** The labels of rows that sum up the others, in English, German, French, Spanish, Italian, Japanese and Chinese. */
const SUMMARY_WORDS = [
  "(grand |sub)?totals?|sum|mean|average|avg|median|sd|st\\.? ?dev\\.?|std|count|sem|variance|minimum|maximum",
  "standard (deviation|error)|summe|gesamt|mittelwert|somme|moyenne|suma|promedio|totale|somma|合計|合计|平均",
];

const SUMMARY = new RegExp(`^(${SUMMARY_WORDS.join("|")})\\s*:?$`, "i");

/** Either of these may be a person's name, so they mark summaries only together. */
const EXTREME = /^(min|max)\.?:?$/i;

/** The rows that sum up others, each marked by a word that is in no other row, as a group's label would be. */
export function summariesIn(body: Row[]): Set<Row> {
  const markedBy = (pattern: RegExp): { row: Row; word: string }[] =>
    body.flatMap((row) => row.cells.filter((cell) => pattern.test(cell)).map((word) => ({ row, word })));
  const extremes = markedBy(EXTREME);
  const marked = [...markedBy(SUMMARY), ...(extremes.length === 2 ? extremes : [])];
  const counts = new Map<string, number>();
  for (const { word } of marked) counts.set(word, (counts.get(word) ?? 0) + 1);
  return new Set(marked.filter(({ word }) => counts.get(word) === 1).map(({ row }) => row));
}

/** Whether the last value is the sum of at least three before it, and larger than each, as a total with no label is. */
export function endsInTotal(values: readonly number[]): boolean {
  const [others, last] = [values.slice(0, -1), values[values.length - 1]];
  const sum = others.reduce((total, value) => total + value, 0);
  const isLargest = others.every((value) => Math.abs(value) < Math.abs(last));
  return others.length >= 3 && isLargest && Math.abs(sum - last) <= 1e-9 * Math.abs(last);
}
