import { addWide, carry, log, scaledExp } from "@dist/special-functions/kernels";

/** factor e^(exponent + exponentLow). A density may leave the doubles while its partial derivatives do not. */
export interface Weight {
  readonly factor: number;
  readonly exponent: number;
  readonly exponentLow: number;
}

/** The weight of a number, or of its product with the exponential of a wide number. */
export function weightOf(factor: number, exponent = 0, exponentLow = 0): Weight {
  return { factor, exponent, exponentLow };
}

/** A weight over a positive number. */
export function divide({ factor, exponent, exponentLow }: Weight, divisor: number): Weight {
  return weightOf(factor, addWide(-log(divisor), -carry.low, exponent, exponentLow), carry.low);
}

/** weight × numerator / divisor. A weight of e^-∞ gives 0 even against an infinite numerator, as the limits do. */
export function weigh(weight: Weight, numerator: number, divisor: number): number {
  const product = weight.factor * numerator;
  if (weight.exponent === -Infinity || product === 0) return 0;
  if (weight.exponent === 0) return product / divisor;
  const { exponent, exponentLow } = divide(weight, divisor);
  return scaledExp(product, exponent, exponentLow);
}
