/**
 * The density and the upper tail of Student's t. The tail is half the incomplete beta function of shapes df / 2 and
 * 1/2. It comes from an expansion in normal tails for a large df and t² < df, and from a continued fraction elsewhere.
 */
import { exponentOf, ldexp } from "../../arithmetic/binary";
import { HEADROOM, NORMAL_PEAK, ROOT_TWO_PI } from "../../arithmetic/constants";
import { addWide, carry, highHalf, multiplyWide, productError, sumError } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log, log1p, logInParts } from "../../arithmetic/log";
import { normalTailDivisor } from "../erf/normal-tail";
import { studentPeakExcess } from "./constants.generated";
import { lowerFraction } from "./series";
import { STUDENT_WEIGHT } from "./series.generated";
import { expansionLength } from "./student-length.generated";

/** The expansion in normal tails reaches full accuracy from this df up, for t² < df. */
const EXPANSION_START = 21;

/** (1 + t²/df)^(-(df + 1)/2) for a small whole df: a few products, and a correction for the rounding of their base. */
function wholePower(df: number, t: number): number {
  const square = t * t;
  const sum = df + square;
  const drift = (0.5 * (df + 1) * (sumError(df, square, sum) + productError(t, t, square))) / sum;
  let above = (df & 1) === 0 ? Math.sqrt(df / sum) : 1;
  let below = 1;
  for (let k = 1; k <= df; k += 2) {
    above *= df;
    below *= sum;
  }
  const value = above / below;
  return value - value * drift;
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
  /** v = log(1 + t²/df), as a head and a rest of under 2^-19 of it or of 1. */
  private v = NaN;
  private vRest = NaN;

  /** Sets a positive finite df. What was prepared is kept if it is the same. */
  withDf(df: number): this {
    if (df !== this.df) this.prepare(df);
    return this;
  }

  /** Moves to a finite t >= 0. */
  at(t: number): this {
    this.t = t;
    if (t < 1e100 && this.df > 1e-80 && this.df < 1e200) this.findLogarithm(t, this.df);
    else this.findLogarithmAtExtreme();
    return this;
  }

  /** The density at a finite t >= 0. */
  density(t: number): number {
    const { df } = this;
    if (df <= 8 && df === Math.floor(df) && t < 1e30) return this.peak * wholePower(df, t);
    this.at(t).findExponent(0.5);
    return scaledExp(this.peak, this.exponent, this.exponentLow);
  }

  /** The logarithm of the density over its peak, wide. */
  logDrop(): number {
    this.findExponent(0.5);
    carry.low = this.exponentLow;
    return this.exponent;
  }

  /** Finds P[T > t]. */
  expand(): void {
    if (this.suitsExpansion()) this.byExpansion();
    else this.byFraction();
  }

  /** After `expand`, t times the density over P[T > t]. */
  slope(): number {
    // The density falls faster than e^exponent: by e^(-3v/4) after the expansion, and by e^(-v/2) after the fraction.
    const rest = this.suitsExpansion()
      ? scaledExp(this.t, -0.75 * this.v, -0.75 * this.vRest)
      : Math.sqrt(this.df) * this.sine();
    return (this.peak * rest) / this.factor;
  }

  private prepare(df: number): void {
    this.df = df;
    const offset = 0.5 + studentPeakExcess(1 / (df + 1));
    this.peak = NORMAL_PEAK * (df > 1e-300 ? Math.sqrt(df / (df + offset)) : Math.sqrt(df) / Math.sqrt(offset));
  }

  private suitsExpansion(): boolean {
    return this.df >= EXPANSION_START && this.share < 0.5;
  }

  /** √share, also where the share underflows. */
  private sine(): number {
    return this.share > 1e-20 ? Math.sqrt(this.share) : this.t / Math.sqrt(this.df);
  }

  /** Sets v and the share. The ratio t²/df is cut to 26 bits, so that what it misses can be found exactly. */
  private findLogarithm(t: number, df: number): void {
    const square = t * t;
    const ratio = highHalf(square / df);
    const tHigh = highHalf(t);
    const dfHigh = highHalf(df);
    const reciprocal = 1 / (df + square);
    const missed = (tHigh * tHigh - ratio * dfHigh + ((t - tHigh) * (t + tHigh) - ratio * (df - dfHigh))) * reciprocal;
    const isSmall = ratio < 1 / 1024;
    const sum = 1 + ratio;
    this.share = square * reciprocal;
    this.v = isSmall ? log1p(ratio) : logInParts(sum, 0);
    this.vRest = carry.low + missed * (1 + 0.5 * missed) + (ratio < 1e15 ? 0 : (1 - (sum - ratio)) / sum);
  }

  /** Where t² or df is too large or small for that, scales t by a power of two and df by its square. */
  private findLogarithmAtExtreme(): void {
    const { t, df } = this;
    const shift = -(exponentOf(df) >> 1);
    const scaled = ldexp(t, shift);
    if (scaled < 1e100) this.findLogarithm(scaled, ldexp(df, 2 * shift));
    else {
      this.share = 1;
      this.v = addWide(2 * log(t), 2 * carry.low, -log(df), -carry.low);
      this.vRest = carry.low;
    }
  }

  /** Sets the exponent to -(df/2 + extra) v. The high halves multiply exactly, and the rest is small enough to round. */
  private findExponent(extra: number): void {
    const half = 0.5 * this.df;
    if (half > 1e200) {
      this.findExponentOfHugeDf();
      return;
    }
    const weight = highHalf(half + extra);
    const vHigh = highHalf(this.v);
    const weightRest = half > 0.5 ? half - weight + extra : extra - weight + half;
    const high = -weight * vHigh;
    const low = -weightRest * vHigh - (half + extra) * (this.v - vHigh + this.vRest);
    this.exponent = high + low;
    this.exponentLow = high - this.exponent + low;
  }

  /** Here v may have underflowed, and df is too large for Dekker's product until it is scaled. */
  private findExponentOfHugeDf(): void {
    const { t, df } = this;
    this.exponent =
      t < 1e80
        ? multiplyWide(-0.5 * t, 0, t, 0)
        : multiplyWide((-0.5 * df) / HEADROOM, 0, this.v * HEADROOM, this.vRest * HEADROOM);
    this.exponentLow = carry.low;
  }

  /** The tail is also Iₓ(df/2, df/2) at x = (1 - √share) / 2, where the fraction gains 5 bits a term or more. */
  private byFraction(): void {
    const { df } = this;
    const half = 0.5 * df;
    const sine = this.sine();
    const fraction = lowerFraction(half, half, 0.5 - 0.5 * sine, 0.5 + 0.5 * sine, half * sine);
    this.factor = (this.peak * ((half + 1) / fraction)) / Math.sqrt(df);
    this.findExponent(0);
  }

  /**
   * With r = df/2 - 1/4, v has a density proportional to e^(-r v) / √v times an even weight. Term by term that gives
   * a normal tail at z = √(2 r v) and a polynomial in v (DLMF 8.18.4), whose recurrence also gives the normaliser.
   */
  private byExpansion(): void {
    const v = this.v + this.vRest;
    this.findExponent(-0.25);
    const reciprocal = 1 / (0.5 * this.df - 0.25);
    const vv = v * v;
    let carried = 0;
    let sum = 0;
    for (let k = expansionLength(v + 12 * reciprocal); k > 0; k--) {
      const coefficient = STUDENT_WEIGHT[k] + carried;
      const step = (2 * k - 0.5) * reciprocal;
      sum = sum * vv + coefficient * (v + step);
      carried = coefficient * (step * ((2 * k - 1.5) * reciprocal));
    }
    const z = 2 * Math.sqrt(-0.5 * this.exponent);
    this.factor = 1 / normalTailDivisor(z) + (z * reciprocal * sum) / (2 * ROOT_TWO_PI * (1 + carried));
  }
}
