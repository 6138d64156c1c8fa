import { carry, logScaledExp, normalize } from "@dist/special-functions/internal";
import {
  type Expansion,
  ldexp,
  log,
  log1p,
  type Scaled,
  scaled,
  scaledExp,
  sumError,
  Tail,
  wide,
} from "@dist/special-functions/kernels";

/** A probability that is good to 32 eps rounds to the right multiple of 1 / denominator, up to this: 2^46. */
export const MAX_DENOMINATOR = 70368744177664;

/** The denominator of the chances of `trials` trials, if p is a short binary fraction such as 1/2 or 3/8; else 0. */
export function binaryDenominator(p: number, trials: number): number {
  const units = p * 8388608;
  if (trials > 46 || (units | 0) !== units) return 0;
  const bits = (Math.clz32(units & -units) - 8) * trials;
  return bits <= 46 ? ldexp(1, bits) : 0;
}

/**
 * A probability under construction, as factor e^(exponent + low): it neither underflows nor loses the digits of its
 * exponent. It is scratch space, since a double that a function returns may have to be allocated.
 *
 * Where a law knows a denominator of its probabilities, they are rounded to it and so are exact. A quantile at 1/2 or
 * 0.95 would be off by one if the cdf there were an ulp short. A denominator of 0 means that none is known.
 */
class Chance {
  factor = NaN;
  exponent = NaN;
  low = NaN;
  /** If it is a tail, whether that is P[X > k]. A tail is not much above 1/2. */
  isUpper = false;

  /** Starts at factor e^(exponent + low). */
  set(factor: number, exponent: number, low: number): this {
    this.factor = factor;
    this.exponent = exponent;
    this.low = low;
    return this;
  }

  /** Starts at the tail that a kernel has expanded. */
  copy(tail: Expansion, isUpper: boolean): this {
    this.isUpper = isUpper;
    return this.set(tail.factor, tail.exponent, tail.exponentLow);
  }

  /** Turns a mass into the tail that starts at it, and is `ratio` times as large. */
  extend(ratio: number, isUpper: boolean): this {
    this.factor *= ratio;
    this.isUpper = isUpper;
    return this;
  }

  /**
   * Multiplies by e^(x + low), for |low| < 1e-4. This is the step of a `CompensatedSum`, taken on the exponent's own two
   * fields: the other methods set and read those directly, as the kernels' `Expansion` does.
   */
  timesExp(x: number, low: number): void {
    const sum = this.exponent + x;
    this.low += sumError(this.exponent, x, sum) + low;
    this.exponent = sum;
  }

  /** Makes the exponent larger by a tiny fraction of itself: what a shape lost when it was rounded past 2^53. */
  stretch(fraction: number): this {
    if (this.exponent > -Infinity) this.low += this.exponent * fraction;
    return this;
  }

  /** The probability, or its logarithm. */
  value(isLog: boolean, denominator: number): number {
    if (isLog) return this.logarithm();
    const value = scaledExp(this.factor, this.exponent, this.low);
    return value > 1 ? 1 : denominator === 0 ? value : Math.round(value * denominator) / denominator;
  }

  /** For a tail: P[X > k] if `upper`, else P[X <= k]; or the logarithm of that. */
  tail(upper: boolean, isLog: boolean, denominator: number): number {
    const isWanted = upper === this.isUpper;
    if (denominator !== 0) return this.exactTail(isWanted, isLog, denominator);
    if (isWanted) return this.value(isLog, 0);
    const value = scaledExp(this.factor, this.exponent, this.low);
    return isLog ? log1p(-value) : 1 - value;
  }

  /** A copy of the probability that outlives the next formula. */
  toScaled(): Scaled {
    return scaled(this.factor, wide(this.exponent).plus(this.low));
  }

  /** The same for a tail. */
  toTail(): Tail {
    return new Tail(this.isUpper, this.toScaled());
  }

  private logarithm(): number {
    const exponent = normalize(this.exponent, this.low);
    return this.factor === 1 ? exponent : logScaledExp(this.factor, exponent, carry.low);
  }

  private exactTail(isWanted: boolean, isLog: boolean, denominator: number): number {
    const own = Math.round(this.value(false, 0) * denominator);
    const cases = isWanted ? own : denominator - own;
    if (!isLog) return cases / denominator;
    return 2 * cases <= denominator ? log(cases / denominator) : log1p((cases - denominator) / denominator);
  }
}

export type { Chance };

/** The one probability under construction. Read it before any other formula runs. */
export const chance: Chance = /* @__PURE__ */ new Chance();
