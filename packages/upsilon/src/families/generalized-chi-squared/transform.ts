/**
 * The moment generating function of Σ weight χ²(df, ncp) + sd Z. With g = 1 - 2 weight s, each term gives the factor
 * g^(-df/2) e^(ncp (1/g - 1) / 2), and the normal term gives e^(sd² s² / 2).
 */

import type { Saddle } from "@dist/special-functions/internal";
import {
  Complex,
  exactIntegral,
  type InversionPart,
  invertTail,
  invertTilted,
  type TiltedTransform,
  type Transform,
} from "@dist/special-functions/internal";
import { type Wide, wide } from "@dist/special-functions/kernels";
import { type QuadraticTerm, TiltedSum } from "./tilted-sum";

/**
 * A term is weak if its df plus its tilted ncp is below this. It is then nearly always next to 0. Its singularity adds
 * little to the integral, but still keeps the contour from the saddle point of the other terms.
 */
const WEAK = 0.5;

/** Weak terms within this factor of the weakest are split off together. */
const WEAK_RANGE = 16;

/** The transform of a sum whose largest weight, or sd, is about 1. */
export class QuadraticTransform implements Transform {
  readonly spread: number;
  /** The ends of the support. */
  readonly low: number;
  readonly high: number;

  constructor(
    readonly terms: readonly QuadraticTerm[],
    readonly sd: number,
  ) {
    const variance = terms.reduce((sum, { weight, df, ncp }) => sum + 2 * weight * weight * (df + 2 * ncp + 1), 0);
    this.spread = Math.sqrt(variance + sd * sd);
    this.low = sd > 0 || terms.some(({ weight }) => weight < 0) ? -Infinity : 0;
    this.high = sd > 0 || terms.some(({ weight }) => weight > 0) ? Infinity : 0;
  }

  pole(upper: boolean): Wide {
    const largest = this.terms.reduce((most, { weight }) => Math.max(most, upper ? weight : -weight), 0);
    return wide(0.5).over(largest);
  }

  moments(c: Wide): { mean: number; curvature: number } {
    const normal = this.sd * c.high;
    let mean = this.sd * normal;
    let curvature = normal * normal;
    for (const { weight, df, ncp } of this.terms) {
      const rough = 1 - 2 * weight * c.high;
      const gap = rough > 0.01 ? rough : c.times(-2 * weight).plus(1).high;
      const rate = (weight * c.high) / gap;
      mean += (weight / gap) * (df + ncp / gap);
      curvature += 2 * rate * rate * (df + (2 * ncp) / gap);
    }
    return { mean, curvature };
  }

  tilt(c: Wide, x: Wide): TiltedTransform {
    const { sum, exponent } = this.tiltSum(c, x);
    return { exponent, integrand: (z) => sum.logAt(z).exp(), split: (saddle) => this.splitWeak(saddle, x) };
  }

  private tiltSum(c: Wide, x: Wide): { sum: TiltedSum; exponent: Wide } {
    const normalMean = c.times(this.sd).times(this.sd);
    const sum = new TiltedSum(this.terms, c, normalMean.minus(x).times(c), normalMean.high * c.high);
    return { sum, exponent: normalMean.times(0.5).minus(x).times(c).plus(sum.logScale) };
  }

  /**
   * The transform F of the weak terms is nearly constant, and only its variation gives their share of the tail. So with
   * R for the other terms and a typical value F₀, R F is split into R F₀, which has a saddle point of its own, and R (F
   * - F₀).
   */
  private splitWeak(saddle: Saddle, x: Wide): InversionPart[] | undefined {
    const { c } = saddle;
    const strengthOf = ({ weight, df, ncp }: QuadraticTerm): number => df + ncp / c.times(-2 * weight).plus(1).high;
    const limit = Math.min(WEAK, WEAK_RANGE * this.terms.reduce((least, t) => Math.min(least, strengthOf(t)), WEAK));
    const weakTerms = this.terms.filter((term) => strengthOf(term) < limit);
    if (weakTerms.length === 0) return undefined;
    const weak = new TiltedSum(weakTerms, c, wide(0), 0);
    const rest = new QuadraticTransform(
      this.terms.filter((term) => strengthOf(term) >= limit),
      this.sd,
    );
    // F₀ is taken at the distance where R, or e^(-s x), cuts the integral off, since the density comes from there.
    const length = Math.abs(c.high) * Math.max(Math.abs(x.high), rest.contains(x) ? rest.spread : 0);
    const isCentral = weakTerms.every(({ ncp }) => ncp === 0);
    const fall = isCentral && length < 0.1 ? weak.logAt(new Complex(0, 1 / length)).re : 0;
    const logScale = weak.logScale.plus(fall);
    const { sum, exponent } = rest.tiltSum(c, x);
    const integrand = (z: Complex): Complex =>
      sum.logAt(z).shifted(fall).exp().times(weak.logAt(z).shifted(-fall).expm1());
    const variation = invertTilted({ exponent: exponent.plus(weak.logScale), integrand }, saddle);
    return [variation, ...rest.invertAnywhere(x, c.high > 0).map((part) => timesExp(part, logScale))];
  }

  private contains(x: Wide): boolean {
    return x.high > this.low && x.high < this.high;
  }

  /** One tail at any x. Outside the support it is exactly 0 or 1. */
  private invertAnywhere(x: Wide, upper: boolean): InversionPart[] {
    if (this.contains(x)) return [invertTail(this, x, upper)];
    return x.high < this.high === upper
      ? [{ exponent: wide(0), tail: exactIntegral(1), density: exactIntegral(0) }]
      : [];
  }
}

/** A part of an inversion multiplied by e^logScale, as are the parts into which it may later be split. */
function timesExp(whole: InversionPart, logScale: Wide): InversionPart {
  const split = () => whole.split?.()?.map((part) => timesExp(part, logScale));
  return { ...whole, exponent: whole.exponent.plus(logScale), split };
}
