/**
 * The derivatives of the non-central t, T = (Z + ncp) / S, where Z is standard normal and df S² is chi-squared. Its
 * density is the mean of S φ(w) over S, where w = x S - ncp. So its score and its dx/dθ are means over the posterior
 * distribution of S given T = x, which are found by quadrature.
 */

import { gammaShapeElasticity, trigammaExcess } from "@dist/special-functions/internal";
import {
  carried,
  exp,
  expExcess,
  expm1,
  GammaKernel,
  log,
  logExcess,
  logMinusDigamma,
  logOf,
  type Scaled,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { type Signed, signed } from "../../shared/gradients/signed";
import { halve } from "../../shared/scaled-gamma/scaling";
import { integrateOver, pointsOutwards } from "../../shared/scores/quadrature";

const kernel = /* @__PURE__ */ new GammaKernel(1);

/** From this df up, a posterior mean that is close to the prior mean would lose more than a digit to cancellation. */
const LARGE_DF = 400;

/** The elasticity ∂ log S / ∂ log df at a fixed cdf of S, given a = df / 2, S, and the excess S² - 1. */
function divisorElasticity(a: number, s: Scaled, excess: number): number {
  const size = s.times(s).times(a);
  const z = excess > -0.5 ? wide(a).plus(a * excess) : wide(size.value());
  if (z.high > 1e-280) kernel.at(z.high, z.low);
  else {
    const shift = Math.round(size.log().high / Math.LN2) + 800;
    kernel.at(size.times(scaled(1, logOf(2).times(-shift))).value(), 0, shift);
  }
  return carried(gammaShapeElasticity(kernel.withShape(a))).minus(1).high / 2;
}

/** Breakpoints on both sides of 0, out to where a bell-shaped weight of about that width is negligible. */
function pointsAround(width: number, logWeight: (v: number) => number): number[] {
  return [...pointsOutwards(-3 * width, logWeight), ...pointsOutwards(3 * width, logWeight)];
}

/** The integral of f times a weight, over these breakpoints. */
function weighted(points: number[], logWeight: (v: number) => number, f: (v: number) => number): number {
  return integrateOver(points, (v) => {
    const weight = exp(logWeight(v));
    return weight && weight * f(v);
  });
}

/** The distribution of S given T = x, in terms of v = log(S / mode). */
export class DivisorPosterior {
  private readonly a: number;
  /** The S at which the density of log S peaks, and S² - 1 and w there. */
  private readonly mode: Scaled;
  private readonly modeExcess: number;
  private readonly modeDeviate: number;
  /** The mode multiplied by x, and by √(df + x²). */
  private readonly xTimesMode: number;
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
    this.modeDeviate = size.times(sine).minus(ncp).high;
    this.xTimesMode = size.times(sine).high;
    this.size = size.high;
    this.points = pointsAround(this.width(), (v) => this.logWeight(v));
    this.total = integrateOver(this.points, (v) => exp(this.logWeight(v)));
  }

  /** The derivatives of the log density in x, df and ncp. */
  score(): Signed[] {
    const { a, df, mode } = this;
    const x = this.x.high;
    if (Math.abs(x) <= Math.sqrt(df)) {
      const inDf = this.isWeaklyInformative()
        ? this.meanOverPrior(true)
        : this.mean((v) => this.elasticityAt(v) * (1 - this.deviateAt(v) * this.xTimesMode * exp(v)));
      return [
        signed(-this.mean((v) => exp(v) * this.deviateAt(v)), 1, mode),
        signed(inDf, df),
        signed(this.mean((v) => this.deviateAt(v))),
      ];
    }
    // Out here x fixes S so closely that the means of w would cancel. Integration by parts gives them from S alone.
    const inX = 1 - df * this.mean((v) => this.excessAt(v));
    const inShape = logMinusDigamma(a) - this.mean((v) => this.devianceAt(v));
    const inNcp = -df * this.reciprocalMean((v) => this.excessAt(v));
    const sign = Math.sign(x);
    return [signed(-sign * inX, Math.abs(x)), signed(inShape, 2), signed(sign * inNcp, mode.times(Math.abs(x)))];
  }

  /** dx/dθ at a fixed cdf, for df and for ncp. */
  dxdTheta(): Signed[] {
    const x = this.x.high;
    const inDf = this.isWeaklyInformative() ? this.meanOverPrior(false) : this.mean((v) => this.elasticityAt(v));
    return [
      signed(-Math.sign(x) * inDf, this.df, Math.abs(x)),
      signed(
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

  /** The normal deviate w = x S - ncp. */
  private deviateAt(v: number): number {
    return this.modeDeviate + this.xTimesMode * expm1(v);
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

  private elasticityAt(v: number): number {
    return divisorElasticity(this.a, this.mode.times(exp(v)), this.excessAt(v));
  }

  /** Whether x says so little about S that the elasticity, of order 1 / √df, has a mean of order only 1 / df. */
  private isWeaklyInformative(): boolean {
    const x = this.x.high;
    return this.df >= LARGE_DF && Math.abs(x) * (1 + Math.abs(x - this.ncp)) < Math.sqrt(this.df);
  }

  /**
   * The posterior mean of the elasticity or, for the score, of the elasticity times 1 - w x S. It is taken over the
   * prior distribution of log S, with the likelihood as a factor. That factor is split into its value at S = 1, which
   * multiplies the known prior mean of the elasticity, and its change from there, whose integral does not cancel.
   */
  private meanOverPrior(isScore: boolean): number {
    const { a } = this;
    const [x, deviate] = [this.x.high, this.x.minus(this.ncp).high];
    const logWeight = (u: number): number => -a * expExcess(2 * u);
    const logLikelihoodRatio = (u: number): number => u - x * expm1(u) * (deviate + 0.5 * x * expm1(u));
    const points = pointsAround(1 / Math.sqrt(this.df), (u) => logWeight(u) + Math.max(0, logLikelihoodRatio(u)));
    const atOne = isScore ? 1 - x * deviate : 1;
    // The integrand is multiplied by df, since otherwise the integral could underflow.
    const varyingPart = weighted(points, logWeight, (u) => {
      const change = isScore ? -x * expm1(u) * (deviate + x * exp(u)) : 0;
      return (
        this.df *
        divisorElasticity(a, scaled(exp(u)), expm1(2 * u)) *
        (expm1(logLikelihoodRatio(u)) * (atOne + change) + change)
      );
    });
    const constantPart = atOne * a * trigammaExcess(a) * weighted(points, logWeight, () => 1);
    return (constantPart + varyingPart) / weighted(points, logWeight, (u) => exp(logLikelihoodRatio(u))) / this.df;
  }
}
