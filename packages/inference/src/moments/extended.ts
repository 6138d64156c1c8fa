/**
 * Wide numbers with an exponent of their own. The squares of data near 1e160 or 1e-160 are beyond the doubles, and one
 * test may meet both. In this type, the textbook formulas hold at any scale.
 */
import { addWide, carry, divideWide, multiplyWide } from "@dist/special-functions/internal";
import { exponentOf, ldexp, logOf, Wide } from "@dist/special-functions/kernels";

/** A high word stays within this factor of 1, so that no word of a product overflows or underflows. */
const RANGE = 1e100;

/** (high + low) × 2^exponent, with about 32 digits. The exponent is even, and is 0 for numbers of ordinary size. */
export class Extended {
  constructor(
    readonly high: number,
    readonly low: number,
    readonly exponent: number,
  ) {}

  /** The sum. */
  plus(other: Extended): Extended {
    if (other.high === 0) return this;
    if (this.high === 0) return other;
    const exponent = Math.max(this.exponent, other.exponent);
    const first = this.withExponent(exponent);
    const second = other.withExponent(exponent);
    return extended(addWide(first.high, first.low, second.high, second.low), carry.low, exponent);
  }

  /** The difference. */
  minus(other: Extended): Extended {
    return this.plus(other.negated());
  }

  /** The product with another, or with a finite double. */
  times(factor: Extended | number): Extended {
    const other = typeof factor === "number" ? extended(factor) : factor;
    return extended(
      multiplyWide(this.high, this.low, other.high, other.low),
      carry.low,
      this.exponent + other.exponent,
    );
  }

  /** The quotient by another, or by a finite double. The divisor must not be 0. */
  over(divisor: Extended | number): Extended {
    const other = typeof divisor === "number" ? extended(divisor) : divisor;
    return extended(divideWide(this.high, this.low, other.high, other.low), carry.low, this.exponent - other.exponent);
  }

  /** The same with the other sign. */
  negated(): Extended {
    return new Extended(-this.high, -this.low, this.exponent);
  }

  /** The same without its sign. */
  abs(): Extended {
    return this.high < 0 ? this.negated() : this;
  }

  /** The square. */
  squared(): Extended {
    return this.times(this);
  }

  /** The square root, of a number that is not negative. */
  sqrt(): Extended {
    if (this.high === 0) return this;
    const root = new Wide(this.high, this.low).sqrt();
    return extended(root.high, root.low, this.exponent / 2);
  }

  /** The logarithm of a positive number, as a double. */
  log(): number {
    return logOf(2).times(this.exponent).plus(logOf(this.high)).high;
  }

  /** The nearest double, which may be 0 or infinite. It is never -0. */
  value(): number {
    return (this.exponent === 0 ? this.high : ldexp(this.high, this.exponent)) + 0;
  }

  private withExponent(exponent: number): Extended {
    const shift = this.exponent - exponent;
    return shift === 0 ? this : new Extended(ldexp(this.high, shift), ldexp(this.low, shift), exponent);
  }
}

/** (high + low) × 2^exponent, for a finite `high`, a `low` below its last bit, and any whole exponent. */
export function extended(high: number, low = 0, exponent = 0): Extended {
  const size = Math.abs(high);
  if (size > 1 / RANGE && size < RANGE && (exponent & 1) === 0) return new Extended(high, low, exponent);
  if (size === 0) return new Extended(0, 0, 0);
  const even = (exponent + exponentOf(high)) & ~1;
  return new Extended(ldexp(high, exponent - even), ldexp(low, exponent - even), even);
}

/** The sum of a term for each item. */
export function sumOver<Item>(items: readonly Item[], term: (item: Item, index: number) => Extended): Extended {
  return items.reduce((sum, item, i) => sum.plus(term(item, i)), extended(0));
}
