/** The significant digits that are written unless others are asked for. */
export const DEFAULT_DIGITS = 40;

/** The most digits that a double needs to be read back. */
export const DOUBLE_DIGITS = 17;

/** More than the widest number holds, and few enough for the small stack on which GMP converts them. */
const MAX_DIGITS = 2500;

/** A decimal other than zero: its significant digits, and the power of ten of the first. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly power: number;
}

/** Refuses a count of digits that cannot be written. */
export function checkDigits(digits: number): void {
  if (Number.isInteger(digits) && digits >= 1 && digits <= MAX_DIGITS) return;
  throw new RangeError(`digits must be a whole number from 1 to ${MAX_DIGITS}, but is ${digits}`);
}

/** The significant digits that a number of this precision holds. */
export const digitsIn = (bits: number): number => Math.floor(bits * Math.log10(2));

/** Refuses to give more digits than a precision holds, since the rest would be wrong. */
export function checkDigitsHeld(digits: number, bits: number): void {
  if (digits <= digitsIn(bits)) return;
  const advice = `ask for fewer, or compute with at least ${Math.ceil(digits / Math.log10(2))} bits`;
  throw new RangeError(`${digits} digits were asked for, but ${bits} bits hold only ${digitsIn(bits)}: ${advice}`);
}

/** Writes a decimal as JavaScript writes numbers: plain from 1e-6 up to 1e21, and with an exponent beyond. */
export function formatDecimal({ negative, digits: padded, power }: Decimal): string {
  const sign = negative ? "-" : "";
  const digits = padded.replace(/0+$/, "");
  const pointAfter = (count: number): string =>
    digits.length > count ? `${digits.slice(0, count)}.${digits.slice(count)}` : digits.padEnd(count, "0");
  if (power < -6 || power > 20) return `${sign}${pointAfter(1)}e${power > 0 ? "+" : ""}${power}`;
  return sign + (power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : pointAfter(power + 1));
}

/** Whether text is a decimal, an infinity or NaN, as JavaScript spells them. */
export const isDecimal = (text: string): boolean =>
  /^([+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)|NaN)$/.test(text);

/** A decimal without the digits that are beyond every precision. */
export function truncateDecimal(text: string): string {
  if (text.length <= MAX_DIGITS) return text;
  const [significand, exponent = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = significand.replace(/^[+-]/, "").split(".");
  const digits = (whole + fraction).replace(/^0+/, "");
  const power = BigInt(exponent) + BigInt(digits.length - fraction.length);
  return `${text[0] === "-" ? "-" : ""}0.${digits.slice(0, MAX_DIGITS)}e${power}`;
}
