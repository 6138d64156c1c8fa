/**
 * Compensated summation: the rounding error of each addition is found exactly, and those errors are summed apart. This
 * is Sum2 of Ogita, Rump and Oishi, "Accurate sum and dot product" (2005). The result is as good as a plain sum in
 * twice the precision, whatever the order and the signs of the terms.
 */
import { normalize, sumError } from "./double-double";
import { packed, type Wide } from "./wide";

/**
 * A running sum whose error does not grow with the number of terms. It overflows to ±Infinity, as a plain sum does. In
 * a bare loop over a million values it has measured three times the cost of two local variables. Where a term costs
 * more than a few operations, that seldom shows.
 */
export class CompensatedSum {
  /** The plain sum so far, which is good enough for a test of convergence. */
  high: number;
  /** The sum of the rounding errors in `high`. */
  low: number;

  constructor(start = 0) {
    this.high = start;
    this.low = 0;
  }

  /** Adds a term. `low` is a small correction to it, such as the low word of a wide number. */
  add(term: number, low = 0): void {
    const next = this.high + term;
    this.low += sumError(this.high, term, next) + low;
    this.high = next;
  }

  /** The sum, rounded to a double. */
  value(): number {
    return Number.isFinite(this.high) ? this.high + this.low : this.high;
  }

  /** The sum as a wide number. */
  toWide(): Wide {
    return packed(normalize(this.high, this.low));
  }
}

/** The compensated sum of some numbers, rounded to a double. It is 0 if there are none. */
export function sumOf(terms: ArrayLike<number>): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < terms.length; i++) sum.add(terms[i]);
  return sum.value();
}
