import { type CsvRecord, isBlank } from "./records";
import { isNumeric } from "./spelling";

const TOTAL = /^((grand|sub)[ -]?)?totals?:?$/i;

/** These may label a summary of the rows above, but as well a case of a test. */
const STATISTIC = /^(sum|mean|average|avg|median|min|max|count):?$/i;

/** A table with more such labels than this uses them for its cases. */
const MAX_DOUBTFUL = 1000;

/** The rows in which a spreadsheet sums up the others, as their first cell shows. */
export class SummaryRows {
  /** The lines of the totals, which were left out. */
  readonly totals: number[] = [];
  /** The labels of the rows that were kept though they may be summaries, by line. */
  readonly doubtful = new Map<number, string>();

  /** The records without the totals. A line with no number in it stays, since it may be a title or a header. */
  withoutTotals(records: CsvRecord[]): CsvRecord[] {
    return records.filter(({ cells, line }) => {
      const label = cells.find((cell) => !isBlank(cell))?.trim() ?? "";
      if (STATISTIC.test(label) && this.doubtful.size < MAX_DOUBTFUL) this.doubtful.set(line, label);
      const isTotal = TOTAL.test(label) && cells.some((cell) => isNumeric(cell));
      if (isTotal) this.totals.push(line);
      return !isTotal;
    });
  }
}
