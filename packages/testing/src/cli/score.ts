import { type Cell, isCell } from "../data/row";
import type { CsvRow } from "../formats/table-reader";
import { errorAgainst, MIN_NORMAL } from "../measure/error";
import { GROSS_ERROR } from "../measure/test-against";
import { TestResult } from "../measure/test-result";
import { excessOver, parseWritten } from "../measure/written";
import { isBigFloat } from "../precision/big-float";
import { DOUBLE_DIGITS } from "../precision/decimal";

/** One result against one cell. */
export interface Case {
  readonly row: CsvRow;
  readonly inputs: number[];
  /** Which of the function's results this is. */
  readonly index: number;
  readonly actual: Cell;
  /** The column of the expected value. */
  readonly column: number;
  /** The relative error. */
  readonly error: number;
}

/** How finely a column is written. Writers drop trailing zeros, so its longest cell tells. */
export interface Resolution {
  /** The most significant digits in a cell. */
  digits: number;
  /** The lowest power of ten that a digit stands for. */
  place: number;
}

/** The least precision in which a high-precision result meets its cell. */
const EXPECTED_BITS = 120;

const MOST_LISTED = 10;

/** Whether a double has all its 53 bits. */
export const isNormal = (x: number): boolean => Math.abs(x) >= MIN_NORMAL && Math.abs(x) < Infinity;

/** The errors of a function over a table, in memory that does not grow with the rows. */
export class Score {
  /** The number of results that are NaN, as the table says they should be. */
  agreedNaN = 0;
  /** The number of gross errors, and the first few. */
  readonly gross = { count: 0, first: [] as Case[] };
  /** By the index of each expected column. */
  readonly resolutions: Resolution[] = [];
  private pending: Case[] = [];
  private statistics: TestResult<Case> | undefined;

  /** Judges the result with this index against a row's cell. */
  add(row: CsvRow, inputs: number[], index: number, actual: unknown, column: number): Case {
    if (!isCell(actual)) {
      const found = `${String(actual)} (${typeof actual})`;
      throw new TypeError(`Line ${row.line}, at (${inputs.join(", ")}): the result is ${found}, which is no number`);
    }
    const error = this.measure(actual, row, column);
    const judged: Case = { row, inputs, index, actual, column, error };
    if (error === 0 && Number.isNaN(row.values[column])) this.agreedNaN++;
    if (error >= GROSS_ERROR && this.gross.count++ < MOST_LISTED) this.gross.first.push(judged);
    this.pending.push(judged);
    return judged;
  }

  /** The statistics of at least one case. The cases since the last call are folded in, and let go. */
  settle(): TestResult<Case> {
    const cases = this.pending.splice(0);
    if (this.statistics && cases.length === 0) return this.statistics;
    const added = TestResult.of(
      cases,
      cases.map(({ error }) => error),
    );
    this.statistics = this.statistics?.merge(added) ?? added;
    return this.statistics;
  }

  private measure(actual: Cell, row: CsvRow, column: number): number {
    const [decimal, expected] = [row.decimals[column], row.values[column]];
    if (decimal === "NaN" || decimal.endsWith("Infinity")) return errorAgainst(actual, expected);
    const written = parseWritten(decimal);
    this.resolutions[column] ??= { digits: 0, place: Infinity };
    const resolution = this.resolutions[column];
    resolution.digits = Math.max(resolution.digits, written.digits.length);
    resolution.place = Math.min(resolution.place, written.place);

    // A decimal of up to 17 digits is taken to name a double, as R and Python mean it.
    const isLong = written.digits.length > DOUBLE_DIGITS;
    if (isBigFloat(actual)) {
      const isDouble = isNormal(expected) ? !isLong : written.digits === "" || actual.bits === 53;
      const wide = actual.withBits(Math.max(actual.bits, EXPECTED_BITS));
      return errorAgainst(actual, isDouble ? expected : wide.like(decimal));
    }
    const rounded = errorAgainst(actual, expected);
    if (!isLong || !isNormal(expected) || rounded >= GROSS_ERROR) return rounded;
    return Math.abs((actual - expected) / expected - excessOver(expected, written)) / Math.min(1, actual / expected);
  }
}
