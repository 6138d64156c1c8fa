/**
 * What the laws of a numerator over an independent root of a chi-square share: the doubly non-central t, K-prime and
 * the Sharpe ratio. Each brings its own formulas for moderate points. This file adds the power-law tails beyond those,
 * a change of scale, draws, moments and a first guess at quantiles.
 */
import type { RandomSource } from "@dist/core";
import { PointLaw, type TailAndDensity } from "@dist/special-functions/internal";
import {
  expm1,
  log,
  logOf,
  normalTailInverseLog,
  type Summaries,
  sampleNormal,
  scaled,
  scaledExp,
  Tail,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { sampleLogChiSquared } from "../chi-squared-sampler";
import { momentsOf, type Ratio } from "./moments";

/** The tail and density of a ratio, at a point no farther out than `EDGE`. */
export type RatioFormulas = (y: Wide) => TailAndDensity;

/** From here on, a tail is proportional to |y|^-df, to the last bit. */
const EDGE = 1e50;

/** The law at e^logFactor times the edge, extrapolated by that power from the law at the edge. */
function beyondEdge({ tail, density }: TailAndDensity, isUpper: boolean, logFactor: Wide, df: number): TailAndDensity {
  const fall = logFactor.times(-df);
  const outer = tail.on(isUpper).times(scaled(1, fall));
  const passed = tail.on(isUpper).times(-expm1(fall.high));
  return {
    tail: outer.value() > 0.5 ? new Tail(!isUpper, tail.on(!isUpper).plus(passed)) : new Tail(isUpper, outer),
    density: density.times(scaled(1, fall.minus(logFactor))),
  };
}

/** The logarithm of a draw of √(χ²(df, ncp) / df). */
function sampleLogRoot(df: number, ncp: number, source: RandomSource): number {
  return df === Infinity ? 0 : 0.5 * (sampleLogChiSquared(df, ncp, source) - log(df));
}

/** Roughly the mean and variance of √(χ²(df, ncp) / df), by the central law of the same spread (Patnaik, 1949). */
function roughRoot(df: number, ncp: number): { mean: number; variance: number } {
  const square = 1 + ncp / df;
  const matching = (df + ncp) / (1 + ncp / (df + ncp));
  return { mean: Math.sqrt(square / (1 + 0.5 / matching)), variance: square / (1 + 2 * matching) };
}

/** The law of a ratio with a finite `df`, divided by `divisor`. */
export class RatioLaw extends PointLaw {
  private readonly edges: { lower?: TailAndDensity; upper?: TailAndDensity } = {};
  private moments: Summaries | undefined = undefined;

  constructor(
    private readonly ratio: Ratio,
    private readonly formulas: RatioFormulas,
    private readonly divisor = wide(1),
  ) {
    super();
  }

  override get fitTolerance(): number {
    return 8;
  }

  /** The tail and the density at a finite wide x. */
  pointAt(x: Wide): TailAndDensity {
    const { divisor } = this;
    const { tail, density } =
      Math.abs(x.high) * divisor.high <= EDGE ? this.formulas(x.times(divisor)) : this.farPointAt(x);
    return { tail, density: density.times(divisor.high) };
  }

  /** A search would leave a trace of rounding in the median of a symmetric law. */
  override pointOf(tail: Tail): number {
    return this.ratio.shift.high === 0 && tail.size.value() === 0.5 ? 0 : super.pointOf(tail);
  }

  override sample(source: RandomSource): number {
    const { shift, topDf, df, ncp } = this.ratio;
    const top = (sampleNormal(source) + scaledExp(shift.high, sampleLogRoot(topDf, 0, source), 0)) / this.divisor.high;
    return top === 0 ? 0 : scaledExp(top, -sampleLogRoot(df, ncp, source), 0);
  }

  protected locate(x: number): TailAndDensity {
    return this.pointAt(wide(x));
  }

  protected override summaries(): Summaries {
    this.moments ??= momentsOf(this.ratio, this.divisor);
    return this.moments;
  }

  /** A tail that falls as a power has no hazard at Infinity, and never a logarithm that overflows. */
  protected farHazard(): number {
    return 0;
  }

  /** Treats y × denominator - numerator as normal. In far tails that has no solution, so it is clamped. */
  protected override guess(tail: Tail): number {
    const { shift, topDf, df, ncp } = this.ratio;
    const [top, bottom] = [roughRoot(topDf, 0), roughRoot(df, ncp)];
    const centre = shift.high * top.mean;
    const variance = 1 + shift.high * shift.high * top.variance;
    const z = (tail.isUpper ? 1 : -1) * normalTailInverseLog(tail.size.log().high);
    // y is a root of lead y² - 2 middle y + last.
    const square = bottom.mean * bottom.mean;
    const middle = centre * bottom.mean;
    const last = centre * centre - z * z * variance;
    const isTowardsZero = z * centre < 0 && last > 0;
    const lead = Math.max(square - z * z * bottom.variance, isTowardsZero ? -Infinity : 0.1 * square);
    const radius = z * Math.sqrt(lead * variance + centre * centre * bottom.variance);
    const y = isTowardsZero ? last / (middle - radius) : (middle + radius) / lead;
    return y / this.divisor.high;
  }

  private farPointAt(x: Wide): TailAndDensity {
    const side = x.high > 0 ? "upper" : "lower";
    this.edges[side] ??= this.formulas(wide(Math.sign(x.high) * EDGE));
    const logFactor = x.abs().log().plus(this.divisor.log()).minus(logOf(EDGE));
    return beyondEdge(this.edges[side], x.high > 0, logFactor, this.ratio.df);
  }
}
