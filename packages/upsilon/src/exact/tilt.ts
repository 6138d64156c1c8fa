/** Tilting a variable X by c multiplies its density by e^(c x - K(c)), where K(c) = log E e^(c X). */
import {
  addWide,
  carry,
  deviance,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  log,
  logWide,
  multiplyWide,
  normalize,
  productError,
  stirlingError,
} from "@dist/special-functions/kernels";
import type { Term } from "../terms";
import { chiGrid } from "./chi-grid";

/** Z + shift + Σ terms, where no term is constant and the shift is wide. */
export interface Sum {
  readonly terms: readonly Term[];
  readonly shift: number;
  readonly shiftLow: number;
}

/** Where y^df e^(-df y²/2 + c t y) is highest: the positive root of df (y² - 1) = c t y. */
export function peakOf({ df, t }: Term, c: number): number {
  const half = Math.abs((0.5 * c * t) / df);
  const root = half > 1e9 ? 2 * half : half + Math.sqrt(half * half + 1);
  return t > 0 ? root : 1 / root;
}

/** One term under a tilt c >= 0. It is `centre` times a variable r near 1, whose law `chiGrid` describes. */
export class TiltedTerm {
  readonly df: number;
  readonly curvature: number;
  readonly centre: number;
  readonly centreLow: number;
  /** K(c) - c centre, wide. */
  readonly level: number;
  readonly levelLow: number;
  /** The total mass of the grid's measure. */
  readonly mass: number;
  /** The mean of r - 1. */
  readonly meanGap: number;
  /** The variance of r. */
  readonly variance: number;

  constructor(term: Term, c: number) {
    const { df, t } = term;
    const peak = widePeak(term, c);
    const peakLow = carry.low;
    this.df = df;
    this.centre = multiplyWide(t, 0, peak, peakLow);
    this.centreLow = carry.low;
    const square = multiplyWide(peak, peakLow, peak, peakLow);
    const fall = multiplyWide(deviance(1, square, carry.low), carry.low, 0.5 * df, 0);
    const fallLow = carry.low;
    this.curvature = df * square;

    const { count, gaps, weights, step, total, totalLow } = chiGrid(df, this.curvature, 0);
    let first = 0;
    let second = 0;
    for (let j = 0; j < count; j++) {
      first += weights[j] * gaps[j];
      second += weights[j] * gaps[j] * gaps[j];
    }
    this.meanGap = first / total;
    this.variance = second / total - this.meanGap * this.meanGap;
    this.mass = multiplyWide(total, totalLow, step, 0);
    // Without a tilt the mass is √(π / df) e^stirlingError(df / 2).
    let level = addWide(logWide(this.mass, carry.low), carry.low, -LOG_ROOT_TWO_PI, -LOG_ROOT_TWO_PI_LOW);
    level = addWide(level, carry.low, 0.5 * log(2 * df), 0.5 * carry.low);
    level = addWide(level, carry.low, -stirlingError(0.5 * df), 0);
    this.level = addWide(level, carry.low, -fall, -fallLow);
    this.levelLow = carry.low;
  }
}

/** `peakOf` with the low word that a Newton step finds: at a large df, one ulp is no small part of the spread. */
function widePeak(term: Term, c: number): number {
  const { df, t } = term;
  const y = peakOf(term, c);
  const pull = multiplyWide(c * t, productError(c, t, c * t), y, 0);
  const pullLow = carry.low;
  const push = multiplyWide(addWide(y * y, productError(y, y, y * y), -1, 0), carry.low, df, 0);
  return normalize(y, (pull - push + (pullLow - carry.low)) / (df * (y + 1 / y)));
}

/** The whole sum under a tilt c >= 0. */
export class Tilt {
  readonly mean: number;
  readonly variance: number;
  /** √(2 (c mean - K(c))): the normal deviate whose tail is about that beyond `mean`. */
  readonly deviate: number;
  private readonly centre: number;
  private readonly centreLow: number;
  private readonly level: number;
  private readonly levelLow: number;

  constructor(
    sum: Sum,
    readonly c: number,
    terms: readonly TiltedTerm[] = sum.terms.map((term) => new TiltedTerm(term, c)),
  ) {
    this.centre = addWide(sum.shift, sum.shiftLow, c, 0);
    this.centreLow = carry.low;
    this.level = multiplyWide(-0.5 * c, 0, c, 0);
    this.levelLow = carry.low;
    this.variance = 1;
    let gap = 0;
    for (const term of terms) {
      this.centre = addWide(this.centre, this.centreLow, term.centre, term.centreLow);
      this.centreLow = carry.low;
      this.level = addWide(this.level, this.levelLow, term.level, term.levelLow);
      this.levelLow = carry.low;
      this.variance += term.centre * term.centre * term.variance;
      gap += term.centre * term.meanGap;
    }
    this.mean = this.centre + (gap + this.centreLow);
    this.deviate = c === 0 ? 0 : Math.sqrt(-2 * this.exponent(this.mean));
  }

  /** K(c) - c x, wide: the logarithm of Chernoff's bound on P[X > x]. */
  exponent(x: number): number {
    const slope = multiplyWide(addWide(this.centre, this.centreLow, -x, 0), carry.low, this.c, 0);
    return addWide(slope, carry.low, this.level, this.levelLow);
  }
}
