/**
 * The tables of `exp` and `log`. Each is filled on first use, in fixed point with BigInt.
 * Shipped as digits they would add 3 kB to every bundle.
 */
import { nearestDouble } from "./big-integers";

/** 1 in fixed point, and the same as a double. */
const ONE = 0x1000000000000000000000000n;
const TWO_TO_96 = 7.922816251426434e28;

/** 2^k at index k + 1023. Assembling it from two words on each call would stall the load that follows. */
export const POWERS_OF_TWO: Float64Array = /* @__PURE__ */ new Float64Array(2048);

/** 2^(j/128) for j below 128, as pairs of a high and a low word. */
export const ROOTS_OF_TWO: Float64Array = /* @__PURE__ */ new Float64Array(256);

/** For c near 1 + j/128, in threes: 2^-20 / c, which has ten bits; log c as a multiple of 2^-32; and the rest of it. */
export const LOG_CELLS: Float64Array = /* @__PURE__ */ new Float64Array(387);

/** log(a / b) in fixed point, by the series of 2 atanh, for a ratio from 1 to 2. */
function logOfRatio(a: bigint, b: bigint): bigint {
  let sum = 0n;
  for (let n = 1n, term = (2n * ONE * (a - b)) / (a + b); term > 0n; n += 2n) {
    sum += term / n;
    term = (term * (a - b) * (a - b)) / ((a + b) * (a + b));
  }
  return sum;
}

/** Writes a fixed-point value as a high word without its last `cut` bits, and a low word. */
function write(table: Float64Array, at: number, value: bigint, cut: bigint): void {
  const high = (value >> cut) << cut;
  table[at] = nearestDouble(high) / TWO_TO_96;
  table[at + 1] = nearestDouble(value - high) / TWO_TO_96;
}

/** Fills `POWERS_OF_TWO` and `ROOTS_OF_TWO`. */
export function fillExpTables(): void {
  for (let k = 0, power = 1; k < 1024; k++, power *= 2) {
    POWERS_OF_TWO[1023 + k] = power;
    POWERS_OF_TWO[1023 - k] = 1 / power;
  }
  const step = logOfRatio(2n, 1n) / 128n;
  let root = ONE;
  for (let n = 12n; n > 0n; n--) root = ONE + (root * step) / (n * ONE);
  for (let j = 0, power = ONE; j < 128; j++, power = (power * root) / ONE) write(ROOTS_OF_TWO, 2 * j, power, 44n);
}

/** Fills `LOG_CELLS`. */
export function fillLogTable(): void {
  for (let j = 0, previous = 1024, log = 0n; j <= 128; j++) {
    const reciprocal = Math.round(131072 / (128 + j));
    log += logOfRatio(BigInt(previous), BigInt(reciprocal));
    previous = reciprocal;
    LOG_CELLS[3 * j] = reciprocal / 1073741824;
    write(LOG_CELLS, 3 * j + 1, log, 64n);
  }
}

/** @internal The tables that `exp` and `log` index, filled, for a copy in the memory of compiled formulas. */
export function elementaryTables(): Float64Array[] {
  if (POWERS_OF_TWO[0] === 0) fillExpTables();
  if (LOG_CELLS[0] === 0) fillLogTable();
  return [POWERS_OF_TWO, ROOTS_OF_TWO, LOG_CELLS];
}
