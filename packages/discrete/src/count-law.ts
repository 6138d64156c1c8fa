import { type DiscreteLaw, type RandomSource, sumOutwards } from "@dist/core";
import {
  carry,
  ldexp,
  log,
  log1p,
  normalTailInverse,
  normalTailInverseLog,
  scaledExp,
} from "@dist/special-functions/kernels";

/** A probability that is good to 32 eps rounds to the right multiple of 1 / denominator, up to this: 2^46. */
export const MAX_DENOMINATOR = 70368744177664;

/** Up to this variance the cdf is soon tabulated, and inverting it is the fastest way to draw. */
const NARROW_VARIANCE = 40000;

/** The denominator of the chances of `trials` trials, if p is a short binary fraction such as 1/2 or 3/8; else 0. */
export function binaryDenominator(p: number, trials: number): number {
  const scaled = p * 8388608;
  if (trials > 46 || (scaled | 0) !== scaled) return 0;
  const bits = (Math.clz32(scaled & -scaled) - 8) * trials;
  return bits <= 46 ? ldexp(1, bits) : 0;
}

/** The standard normal quantile at a tail probability strictly between 0 and 1, or at its logarithm. */
export function normalScore(p: number, upper: boolean, isLog: boolean): number {
  const z = isLog ? normalTailInverseLog(p) : p <= 0.5 ? normalTailInverse(p) : -normalTailInverse(1 - p);
  return upper ? z : -z;
}

/**
 * What the laws of this package share. Where the probabilities are simple fractions, it rounds them to those: a
 * quantile at 1/2 or 0.95 would be off by one if the cdf there were an ulp short.
 */
export abstract class CountLaw implements DiscreteLaw {
  abstract readonly low: number;
  abstract readonly high: number;

  abstract sample(source: RandomSource): number;
  abstract mean(): number;
  abstract variance(): number;
  abstract skewness(): number;
  abstract kurtosisExcess(): number;
  abstract mode(): number;

  /** log P[X = k], wide. */
  protected abstract logMass(k: number): number;

  /** `tail`, or `logTail` if `isLog`, by the law's general method. */
  protected abstract findTail(k: number, upper: boolean, isLog: boolean): number;

  /** A denominator of the mass and the tails at k, if one is known that is at most `MAX_DENOMINATOR`; else 0. */
  protected abstract denominator(k: number): number;

  /** Whether symmetry makes both tails at k exactly 1/2. */
  protected abstract isHalfway(k: number): boolean;

  get drawsByInversion(): boolean {
    return this.variance() <= NARROW_VARIANCE;
  }

  pdf(k: number): number {
    const mass = Math.min(scaledExp(1, this.logMass(k), carry.low), 1);
    const denominator = this.denominator(k);
    return denominator === 0 ? mass : Math.round(mass * denominator) / denominator;
  }

  logpdf(k: number): number {
    return this.logMass(k);
  }

  tail(k: number, upper: boolean): number {
    if (this.isHalfway(k)) return 0.5;
    const tail = this.findTail(k, upper, false);
    const denominator = this.denominator(k);
    return denominator === 0 ? tail : Math.round(tail * denominator) / denominator;
  }

  logTail(k: number, upper: boolean): number {
    if (this.denominator(k) === 0 && !this.isHalfway(k)) return this.findTail(k, upper, true);
    const tail = this.tail(k, upper);
    return tail <= 0.5 ? log(tail) : log1p(-this.tail(k, !upper));
  }

  /** Cornish and Fisher's expansion to its term in the skewness, less 1/2 for continuity. */
  guess(p: number, upper: boolean, isLog: boolean): number {
    const z = normalScore(p, upper, isLog);
    return this.mean() + Math.sqrt(this.variance()) * (z + (this.skewness() * (z * z - 1)) / 6) - 0.5;
  }

  entropy(): number {
    const term = (k: number): number => -this.pdf(k) * this.logpdf(k);
    const split = Math.min(this.mode(), this.high - 1);
    return sumOutwards(term, split, this.low) + sumOutwards(term, split + 1, this.high);
  }
}
