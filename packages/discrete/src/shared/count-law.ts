import { type DiscreteLaw, type Problem, type RandomSource, sumHump } from "@dist/core";
import {
  normalTailInverse,
  normalTailInverseLog,
  type Scaled,
  type ScaledFormulas,
  type Tail,
  type Wide,
} from "@dist/special-functions/kernels";
import type { Chance } from "./masses/chance";

/** Up to this variance the cdf is soon tabulated, and inverting it is the fastest way to draw. */
export const NARROW_VARIANCE = 40000;

/** Up to this mean, adding masses from the low end costs less than one tail. */
const SHORT_WALK = 50;
const MAX_STEPS = 200;

/** More than a walk and the true tail can differ by: each step adds at most 2 eps. */
const WALK_ERROR = 2e-13;

/** The floor of a wide number that is not negative. One that is short of a whole number only by its rounding reaches it. */
export function floorOf({ high, low }: Wide): number {
  return Math.floor(high) - +(Number.isInteger(high) && low < -1e-30 * high);
}

/** What the laws share whose neighbouring masses have a simple ratio. */
export abstract class CountLaw implements DiscreteLaw, ScaledFormulas {
  abstract readonly low: number;
  abstract readonly high: number;

  abstract pdf(k: number): number;
  abstract logpdf(k: number): number;
  abstract tail(k: number, upper: boolean): number;
  abstract logTail(k: number, upper: boolean): number;
  abstract sample(source: RandomSource): number;
  abstract mean(): number;
  abstract variance(): number;
  abstract skewness(): number;
  abstract kurtosisExcess(): number;
  abstract mode(): number;

  /** P[X = k + 1] / P[X = k]. */
  protected abstract ratio(k: number): number;

  /** Leaves P[X = k] in the shared `chance`. */
  protected abstract findMass(k: number): Chance;

  /** Leaves the smaller tail at k there. */
  protected abstract findTail(k: number): Chance;

  get isGapless(): boolean {
    return true;
  }

  get drawsByInversion(): boolean {
    return this.variance() <= NARROW_VARIANCE;
  }

  density(k: number): Scaled {
    return this.findMass(k).toScaled();
  }

  smallerTail(k: number): Tail {
    return this.findTail(k).toTail();
  }

  scaledPdf(k: number, width: number): number {
    return this.density(k).times(width).value();
  }

  /** Cornish and Fisher's expansion to its term in the skewness, less 1/2 for continuity. */
  guess(p: number, upper: boolean, isLog: boolean): number {
    const beyond = isLog ? normalTailInverseLog(p) : p <= 0.5 ? normalTailInverse(p) : -normalTailInverse(1 - p);
    const z = upper ? beyond : -beyond;
    return this.mean() + Math.sqrt(this.variance()) * (z + (this.skewness() * (z * z - 1)) / 6) - 0.5;
  }

  /** Walks to p by the ratio of masses, from the low end or from one tail near the answer. */
  locate(p: number, upper: boolean): number {
    const target = upper ? 1 - p : p;
    if (target < WALK_ERROR || target > 1 - WALK_ERROR) return NaN;
    const { low, high } = this;
    const isShort = this.mean() - low < SHORT_WALK;
    let k = isShort ? low : Math.max(low, Math.min(Math.ceil(this.guess(p, upper, false)), high - 1));
    if (!(k < Number.MAX_SAFE_INTEGER - MAX_STEPS)) return NaN;
    let mass = this.pdf(k);
    if (!(mass > 1e-250)) return NaN;
    let excess = (isShort ? mass : this.tail(k, false)) - target;
    let steps = 0;
    for (; excess < 0 && k < high && steps < MAX_STEPS; steps++) {
      mass *= this.ratio(k++);
      excess += mass;
    }
    for (; excess > mass && k > low && steps < MAX_STEPS; steps++) {
      excess -= mass;
      mass /= this.ratio(--k);
    }
    return excess > WALK_ERROR && excess < mass - WALK_ERROR ? k : NaN;
  }

  entropy(): number | Problem {
    const term = (k: number): number => -this.pdf(k) * this.logpdf(k);
    const split = Math.min(this.mode(), this.high - 1);
    return sumHump(term, split, this.low) + sumHump(term, split + 1, this.high);
  }
}
