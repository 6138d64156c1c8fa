import { CsvError } from "./csv-error";
import { isComment, RecordSplitter } from "./records";
import { isNumeric } from "./spelling";

/** Of those that make equal sense, the first wins. */
const SEPARATORS = ["\t", ";", "|", ",", " "];

/** How many lines are looked at to find the separator. */
const SAMPLE_LINES = 200;

/** The share of cells that are numbers when the sample is split in this way; 0 if that splits no row of numbers. */
function plausibility(sample: string[], separator: string): number {
  let rows: string[][];
  try {
    rows = new RecordSplitter(separator).push(sample).map(({ cells }) => cells);
  } catch (error) {
    if (error instanceof CsvError) return 0;
    throw error;
  }
  const numeric = rows.filter((cells) => cells.length > 1 && cells.some(isNumeric));
  const shares = numeric.map((cells) => cells.filter(isNumeric).length / cells.filter((cell) => cell.trim()).length);
  // A title such as "Table 3" must not outvote a table of one column.
  const single = rows.filter((cells) => cells.length === 1 && isNumeric(cells[0]));
  return single.length >= numeric.length ? 0 : shares.reduce((sum, share) => sum + share, 0);
}

/** The separator under which the first lines read best as numbers. */
export function detectSeparator(lines: readonly string[]): string {
  // A comment with a quote in it may be the end of a quoted cell.
  const sample = lines.filter((line) => line !== "" && (!isComment(line) || line.includes('"'))).slice(0, SAMPLE_LINES);
  const text = sample.join("\n");
  const scores = SEPARATORS.map((separator) => (text.includes(separator) ? plausibility(sample, separator) : 0));
  const best = Math.max(...scores);
  if (best > 0) return SEPARATORS[scores.indexOf(best)];
  const unquoted = text.replace(/"[^"]*"/g, "");
  return ["\t", ";", "|"].find((separator) => unquoted.includes(separator)) ?? ",";
}
