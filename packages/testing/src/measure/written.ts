import { DOUBLE_DIGITS } from "../precision/decimal";

/** Digits beyond these move an error by less than 1e-23 eps. */
const DIGITS_THAT_COUNT = 40;

/** A finite decimal without its sign: `digits` times 10^`place`. Zero has no digits. */
export interface Written {
  /** The significant digits, with any zeros that were written after them. */
  readonly digits: string;
  /** The power of ten of the last digit. */
  readonly place: number;
}

/** Takes apart a finite decimal as `readCsv` gives it. */
export function parseWritten(decimal: string): Written {
  const e = decimal.indexOf("e");
  const [end, exponent] = e < 0 ? [decimal.length, 0] : [e, Number(decimal.slice(e + 1))];
  const point = decimal.indexOf(".");
  const start = decimal.search(/[1-9e]|$/);
  const digits =
    point > start ? decimal.slice(start, point) + decimal.slice(point + 1, end) : decimal.slice(start, end);
  return { digits, place: exponent - (point < 0 ? 0 : end - point - 1) };
}

const view = new DataView(new ArrayBuffer(8));
const powersOfFive: bigint[] = [];

function fiveTo(power: number): bigint {
  powersOfFive[power] ??= 5n ** BigInt(power);
  return powersOfFive[power];
}

/**
 * By what share of itself a decimal is larger in magnitude than `x`, its nearest double, which must be normal. It is 0
 * where the decimal has at least 17 digits and is `x` rounded to them. Whole numbers give this without loading MPFR.
 */
export function excessOver(x: number, written: Written): number {
  const digits = written.digits.slice(0, DIGITS_THAT_COUNT);
  const cut = written.digits.length - digits.length;
  const place = written.place + cut;
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const significand = BigInt.asUintN(52, bits) | (1n << 52n);
  const twos = place - ((view.getUint16(0) >> 4) - 1075);

  // Both numbers, and a unit of the last digit, as multiples of one quantum. All are within the range of doubles.
  const unit = fiveTo(Math.max(place, 0)) << BigInt(Math.max(twos, 0));
  const double = (significand * fiveTo(Math.max(-place, 0))) << BigInt(Math.max(-twos, 0));
  const difference = Number(BigInt(digits) * unit - double);
  const isRounded = digits.length >= DOUBLE_DIGITS && Math.abs(difference) <= Number(unit) * (cut > 0 ? 1 : 0.5);
  return isRounded ? 0 : difference / Number(double);
}
