import { carry, elementaryTables } from "@dist/special-functions/internal";
import { log, logGamma1p } from "@dist/special-functions/kernels";

/** log n! is kept for n below this. Its error there is under 2^-56, which e to its power does not notice. */
export const TABLE_SIZE = 32768;

/** Adding and subtracting 1.5 2^24 rounds to a multiple of 2^-28. */
const ROUNDER = 25165824;

/** For each n, log n! to a multiple of 2^-28, so that sums of them are exact, and then the rest. Filled on demand. */
let table: Float64Array | undefined;

function fill(n: number): Float64Array {
  table ??= new Float64Array(2 * TABLE_SIZE);
  const value = logGamma1p(n);
  table[2 * n] = value + ROUNDER - ROUNDER;
  table[2 * n + 1] = value - table[2 * n] + carry.low;
  return table;
}

function tableWith(n: number): Float64Array {
  return table !== undefined && (table[n << 1] !== 0 || n < 2) ? table : fill(n);
}

/** log n!, for whole n below `TABLE_SIZE`. It is wide, with a low word under 2e-9. */
export function tabledLogFactorial(n: number): number {
  const entries = tableWith(n);
  carry.low = entries[(n << 1) + 1];
  return entries[n << 1];
}

/** log C(i + j, i), in the same form, for i + j below `TABLE_SIZE`. High words of these add without rounding. */
export function tabledLogChoose(i: number, j: number): number {
  tableWith(i);
  tableWith(j);
  const entries = tableWith(i + j);
  carry.low = entries[((i + j) << 1) + 1] - (entries[(i << 1) + 1] + entries[(j << 1) + 1]);
  return entries[(i + j) << 1] - entries[i << 1] - entries[j << 1];
}

/** log xⁿ, in the same form but with a low word under 1e-4, for a wide x > 0 and whole n below `TABLE_SIZE`. */
export function logPower(x: number, xLow: number, n: number): number {
  const logX = log(x);
  const head = logX + ROUNDER - ROUNDER;
  carry.low = n * (logX - head + (carry.low + xLow / x));
  return n * head;
}

/** The tables that the compiled masses index. Larger counts than these would take milliseconds more to fill in. */
export function massTables(): Float64Array[] {
  const counts = 4096;
  for (let n = 0; n < counts; n++) tableWith(n);
  return [...elementaryTables(), tableWith(0).subarray(0, 2 * counts)];
}
