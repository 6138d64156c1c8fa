import { HEADROOM } from "./constants";
import { addWide, carry, divideWide, multiplyWide, normalize, productError } from "./double-double";
import { expm1, scaledExp } from "./exp";
import { log, log1p, logWide } from "./log";

/** 2^128. Scaling by it is exact, and brings a low word back among the normal doubles. */
const RESCUE = 3.402823669209385e38;

/**
 * A number held as the sum of two doubles, for an exponent or anything else whose rounding would be magnified.
 * Arithmetic is good to about 2^-104. `high` is the nearest double, and an infinite value has no low word.
 */
export class Wide {
  constructor(
    readonly high: number,
    readonly low: number,
  ) {}

  /** The sum. */
  plus(other: Wide | number): Wide {
    return packed(addWide(this.high, this.low, highOf(other), lowOf(other)));
  }

  /** The difference. */
  minus(other: Wide | number): Wide {
    return packed(addWide(this.high, this.low, -highOf(other), -lowOf(other)));
  }

  /** The product. */
  times(other: Wide | number): Wide {
    const high = highOf(other);
    // Splitting a factor beyond 1e300 would overflow, so some of its size goes to the other.
    const shift = Math.abs(this.high) > 1e290 ? 1 / HEADROOM : Math.abs(high) > 1e290 ? HEADROOM : 1;
    return packed(multiplyWide(this.high * shift, this.low * shift, high / shift, lowOf(other) / shift));
  }

  /** The quotient. Beyond 1e300 it is only a double. */
  over(other: Wide | number): Wide {
    const high = highOf(other);
    const size = Math.abs(high);
    const shift = size > 1e270 ? 1 / RESCUE : Math.abs(this.high) < 1e-270 && size < 1e200 ? RESCUE : 1;
    return packed(divideWide(this.high * shift, this.low * shift, high * shift, lowOf(other) * shift));
  }

  /** The same with the other sign. */
  negated(): Wide {
    return new Wide(-this.high, -this.low);
  }

  /** The same without its sign. */
  abs(): Wide {
    return this.high < 0 ? this.negated() : this;
  }

  /** The square root, of a value that is not negative. */
  sqrt(): Wide {
    const root = Math.sqrt(this.high);
    const square = root * root;
    return packed(normalize(root, (this.high - square - productError(root, root, square) + this.low) / (2 * root)));
  }

  /** The logarithm, to about 2^-72 absolutely and 2^-62 relatively. */
  log(): Wide {
    return Math.abs(this.high - 1) < 1 / 1024 ? this.minus(1).log1p() : packed(logWide(this.high, this.low));
  }

  /** log(1 + this), as accurate as `log`. */
  log1p(): Wide {
    if (!(Math.abs(this.high) < 0.5)) return this.plus(1).log();
    return packed(addWide(log1p(this.high), carry.low, this.low / (1 + this.high), 0));
  }

  /** The exponential, to about 2^-71 relatively. The logarithm recovers what rounding it to a double lost. */
  exp(): Wide {
    const value = scaledExp(1, this.high, this.low);
    if (!(value > 1e-290 && value < Infinity)) return wide(value);
    return packed(normalize(value, value * addWide(this.high, this.low, -log(value), -carry.low)));
  }

  /** e^this - 1, to about 2^-62 relatively. */
  expm1(): Wide {
    if (!(Math.abs(this.high) < 0.25)) return this.exp().minus(1);
    const value = wide(expm1(this.high));
    return value.plus((1 + value.high) * this.minus(value.log1p()).high);
  }
}

/**
 * The result of an operation that has normalised it. V8 inlines two or three operations into a formula, and allocates
 * the results of the others at 15 ns each. So the common helpers chain the kernels, and pack only their result.
 */
export function packed(high: number): Wide {
  return new Wide(high, carry.low);
}

function highOf(value: Wide | number): number {
  return typeof value === "number" ? value : value.high;
}

function lowOf(value: Wide | number): number {
  return typeof value === "number" ? 0 : value.low;
}

/** A double as a wide number. */
export function wide(value: number): Wide {
  return new Wide(value, 0);
}

/** Takes the result of a kernel that is documented as wide, such as `carried(logGammaWide(x))`, with its low word. */
export function carried(high: number): Wide {
  return packed(normalize(high, carry.low));
}

/** The logarithm of a double, to about 2^-72 absolutely. */
export function logOf(value: number): Wide {
  return packed(log(value));
}
