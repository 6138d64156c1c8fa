import { type BigFloat, isBigFloat, type Real } from "../precision/big-float";
import {
  checkDigits,
  checkDigitsHeld,
  DEFAULT_DIGITS,
  DOUBLE_DIGITS,
  digitsIn,
  formatDecimal,
  isDecimal,
} from "../precision/decimal";

/** Rows to write: a `TestData`, what `readCsv` gave, or any iterable of rows, which is read once and lazily. */
export type Table = Iterable<readonly Real[]> & {
  readonly header?: readonly string[];
  readonly decimals?: readonly (readonly string[])[];
};

/** How numbers are written. */
export interface DigitOptions {
  /**
   * Significant digits, 40 by default. A double always gets enough to be read back, and a float32 is exact. Asking for
   * more than a `BigFloat` holds is a `RangeError`.
   */
  readonly digits?: number;
  /** Writes doubles as JavaScript does, `0.1`, and not by their binary value, `0.10000000000000000555…`. */
  readonly shortest?: boolean;
}

/** The exact decimal of a float32, from x · 10^149 = (x · 2^149) · 5^149, in which x · 2^149 is whole. */
function exactFloat32(x: number): string {
  const digits = String(BigInt(Math.abs(x) * 2 ** 149) * 5n ** 149n);
  return formatDecimal({ negative: x < 0, digits, power: digits.length - 150 });
}

function formatDouble(x: number, digits: number, shortest: boolean): string {
  if (Object.is(x, -0)) return "-0";
  if (shortest || Number.isSafeInteger(x) || !Number.isFinite(x)) return String(x);
  if (Math.fround(x) === x) return exactFloat32(x);
  const [significand, power] = Math.abs(x)
    .toExponential(Math.min(Math.max(digits, DOUBLE_DIGITS), 101) - 1)
    .split("e");
  return formatDecimal({ negative: x < 0, digits: significand.replace(".", ""), power: Number(power) });
}

/** A number of 53 bits stands for a double, and is written by its binary value as one is. Any other was rounded. */
function formatBigFloat(x: BigFloat, digits: number | undefined): string {
  const text = x.toString(digits);
  const held = digitsIn(x.bits);
  if (x.bits === 53 || (digits ?? DEFAULT_DIGITS) <= held || text === x.toString(held)) return text;
  if (digits !== undefined) checkDigitsHeld(digits, x.bits);
  return x.toString(held);
}

/** The rows of a table as decimals. Cells that are decimals already are kept as they are. */
export function decimalRows(table: Table, options: DigitOptions): Generator<string[]> {
  const { digits, shortest = false } = options;
  // Checked before the first row is asked for, by when a file may already have been truncated.
  if (digits !== undefined) checkDigits(digits);
  return formatRows(table, digits, shortest);
}

function* formatRows(table: Table, digits: number | undefined, shortest: boolean): Generator<string[]> {
  let count = 0;
  let width: number | undefined;
  const format = (cell: Real): string => {
    if (typeof cell === "number") return formatDouble(cell, digits ?? DEFAULT_DIGITS, shortest);
    if (isBigFloat(cell)) return formatBigFloat(cell, digits);
    if (typeof cell === "bigint" || (typeof cell === "string" && isDecimal(cell))) return String(cell);
    throw new TypeError(`Row ${count} holds ${JSON.stringify(cell)}, which is not a number`);
  };
  for (const row of table.decimals ?? table) {
    width ??= row.length;
    if (row.length !== width) throw new RangeError(`Row ${count} has ${row.length} columns, but row 0 has ${width}`);
    yield Array.from<Real, string>(row, format);
    count++;
  }
}
