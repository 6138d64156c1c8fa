/** The transform of Σ weight χ²(df, ncp) + sd Z. With g = 1 - 2 weight s, a term gives g^(-df/2) e^(ncp (1/g - 1) / 2). */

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

/** Terms with less df and tilted ncp than this are nearly always next to 0, and have faint singularities. */
const FAINT = 0.5;

/** Faint terms within this factor of the faintest are split off together. */
const FAINT_RANGE = 16;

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
    return { exponent, integrand: (z) => sum.logAt(z).exp(), split: (saddle) => this.splitFaint(saddle, x) };
  }

  private tiltSum(c: Wide, x: Wide): { sum: TiltedSum; exponent: Wide } {
    const normalMean = c.times(this.sd).times(this.sd);
    const sum = new TiltedSum(this.terms, c, normalMean.minus(x).times(c), normalMean.high * c.high);
    return { sum, exponent: normalMean.times(0.5).minus(x).times(c).plus(sum.level) };
  }

  /**
   * The faint terms' transform F hardly varies, and its variation alone gives their share of the tail. So with R for
   * the rest and a typical value F₀, R F is taken as R F₀, which has a saddle point of its own, and R (F - F₀).
   */
  private splitFaint(saddle: Saddle, x: Wide): InversionPart[] | undefined {
    const { c } = saddle;
    const strengthOf = ({ weight, df, ncp }: QuadraticTerm): number => df + ncp / c.times(-2 * weight).plus(1).high;
    const limit = Math.min(FAINT, FAINT_RANGE * this.terms.reduce((least, t) => Math.min(least, strengthOf(t)), FAINT));
    const faintTerms = this.terms.filter((term) => strengthOf(term) < limit);
    if (faintTerms.length === 0) return undefined;
    const faint = new TiltedSum(faintTerms, c, wide(0), 0);
    const rest = new QuadraticTransform(
      this.terms.filter((term) => strengthOf(term) >= limit),
      this.sd,
    );
    // The density comes from the scale at which the rest, or e^(-s x), ends the integral.
    const length = Math.abs(c.high) * Math.max(Math.abs(x.high), rest.contains(x) ? rest.spread : 0);
    const isCentral = faintTerms.every(({ ncp }) => ncp === 0);
    const fall = isCentral && length < 0.1 ? faint.logAt(new Complex(0, 1 / length)).re : 0;
    const level = faint.level.plus(fall);
    const { sum, exponent } = rest.tiltSum(c, x);
    const integrand = (z: Complex): Complex =>
      sum.logAt(z).shifted(fall).exp().times(faint.logAt(z).shifted(-fall).expm1());
    const variation = invertTilted({ exponent: exponent.plus(faint.level), integrand }, saddle);
    return [variation, ...rest.invertAnywhere(x, c.high > 0).map((part) => magnified(part, level))];
  }

  private contains(x: Wide): boolean {
    return x.high > this.low && x.high < this.high;
  }

  /** One tail at any x. Outside the support it is all or nothing. */
  private invertAnywhere(x: Wide, upper: boolean): InversionPart[] {
    if (this.contains(x)) return [invertTail(this, x, upper)];
    return x.high < this.high === upper
      ? [{ exponent: wide(0), tail: exactIntegral(1), density: exactIntegral(0) }]
      : [];
  }
}

/** A reading times e^level. */
function magnified(reading: InversionPart, level: Wide): InversionPart {
  const split = () => reading.split?.()?.map((part) => magnified(part, level));
  return { ...reading, exponent: reading.exponent.plus(level), split };
}
