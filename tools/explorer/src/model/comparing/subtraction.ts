/** Subtracts pasted decimals without the rounding errors of doubles. */

/** The number of decimals in the shortest form of a number. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Math.max((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0);
}

/** Subtraction, as a function and as code. */
export interface Subtraction {
  of(a: number, b: number): number;
  code(a: string, b: string): string;
}

/**
 * Subtraction that is rounded to the decimals of the data. In doubles 0.3 − 0.1 is not 0.2, and a rank test would miss
 * that tie. Data that use nearly all of a double's digits are not rounded.
 */
export function subtractionFor(values: readonly number[]): Subtraction {
  const decimals = values.reduce((most, value) => Math.max(most, decimalsOf(value)), 0);
  const size = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (decimals === 0 || decimals > 100 || size * 10 ** decimals > 1e14) {
    return { of: (a, b) => a - b, code: (a, b) => `${a} - ${b}` };
  }
  return {
    of: (a, b) => Number((a - b).toFixed(decimals)),
    code: (a, b) => `Number((${a} - ${b}).toFixed(${decimals}))`,
  };
}

/** An estimate by ranks is a difference of two values, or the mean of two such, and so has no digits beyond that. */
export const toHalfUnits = (shift: number, subtraction: Subtraction): number => subtraction.of(2 * shift, 0) / 2;
