/**
 * Exponential tilting of an upsilon variable. Tilting X by c multiplies its density by e^(c x - K(c)), where K(c) = log
 * E e^(c X). The terms are independent, so each is tilted by itself, and their K, means and variances add.
 */
import {
  carried,
  deviance,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  logOf,
  stirlingError,
  Wide,
  wide,
} from "@dist/special-functions/kernels";
import type { Term } from "../terms";
import { chiGrid } from "./chi-grid";

/** Z + shift + Σ terms, where no term is constant. */
export interface UpsilonSum {
  readonly terms: readonly Term[];
  readonly shift: Wide;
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
  readonly centre: Wide;
  /** K(c) - c centre. */
  readonly logScale: Wide;
  /** The total mass of the grid's measure. */
  readonly mass: number;
  /** The mean of r - 1. */
  readonly meanGap: number;
  /** The variance of r. */
  readonly variance: number;

  constructor(term: Term, c: number) {
    const { df, t } = term;
    const peak = widePeak(term, c);
    const square = peak.times(peak);
    const fall = carried(deviance(1, square.high, square.low)).times(0.5 * df);
    this.df = df;
    this.centre = peak.times(t);
    this.curvature = df * square.high;

    const { count, gaps, weights, step, total, totalLow } = chiGrid(df, this.curvature, 0);
    let first = 0;
    let second = 0;
    for (let j = 0; j < count; j++) {
      first += weights[j] * gaps[j];
      second += weights[j] * gaps[j] * gaps[j];
    }
    this.meanGap = first / total;
    this.variance = second / total - this.meanGap * this.meanGap;
    const mass = new Wide(total, totalLow).times(step);
    this.mass = mass.high;
    // Without a tilt the mass is √(π / df) e^stirlingError(df / 2).
    this.logScale = mass
      .log()
      .minus(new Wide(LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW))
      .plus(logOf(2 * df).times(0.5))
      .minus(stirlingError(0.5 * df))
      .minus(fall);
  }
}

/** `peakOf` as a wide number, by one step of Newton's method. At a large df, one ulp is a real part of the spread. */
function widePeak(term: Term, c: number): Wide {
  const { df, t } = term;
  const y = peakOf(term, c);
  const linear = wide(c).times(t).times(y);
  const quadratic = wide(y).times(y).minus(1).times(df);
  return wide(y).plus(linear.minus(quadratic).high / (df * (y + 1 / y)));
}

/** The whole sum under a tilt c >= 0. */
export class Tilt {
  readonly mean: number;
  readonly variance: number;
  /** √(2 (c mean - K(c))): the normal deviate whose tail is about that beyond `mean`. */
  readonly deviate: number;
  private readonly centre: Wide;
  private readonly logScale: Wide;

  constructor(
    sum: UpsilonSum,
    readonly c: number,
    terms: readonly TiltedTerm[] = sum.terms.map((term) => new TiltedTerm(term, c)),
  ) {
    this.centre = sum.shift.plus(c);
    this.logScale = wide(-0.5 * c).times(c);
    this.variance = 1;
    let gap = 0;
    for (const { centre, logScale, variance, meanGap } of terms) {
      this.centre = this.centre.plus(centre);
      this.logScale = this.logScale.plus(logScale);
      this.variance += centre.high * centre.high * variance;
      gap += centre.high * meanGap;
    }
    this.mean = this.centre.plus(gap).high;
    this.deviate = c === 0 ? 0 : Math.sqrt(-2 * this.exponent(this.mean).high);
  }

  /** K(c) - c x: the logarithm of Chernoff's bound on P[X > x]. */
  exponent(x: number): Wide {
    return this.centre.minus(x).times(this.c).plus(this.logScale);
  }
}
