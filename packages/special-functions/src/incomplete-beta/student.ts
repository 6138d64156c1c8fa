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
import { log, log1p } from "../elementary/log";
import { normalTailDivisor } from "../erf/normal-tail";
import { lowerFraction } from "./series";
import { STUDENT_WEIGHT } from "./series.generated";

/** The expansion in normal tails reaches full accuracy from this df up, for t² < df. */
const EXPANSION_START = 21;

/** How many weights the expansion needs, at v = log(1 + t²/df) and 1 / (df/2 - 1/4). The bounds are fitted. */
function expansionLength(v: number, reciprocal: number): number {
  const reach = v + 12 * reciprocal;
  return reach < 0.03 ? 3 : reach < 0.25 ? 5 : reach < 0.6 ? 7 : reach < 1.1 ? 10 : 14;
}

/** Γ(a + 1/2) / (Γ(a) √(2πa)), the density at 0 for df = 2a. */
function densityAtZero(df: number): number {
  // Raising df by 2 multiplies the density's square by 1 + 1 / (df (df + 2)). The product is held as its excess over 1.
  if (df < 2) return densityAtZero(df + 2) * (Math.sqrt(df * (df + 2)) / (df + 1));
  let raised = df;
  let excess = 0;
  for (; raised < EXPANSION_START; raised += 2) {
    const term = 1 / (raised * (raised + 2));
    excess += term + term * excess;
  }
  // From there up, it is the normaliser of `byExpansion`.
  const reciprocal = 1 / (0.5 * raised - 0.25);
  let sum = 0;
  for (let k = expansionLength(0, reciprocal); k > 0; k--) {
    sum = (STUDENT_WEIGHT[k] + sum) * ((2 * k - 0.5) * (2 * k - 1.5) * reciprocal * reciprocal);
  }
  const total = excess + sum * (2 + sum) * (1 + excess);
  const shortfall = (total + 0.5 / raised) / (1 + total);
  return NORMAL_PEAK - (NORMAL_PEAK * shortfall) / (1 + Math.sqrt(1 - shortfall));
}

/**
 * Student's t for one finite df: the incomplete beta function with shapes df/2 and 1/2, by two methods that are
 * quick where the general ones are slowest. Like `BetaKernel`, it is scratch space: set a point, then ask about it.
 */
export class StudentKernel {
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
  private preparedPeak = NaN;

  /** For a positive finite df. */
  constructor(readonly df: number) {}

  /** The density at 0. */
  get peak(): number {
    if (Number.isNaN(this.preparedPeak)) this.preparedPeak = densityAtZero(this.df);
    return this.preparedPeak;
  }

  /** Moves to a finite t >= 0. */
  at(t: number): this {
    const square = t * t;
    const ratio = divideWide(square, productError(t, t, square), this.df, 0);
    const ratioLow = carry.low;
    this.t = t;
    if (!(ratio < 1e280 && square < 1e280 && this.df > 1e-200 && this.df < 1e280)) return this.atExtreme(t);
    const reciprocal = 1 / (1 + ratio);
    this.share = ratio * reciprocal;
    this.v = log1p(ratio);
    this.vLow = carry.low + ratioLow * reciprocal;
    return this;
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

  /** Where t² or t²/df would leave the doubles, goes by way of t / √df. */
  private atExtreme(t: number): this {
    const { df } = this;
    const root = Math.sqrt(df);
    const rootLow =
      df > 1e-280 && df < 1e308 ? (df - root * root - productError(root, root, root * root)) / (2 * root) : 0;
    const scaled = divideWide(t, 0, root, rootLow);
    if (scaled < 1e20) {
      const ratio = multiplyWide(scaled, carry.low, scaled, carry.low);
      const ratioLow = carry.low;
      this.share = ratio / (1 + ratio);
      this.v = log1p(ratio);
      this.vLow = carry.low + ratioLow / (1 + ratio);
      return this;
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
    const { v } = this;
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
