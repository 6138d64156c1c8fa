import { exponentOf, ldexp, log, logOf, type Scaled, scaled, Wide } from "@dist/special-functions/kernels";

/** Above this power of two, a mass is a normal double. */
const MIN_PLAIN_EXPONENT = -990;

/**
 * A row of positive masses, each a wide number from 1 to 2 times a power of two. They are wide because the roundings of
 * 100,000 trials add up, and have exponents of their own because they span far more than the doubles do.
 */
export class Masses {
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly exponent: Int32Array;
  /** Their natural logarithms, as doubles. */
  readonly logs: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
    this.exponent = new Int32Array(length);
    this.logs = new Float64Array(length);
  }

  /** Sets mass i to (high + low) 2^exponent. */
  set(i: number, high: number, low: number, exponent: number): void {
    const shift = exponentOf(high);
    this.high[i] = ldexp(high, -shift);
    this.low[i] = ldexp(low, -shift);
    this.exponent[i] = exponent + shift;
    this.logs[i] = log(high) + exponent * Math.LN2;
  }

  /** Mass i, rounded to the digits of a double. */
  at(i: number): Scaled {
    const exponent = this.exponent[i];
    if (exponent > MIN_PLAIN_EXPONENT) return scaled(ldexp(this.high[i], exponent));
    return scaled(this.high[i], logOf(2).times(exponent));
  }

  /** Mass i over mass j. */
  ratio(i: number, j: number): Wide {
    const { high, low } = this.significand(i).over(this.significand(j));
    const shift = this.exponent[i] - this.exponent[j];
    return new Wide(ldexp(high, shift), ldexp(low, shift));
  }

  /**
   * The smaller tail at each k below `last`: the sum of masses 0 to k if k is below `mode`, and else that of masses
   * k + 1 to `last`. Each is the mass nearest to the mode, plus the tail that lies beyond it.
   */
  tails(mode: number, last: number): Masses {
    const tails = new Masses(last);
    const extend = (k: number, mass: number, beyond: number): void => {
      const exponent = this.exponent[mass];
      const rest = beyond >= 0 && beyond < last ? tails.inUnits(beyond, exponent) : 0;
      const { high, low } = this.significand(mass).plus(rest);
      tails.set(k, high, low, exponent);
    };
    for (let k = 0; k < mode; k++) extend(k, k, k - 1);
    for (let k = last - 1; k >= mode; k--) extend(k, k + 1, k + 1);
    return tails;
  }

  private significand(i: number): Wide {
    return new Wide(this.high[i], this.low[i]);
  }

  /** Mass i in units of 2^exponent. */
  private inUnits(i: number, exponent: number): Wide {
    const shift = this.exponent[i] - exponent;
    return new Wide(ldexp(this.high[i], shift), ldexp(this.low[i], shift));
  }
}
