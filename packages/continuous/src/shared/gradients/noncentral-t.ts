/**
 * The non-central t, T = (Z + ncp) / S. Its density is the mean of S φ(w) over S, where w = x S - ncp. So each score
 * and velocity is a mean over the S that could have given x, and the weights of those are all positive.
 */
import {
  carried,
  exp,
  expExcess,
  expm1,
  GammaKernel,
  gammaShapeElasticity,
  log,
  logExcess,
  logMinusDigamma,
  logOf,
  type Scaled,
  scaled,
  trigammaExcess,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { halve } from "../scaled-gamma/scaling";
import { solved } from "./motion";
import { integrateOver, pointsOutwards } from "./outwards";
import type { Formulas, Sensitivity } from "./sensitivity";
import { type Slope, slope } from "./slope";

const kernel = /* @__PURE__ */ new GammaKernel(1);

/** From this df up, a mean that is nearly one over S alone would cancel by more than a digit. */
const LARGE_DF = 400;

/** ∂ log S / ∂ log df at a fixed cdf of S, given S and S² - 1. */
function drift(a: number, s: Scaled, excess: number): number {
  const size = s.times(s).times(a);
  const z = excess > -0.5 ? wide(a).plus(a * excess) : wide(size.value());
  if (z.high > 1e-280) kernel.at(z.high, z.low);
  else {
    const shift = Math.round(size.log().high / Math.LN2) + 800;
    kernel.at(size.times(scaled(1, logOf(2).times(-shift))).value(), 0, shift);
  }
  return carried(gammaShapeElasticity(kernel.withShape(a))).minus(1).high / 2;
}

/** Points on both sides of 0, out to where a hump of about that width is spent. */
function pointsAround(width: number, logWeight: (v: number) => number): number[] {
  return [...pointsOutwards(-3 * width, logWeight), ...pointsOutwards(3 * width, logWeight)];
}

/** The law of S given T = x, in terms of v = log(S / mode). */
class Divisor {
  private readonly a: number;
  /** The mode of log S as an S, its square less 1, and the w there. */
  private readonly mode: Scaled;
  private readonly modeExcess: number;
  private readonly modeGap: number;
  /** x times the mode, and √(df + x²) times it. */
  private readonly reach: number;
  private readonly size: number;
  private readonly points: number[];
  private readonly total: number;

  constructor(
    private readonly df: number,
    private readonly ncp: number,
    private readonly x: Wide,
  ) {
    // With r² = df + x², the mode times r solves q² - q ncp x / r = df + 1.
    const unit = Math.max(Math.abs(x.high), Math.sqrt(df));
    const radius = x.over(unit).times(x.over(unit)).plus(wide(df).over(unit).over(unit)).sqrt();
    const sine = x.over(unit).over(radius);
    const half = sine.times(ncp / 2);
    const root = half.times(half).plus(wide(df).plus(1)).sqrt();
    const size = half.high > 0 ? root.plus(half) : wide(df).plus(1).over(root.minus(half));
    const mode = size.over(radius).over(unit);
    this.a = halve(df);
    this.mode = scaled(size.high / radius.high).over(unit);
    this.modeExcess = mode.times(mode).minus(1).high;
    this.modeGap = size.times(sine).minus(ncp).high;
    this.reach = size.times(sine).high;
    this.size = size.high;
    this.points = pointsAround(this.width(), (v) => this.logWeight(v));
    this.total = integrateOver(this.points, (v) => exp(this.logWeight(v)));
  }

  /** The derivatives of the log density in x, df and ncp. */
  scores(): Slope[] {
    const { a, df, mode } = this;
    const x = this.x.high;
    if (Math.abs(x) <= Math.sqrt(df)) {
      const inDf = this.isGentle()
        ? this.gentleMean(true)
        : this.mean((v) => this.driftAt(v) * (1 - this.gapAt(v) * this.reach * exp(v)));
      return [
        slope(-this.mean((v) => exp(v) * this.gapAt(v)), 1, mode),
        slope(inDf, df),
        slope(this.mean((v) => this.gapAt(v))),
      ];
    }
    // Out here x fixes S so closely that the means of w would cancel. Integration by parts gives them from S alone.
    const inX = 1 - df * this.mean((v) => this.excessAt(v));
    const inShape = logMinusDigamma(a) - this.mean((v) => this.devianceAt(v));
    const inNcp = -df * this.reciprocalMean((v) => this.excessAt(v));
    const sign = Math.sign(x);
    return [slope(-sign * inX, Math.abs(x)), slope(inShape, 2), slope(sign * inNcp, mode.times(Math.abs(x)))];
  }

  /** How fast x must move with df and with ncp. */
  velocities(): Slope[] {
    const x = this.x.high;
    const inDf = this.isGentle() ? this.gentleMean(false) : this.mean((v) => this.driftAt(v));
    return [
      slope(-Math.sign(x) * inDf, this.df, Math.abs(x)),
      slope(
        this.reciprocalMean(() => 1),
        this.mode,
      ),
    ];
  }

  private width(): number {
    return 1 / Math.max(this.size, Math.sqrt(this.df + 1));
  }

  private logWeight(v: number): number {
    const change = this.size * expm1(v);
    return -(this.df + 1) * expExcess(v) - 0.5 * change * change;
  }

  private mean(f: (v: number) => number): number {
    return weighted(this.points, (v) => this.logWeight(v), f) / this.total;
  }

  /** The mean of f times mode / S. At a small df it reaches much farther towards S = 0. */
  private reciprocalMean(f: (v: number) => number): number {
    // Far to the left the two terms in v would cancel.
    const logWeight = (v: number): number =>
      v > -40 ? this.logWeight(v) - v : this.logWeight(-40) + 40 + this.df * (v + 40);
    const points = pointsAround(this.width(), (v) => logWeight(v) - log(Math.min(this.df, 1)));
    return weighted(points, logWeight, f) / this.total;
  }

  /** w. */
  private gapAt(v: number): number {
    return this.modeGap + this.reach * expm1(v);
  }

  /** S² - 1. */
  private excessAt(v: number): number {
    const square = this.mode.times(this.mode);
    if (square.value() > 2) return square.times(scaled(1, wide(2 * v))).value() - 1;
    return this.modeExcess + square.value() * expm1(2 * v);
  }

  /** S² - 1 - log S². */
  private devianceAt(v: number): number {
    const excess = this.excessAt(v);
    return excess > -0.5 ? logExcess(excess) : excess - 2 * (this.mode.log().high + v);
  }

  private driftAt(v: number): number {
    return drift(this.a, this.mode.times(exp(v)), this.excessAt(v));
  }

  /** Whether x tells so little about S that the drift, of order 1 / √df, has a mean of order 1 / df. */
  private isGentle(): boolean {
    const x = this.x.high;
    return this.df >= LARGE_DF && Math.abs(x) * (1 + Math.abs(x - this.ncp)) < Math.sqrt(this.df);
  }

  /**
   * The mean of the drift or, for the score, of that times 1 - w x S. It is taken over the law of log S alone, with
   * the rest as a factor. That factor's value at S = 1 meets the known mean of the drift, and its change does not cancel.
   */
  private gentleMean(isScore: boolean): number {
    const { a } = this;
    const [x, gap] = [this.x.high, this.x.minus(this.ncp).high];
    const logWeight = (u: number): number => -a * expExcess(2 * u);
    const tilt = (u: number): number => u - x * expm1(u) * (gap + 0.5 * x * expm1(u));
    const points = pointsAround(1 / Math.sqrt(this.df), (u) => logWeight(u) + Math.max(0, tilt(u)));
    const atOne = isScore ? 1 - x * gap : 1;
    // In units of 1 / df, since that times the width could underflow.
    const changing = weighted(points, logWeight, (u) => {
      const change = isScore ? -x * expm1(u) * (gap + x * exp(u)) : 0;
      return this.df * drift(a, scaled(exp(u)), expm1(2 * u)) * (expm1(tilt(u)) * (atOne + change) + change);
    });
    const steady = atOne * a * trigammaExcess(a) * weighted(points, logWeight, () => 1);
    return (steady + changing) / weighted(points, logWeight, (u) => exp(tilt(u))) / this.df;
  }
}

function weighted(points: number[], logWeight: (v: number) => number, f: (v: number) => number): number {
  return integrateOver(points, (v) => {
    const weight = exp(logWeight(v));
    return weight && weight * f(v);
  });
}

/** The response of the non-central t, for a finite df. */
export function noncentralTSensitivity(law: Formulas, df: number, ncp: number): Sensitivity {
  return solved(law, {
    scores: (x) => new Divisor(df, ncp, wide(x)).scores(),
    velocities: (x) => new Divisor(df, ncp, x).velocities(),
  });
}
