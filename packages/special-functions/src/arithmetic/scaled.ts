import { scaledExp } from "./exp";
import { logScaledExp } from "./log";
import { carried, logOf, type Wide, wide } from "./wide";

/** Beyond this, two wide exponents no longer tell the ratio of their values to an eps. */
const MAX_COMPARABLE = 1e15;

const ZERO = /* @__PURE__ */ wide(0);

function isOrdinary(factor: number): boolean {
  return factor > 1e-300 && factor < 1e300;
}

/** Exponents that are the same cancel exactly, even if they are infinite. */
function gap(first: Wide, second: Wide): Wide {
  return first.high === second.high ? wide(first.low - second.low) : first.minus(second);
}

/**
 * factor × e^exponent, for a factor that is not negative: a density or a probability, however small. Its value, its
 * logarithm and its ratio to another all keep their digits. A factor that would leave the doubles joins the exponent.
 */
export class Scaled {
  constructor(
    readonly factor: number,
    readonly exponent: Wide,
  ) {}

  /** The value as a double. */
  value(): number {
    if (this.factor === 0 || this.exponent.high === 0) return this.factor;
    return this.exponent.high === -Infinity ? 0 : scaledExp(this.factor, this.exponent.high, this.exponent.low);
  }

  /** The logarithm. */
  log(): Wide {
    if (this.factor === 1 || this.exponent.high === -Infinity) return this.exponent;
    return carried(logScaledExp(this.factor, this.exponent.high, this.exponent.low));
  }

  /** The product with another, or with a number that is not negative. */
  times(other: Scaled | number): Scaled {
    const factor = typeof other === "number" ? other : other.factor;
    const exponent = typeof other === "number" ? this.exponent : this.exponent.plus(other.exponent);
    const product = this.factor * factor;
    if (isOrdinary(product)) return new Scaled(product, exponent);
    return new Scaled(1, exponent.plus(logOf(this.factor).plus(logOf(factor))));
  }

  /** The quotient by another, or by a number that is not negative. */
  over(other: Scaled | number): Scaled {
    const factor = typeof other === "number" ? other : other.factor;
    const exponent = typeof other === "number" ? this.exponent : gap(this.exponent, other.exponent);
    const quotient = this.factor / factor;
    if (isOrdinary(quotient)) return new Scaled(quotient, exponent);
    return new Scaled(1, exponent.plus(logOf(this.factor).minus(logOf(factor))));
  }

  /** The sum. */
  plus(other: Scaled): Scaled {
    if (other.isZero() || this.isZero()) return other.isZero() ? this : other;
    const ratio = other.over(this).value();
    return ratio <= 1 ? this.times(1 + ratio) : other.times(1 + this.over(other).value());
  }

  /** Whether even its logarithm is beyond the doubles. */
  isZero(): boolean {
    return this.factor === 0 || this.exponent.high === -Infinity;
  }

  /** Whether the exponents are small enough for `over` to give the ratio to another. Huge ones swallow small terms. */
  isComparableTo({ exponent }: Scaled): boolean {
    // One and the same exponent has swallowed nothing that the other has not.
    if (this.exponent === exponent) return exponent.high > -Infinity;
    return Math.min(Math.abs(this.exponent.high), Math.abs(exponent.high)) < MAX_COMPARABLE;
  }
}

/** factor × e^exponent, for a factor that is not negative. Without an exponent it is the factor itself. */
export function scaled(factor: number, exponent: Wide = ZERO): Scaled {
  return new Scaled(factor, exponent);
}
