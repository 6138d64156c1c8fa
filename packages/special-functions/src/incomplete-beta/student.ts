import { HEADROOM, NORMAL_PEAK, ROOT_TWO_PI } from "../elementary/constants";
import {
  addWide,
  carry,
  divideWide,
  multiplyWide,
  normalize,
  productError,
  sumError,
} from "../elementary/double-double";
import { scaledExp } from "../elementary/exp";
import { log, log1p, logShifted } from "../elementary/log";
import { normalTailDivisor } from "../erf/normal-tail";
import { studentPeakExcess } from "./constants.generated";
import { lowerFraction } from "./series";
import { STUDENT_WEIGHT } from "./series.generated";

/** The expansion in normal tails reaches full accuracy from this df up, for t² < df. */
const EXPANSION_START = 21;

/** How many weights the expansion needs, at v = log(1 + t²/df) and 1 / (df/2 - 1/4). The bounds are fitted. */
function expansionLength(v: number, reciprocal: number): number {
  const reach = v + 12 * reciprocal;
  return reach < 0.03 ? 3 : reach < 0.25 ? 5 : reach < 0.6 ? 7 : reach < 1.1 ? 10 : 14;
}

/**
 * Student's t for one finite df: the incomplete beta function with shapes df/2 and 1/2, by two methods that are
 * quick where the general ones are slowest. Like `BetaKernel`, it is scratch space: set a point, then ask about it.
 */
export class StudentKernel {
  df = NaN;
  /** The density at 0. */
  peak = NaN;

  /** After `at`, t² / (df + t²). */
  share = NaN;

  /** After `expand`, P[T > t] is factor e^(exponent + exponentLow). */
  factor = NaN;
  exponent = NaN;
  exponentLow = NaN;

  private t = NaN;
  /** v = log(1 + t²/df), wide. */
  private v = NaN;
  private vLow = NaN;

  /** Sets a positive finite df. What was prepared is kept if it is the same. */
  withDf(df: number): this {
    if (df !== this.df) this.prepare(df);
    return this;
  }

  private prepare(df: number): void {
    this.df = df;
    const offset = 0.5 + studentPeakExcess(1 / (df + 1));
    this.peak = NORMAL_PEAK * (df > 1e-300 ? Math.sqrt(df / (df + offset)) : Math.sqrt(df) / Math.sqrt(offset));
  }

  /** Moves to a finite t >= 0. */
  at(t: number): this {
    const { df } = this;
    this.t = t;
    if (!(t < 1e100 && df > 1e-80 && df < 1e280)) return this.atExtreme(t);
    const square = t * t;
    const ratio = square / df;
    const product = ratio * df;
    return this.atRatio(
      ratio,
      (square - product + (productError(t, t, square) - productError(ratio, df, product))) / df,
    );
  }

  /** The density at a finite t >= 0. */
  density(t: number): number {
    const { df } = this;
    if (df > 8 || df !== Math.floor(df) || t > 1e30) return scaledExp(this.peak, this.at(t).logDrop(), carry.low);
    // A small whole df needs no logarithm: a few products, and a correction for the rounding of their base.
    const square = t * t;
    const sum = df + square;
    const drift = (0.5 * (df + 1) * (sumError(df, square, sum) + productError(t, t, square))) / sum;
    let above = 1;
    let below = 1;
    for (let k = 1; k <= df; k += 2) {
      above *= df;
      below *= sum;
    }
    const value = (this.peak * above * ((df & 1) === 0 ? Math.sqrt(df / sum) : 1)) / below;
    return value - value * drift;
  }

  /** The logarithm of the density over its peak, wide. */
  logDrop(): number {
    return this.power(0.5);
  }

  /** Finds P[T > t]. */
  expand(): void {
    if (this.suitsExpansion()) this.byExpansion();
    else this.byFraction();
  }

  /** After `expand`, t times the density over P[T > t]. */
  slope(): number {
    // The density falls faster than e^exponent: by e^(-3v/4) after the expansion, and by e^(-v/2) after the fraction.
    const rest = this.suitsExpansion() ? scaledExp(this.t, -0.75 * this.v, 0) : Math.sqrt(this.df) * this.sine();
    return (this.peak * rest) / this.factor;
  }

  private suitsExpansion(): boolean {
    return this.df >= EXPANSION_START && this.share < 0.5;
  }

  /** √share, also where the share underflows. */
  private sine(): number {
    return this.share > 1e-20 ? Math.sqrt(this.share) : this.t / Math.sqrt(this.df);
  }

  /** -(df/2 + extra) v, wide. */
  private power(extra: number): number {
    const { v, vLow } = this;
    const half = 0.5 * this.df;
    const weight = half + extra;
    const product = weight * v;
    if (half > 1e280) return this.powerOfHugeDf();
    const weightLow = half > 0.5 ? half - weight + extra : extra - weight + half;
    return normalize(-product, -(productError(weight, v, product) + weight * vLow + weightLow * v));
  }

  /** Here v may have underflowed, and df is too large for Dekker's product until it is scaled. */
  private powerOfHugeDf(): number {
    const { t } = this;
    if (t < 1e100) return multiplyWide(-0.5 * t, 0, t, 0);
    return multiplyWide((-0.5 * this.df) / HEADROOM, 0, this.v * HEADROOM, this.vLow * HEADROOM);
  }

  /** Moves to the wide t²/df. */
  private atRatio(ratio: number, ratioLow: number): this {
    const sum = 1 + ratio;
    const reciprocal = 1 / sum;
    const isSmall = ratio < 1 / 1024;
    this.share = ratio * reciprocal;
    this.v = isSmall ? log1p(ratio) : logShifted(sum, 0);
    this.vLow = carry.low + (isSmall ? ratioLow : ratioLow + sumError(1, ratio, sum)) * reciprocal;
    return this;
  }

  /** Where t² or t²/df would leave the doubles, goes by way of t / √df. */
  private atExtreme(t: number): this {
    const { df } = this;
    const root = Math.sqrt(df);
    const rootLow =
      df > 1e-280 && df < 1e308 ? (df - root * root - productError(root, root, root * root)) / (2 * root) : 0;
    const scaled = divideWide(t, 0, root, rootLow);
    if (scaled < 1e20) {
      return this.atRatio(multiplyWide(scaled, carry.low, scaled, carry.low), carry.low);
    }
    this.share = 1;
    this.v = addWide(2 * log(t), 2 * carry.low, -log(df), -carry.low);
    this.vLow = carry.low;
    return this;
  }

  /** The tail is also Iₓ(df/2, df/2) at x = (1 - √share) / 2, where the fraction gains 5 bits a term or more. */
  private byFraction(): void {
    const { df } = this;
    const half = 0.5 * df;
    const sine = this.sine();
    const fraction = lowerFraction(half, half, 0.5 - 0.5 * sine, 0.5 + 0.5 * sine, half * sine);
    this.factor = (this.peak * ((half + 1) / fraction)) / Math.sqrt(df);
    this.exponent = this.power(0);
    this.exponentLow = carry.low;
  }

  /**
   * With r = df/2 - 1/4, v has a density proportional to e^(-r v) / √v times an even weight. Term by term that gives
   * a normal tail at z = √(2 r v) and a polynomial in v (DLMF 8.18.4), whose recurrence also gives the normaliser.
   */
  private byExpansion(): void {
    const v = this.v + this.vLow;
    this.exponent = this.power(-0.25);
    this.exponentLow = carry.low;
    const reciprocal = 1 / (0.5 * this.df - 0.25);
    const vv = v * v;
    let carried = 0;
    let sum = 0;
    for (let k = expansionLength(v, reciprocal); k > 0; k--) {
      const coefficient = STUDENT_WEIGHT[k] + carried;
      const step = (2 * k - 0.5) * reciprocal;
      sum = sum * vv + coefficient * (v + step);
      carried = coefficient * (step * ((2 * k - 1.5) * reciprocal));
    }
    const z = 2 * Math.sqrt(-0.5 * this.exponent);
    this.factor = 1 / normalTailDivisor(z) + (z * reciprocal * sum) / (2 * ROOT_TWO_PI * (1 + carried));
  }
}
