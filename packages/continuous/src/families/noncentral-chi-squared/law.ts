import { atLeast, type Problem, type RandomSource } from "@dist/core";
import { type NoncentralPoint, noncentralGammaPoint } from "@dist/special-functions/internal";
import {
  GammaKernel,
  invertGammaLog,
  type Scaled,
  type Summaries,
  scaled,
  Tail,
  tailFromExponent,
  wide,
} from "@dist/special-functions/kernels";
import { entropyOfPowerEnds, POWER_ERROR, SMALL_SHAPE } from "../../shared/noncentral/entropy";
import { noncentralGammaMoments } from "../../shared/noncentral/moments";
import { PoissonMixtureLaw } from "../../shared/noncentral/poisson-mixture-law";
import { halve, Scaling } from "../../shared/scaled-gamma/scaling";
import { GammaLaw } from "../gamma/law";

const scratch = /* @__PURE__ */ new GammaKernel(1);

/** The law of G / rate. The chi-squared has the rate 1/2, and F with an infinite df2 has half its df1. */
export abstract class NoncentralGammaLaw extends PoissonMixtureLaw {
  private readonly scaling: Scaling;
  private central: GammaLaw | undefined = undefined;

  constructor(
    shape: number,
    ncp: number,
    private readonly rate: number,
  ) {
    super(shape, ncp, Infinity);
    this.scaling = new Scaling("x*c", rate);
  }

  /** Near 0, the density is a power of x times a series in ncp G / shape. */
  override entropy(): number | Problem {
    const { shape, ncp, rate } = this;
    if (shape >= SMALL_SHAPE) return super.entropy();
    const mean = Math.max(shape + ncp / 2, 1);
    return entropyOfPowerEnds({
      density: (x) => this.density(x),
      from: (POWER_ERROR * (shape / rate)) / (1 + ncp),
      lowPower: shape,
      to: (1000 * mean) / rate,
      highPower: Infinity,
      centre: mean / rate,
      width: Math.sqrt(2 / mean),
    });
  }

  protected evaluate(x: number): NoncentralPoint {
    const point = this.scaling.forward(x, scratch);
    if (point.x < Infinity) return noncentralGammaPoint(x, point, this.shape, this.ncp);
    const nothing = scaled(1, wide(-Infinity));
    return { tail: new Tail(true, nothing), density: nothing, ncpDensity: nothing, slope: this.rate };
  }

  protected densityAtEnd(): Scaled {
    return this.densityAtZero(this.rate);
  }

  protected override hazardAtInfinity(): number {
    return this.rate;
  }

  protected override guess(tail: Tail): number {
    const { shape, scale } = this.matchingGamma();
    if (!(shape > 0)) return NaN;
    return scale * this.scaling.backward(invertGammaLog(scratch.withShape(shape), tail.size.log().high, tail.isUpper));
  }

  /** The mode, for a shape of at least 1. */
  protected gammaMode(): number {
    const { shape, rate } = this;
    return this.modeFrom(
      (count) => (shape - 1 + count) / rate,
      (_, ratio) => ratio.times(rate).value(),
    );
  }

  protected sampleCentral(source: RandomSource): number {
    this.central ??= new GammaLaw(this.shape, this.scaling);
    return this.central.sample(source);
  }

  protected sampleGiven(gamma: number): number {
    return gamma / this.rate;
  }
}

/** The formulas of the non-central chi-squared distribution. */
export class NoncentralChiSquaredLaw extends NoncentralGammaLaw {
  constructor(df: number, ncp: number) {
    super(halve(df), ncp, 0.5);
  }

  override mode(): number | Problem {
    return atLeast("df", 2 * this.shape, 2) ?? this.gammaMode();
  }

  protected override summaries(): Summaries {
    const moments = noncentralGammaMoments(this.shape, this.ncp);
    const { mean, variance } = moments;
    return { ...moments, mean: 2 * mean, variance: 4 * variance, standardDeviation: 2 * Math.sqrt(variance) };
  }
}

/** The law with no degrees of freedom. It has an atom at 0, where the Poisson count is 0 (Siegel, 1979). */
export class NoDfLaw extends NoncentralChiSquaredLaw {
  get hasAtomAtLow(): boolean {
    return true;
  }

  /** The quantile has a kink where the atom ends, so no polynomial is fitted to this law. */
  override get fitTolerance(): number {
    return 0;
  }

  override smallerTail(x: number): Tail {
    return x === 0 ? tailFromExponent(false, wide(-halve(this.ncp))) : super.smallerTail(x);
  }

  override pointOf(tail: Tail): number {
    const atom = this.smallerTail(0);
    const past = tail.size.over(atom.on(tail.isUpper)).value() - 1;
    const isSame = tail.size.value() === atom.value(tail.isUpper) && tail.size.exponent.high === 0;
    return isSame || (tail.isUpper ? past >= 0 : past <= 0) ? 0 : super.pointOf(tail);
  }

  protected override sampleCentral(): number {
    return 0;
  }
}
