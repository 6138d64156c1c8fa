/** Reads a table of counts, and finds its margins. */
import { isArrayLike, mustBe, wrongType } from "@dist/core/internal";
import { readCount } from "../counts/read-counts";
import { refuse } from "../shared/options";

/** A table of counts, as an array of rows. */
export type CountTable = ArrayLike<ArrayLike<number>>;

/** A table that has been checked, with the totals of its rows, of its columns and of all its cells. */
export interface Table {
  readonly cells: readonly (readonly number[])[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly total: number;
}

/** The plain sum of some numbers. For counts it is exact below 2^53. */
export function totalOf(terms: readonly number[]): number {
  return terms.reduce((sum, term) => sum + term, 0);
}

/** Two or more counts, which messages call `name`. */
export function readCounts(owner: string, name: string, counts: unknown): number[] {
  if (!isArrayLike(counts)) throw wrongType(owner, name, "an array of counts", counts);
  if (counts.length < 2) refuse(owner, `${name} must have at least 2 counts, but has ${counts.length}`);
  return Array.from(counts, (count, i) => readCount(owner, `${name}[${i}]`, count));
}

/** The total of some counts, if doubles can hold it exactly. */
export function readTotal(owner: string, counts: readonly number[]): number {
  const total = totalOf(counts);
  if (!Number.isSafeInteger(total)) refuse(owner, mustBe("the total of the counts", "at most 2^53 - 1", total));
  return total;
}

/** A table of at least two rows and two columns. */
export function readTable(owner: string, table: unknown): Table {
  if (!isArrayLike(table)) throw wrongType(owner, "the table", "an array of rows, as in [[a, b], [c, d]]", table);
  if (table.length < 2) refuse(owner, `the table must have at least 2 rows, but has ${table.length}`);
  const cells = Array.from(table, (row, i) => readCounts(owner, `table[${i}]`, row));
  const width = cells[0].length;
  const uneven = cells.findIndex((row) => row.length !== width);
  if (uneven >= 0) refuse(owner, `table[${uneven}] has ${cells[uneven].length} counts, but table[0] has ${width}`);
  const rows = cells.map(totalOf);
  const columns = cells[0].map((_, j) => totalOf(cells.map((row) => row[j])));
  return { cells, rows, columns, total: readTotal(owner, rows) };
}

/** A table for a test of independence, in which every row and every column has an observation. */
export function readContingencyTable(owner: string, table: unknown): Table {
  const read = readTable(owner, table);
  const row = read.rows.indexOf(0);
  if (row >= 0) refuse(owner, `row ${row} of the table is empty: all its counts are 0`);
  const column = read.columns.indexOf(0);
  if (column >= 0) refuse(owner, `column ${column} of the table is empty: all its counts are 0`);
  return read;
}

/** The table with its rows as columns. */
export function transposed({ cells, rows, columns, total }: Table): Table {
  return { cells: columns.map((_, j) => cells.map((row) => row[j])), rows: columns, columns: rows, total };
}

/** The degrees of freedom: the number of cells that can vary while the margins stay. */
export function freeCells({ rows, columns }: Table): number {
  return (rows.length - 1) * (columns.length - 1);
}

/** The smallest count that is expected in a cell if rows and columns are independent. */
export function smallestExpected({ rows, columns, total }: Table): number {
  const smallest = (totals: readonly number[]): number => totals.reduce((a, b) => Math.min(a, b));
  return (smallest(rows) * smallest(columns)) / total;
}
