import { atLeast, type Problem, type RandomSource } from "@dist/core";
import { addWide, carry, multiplyWide } from "@dist/special-functions/internal";
import {
  BetaKernel,
  GammaKernel,
  GammaSampler,
  invertGamma,
  invertGammaLog,
  ldexp,
  Wide,
  wide,
} from "@dist/special-functions/kernels";
import { CountLaw, floorOf } from "../../shared/count-law";
import { binaryDenominator, type Chance, chance } from "../../shared/masses/chance";
import { overPeak, timesPoisson } from "../../shared/masses/poisson-terms";
import { PoissonLaw } from "../poisson/law";

// Scratch space for every law.
const kernel = /* @__PURE__ */ new BetaKernel(1, 1);
const gammaKernel = /* @__PURE__ */ new GammaKernel(1);

/**
 * The formulas of the negative binomial distribution: P[X <= k] = Iₚ(r, k + 1). The chances p and q = 1 - p of a success
 * and a failure are wide and positive, so that a law given by its mean loses nothing.
 */
export class NegativeBinomialLaw extends CountLaw {
  readonly low = 0;
  readonly high = Infinity;
  private sampler: GammaSampler | undefined = undefined;

  constructor(
    protected r: number,
    private p: number,
    private pLow: number,
    private q: number,
    private qLow: number,
  ) {
    super();
  }

  /** The upper tail reaches some 20 / p, however small the variance is. */
  override get drawsByInversion(): boolean {
    return this.p > 0.005 && super.drawsByInversion;
  }

  /** Becomes the law of these parameters. */
  moveTo(r: number, p: number, pLow: number, q: number, qLow: number): this {
    this.r = r;
    this.p = p;
    this.pLow = pLow;
    this.q = q;
    this.qLow = qLow;
    return this;
  }

  /** A wide, skewed law is closer to the gamma distribution with its first three moments. */
  override guess(p: number, upper: boolean, isLog: boolean): number {
    const { r, q } = this;
    if (r * this.p > 1) return super.guess(p, upper, isLog);
    // The shape can underflow, and a gamma law with a shape of 0 has no quantile to search for.
    gammaKernel.withShape(Math.max((4 * r * q) / ((1 + q) * (1 + q)), Number.MIN_VALUE));
    const { x, shift } = isLog
      ? invertGammaLog(gammaKernel, p, upper)
      : invertGamma(gammaKernel, Math.min(p, 1 - p), p > 0.5 !== upper);
    return (ldexp(x, shift) * (1 + q)) / (2 * this.p) - (r * q) / (1 + q) - 0.5;
  }

  pdf(k: number): number {
    return this.findMass(k).value(false, this.denominator(k));
  }

  logpdf(k: number): number {
    const { r, p, pLow, q, qLow } = this;
    if (k === 0 || k > 8000 || r < 0.5 || r > 8000 || Math.min(p, q) < 1e-50) return this.findMass(k).value(true, 0);
    // Here no mass is above 1/e, so its logarithm needs only absolute accuracy.
    return kernel.withShapes(r, k).at(p, pLow, q, qLow).plainLogDensity(k);
  }

  tail(k: number, upper: boolean): number {
    return this.roundedTail(k, upper, false);
  }

  logTail(k: number, upper: boolean): number {
    return this.roundedTail(k, upper, true);
  }

  hazard(k: number): number {
    this.kernelAt(k).expand();
    return kernel.slope / (this.r + k) / this.q;
  }

  /** A Poisson draw whose mean is a gamma draw. */
  sample(source: RandomSource): number {
    this.sampler ??= new GammaSampler(this.r);
    const mean = this.sampler.withShape(this.r).draw(source, this.q) / this.p;
    return mean < Infinity ? new PoissonLaw(mean).sample(source) : Infinity;
  }

  mean(): number {
    return (this.r * this.q) / this.p;
  }

  variance(): number {
    return this.mean() / this.p;
  }

  standardDeviation(): number {
    return (Math.sqrt(this.r) * Math.sqrt(this.q)) / this.p;
  }

  skewness(): number {
    return (1 + this.q) / (Math.sqrt(this.r) * Math.sqrt(this.q));
  }

  kurtosisExcess(): number {
    return (6 + (this.p * this.p) / this.q) / this.r;
  }

  /** floor((r - 1) q / p), or 0. */
  mode(): number {
    if (this.r <= 1) return 0;
    return floorOf(wide(this.r).minus(1).times(new Wide(this.q, this.qLow)).over(new Wide(this.p, this.pLow)));
  }

  /** The masses that count go down to about r p, and must not underflow. */
  override entropy(): number | Problem {
    return atLeast("successes × p", this.r * this.p, 1e-290) ?? super.entropy();
  }

  protected ratio(k: number): number {
    return ((this.r + k) * this.q) / (k + 1);
  }

  protected findMass(k: number): Chance {
    const { r, p, pLow, q, qLow } = this;
    if (k === 0) {
      const power = (p < 0.5 ? new Wide(p, pLow).log() : new Wide(-q, -qLow).log1p()).times(r);
      return chance.set(1, power.high, power.low);
    }
    if (r < 0.05 || r + k > 1e18 || Math.min(p, q) < 1e-200) {
      return chance.set(1, kernel.withShapes(r, k).at(p, pLow, q, qLow).logDensity(k), carry.low);
    }
    // Within those bounds a faster form serves: the binomial mass of r successes in r + k trials, times r / (r + k).
    const trials = addWide(r, 0, k, 0);
    const trialsLow = carry.low;
    overPeak(r / trials, trials);
    timesPoisson(r, multiplyWide(trials, trialsLow, p, pLow), carry.low);
    timesPoisson(k, multiplyWide(trials, trialsLow, q, qLow), carry.low);
    return chance;
  }

  protected findTail(k: number): Chance {
    this.kernelAt(k).expand();
    chance.copy(kernel, kernel.isUpper);
    return k > Number.MAX_SAFE_INTEGER ? chance.stretch(this.p / k) : chance;
  }

  private roundedTail(k: number, upper: boolean, isLog: boolean): number {
    const isHalfway = this.p === 0.5 && this.pLow === 0 && this.r - k === 1;
    return this.findTail(k).tail(upper, isLog, isHalfway ? 2 : this.denominator(k));
  }

  private denominator(k: number): number {
    return Number.isInteger(this.r) && this.pLow === 0 && this.p * this.q > 0
      ? binaryDenominator(this.p, this.r + k)
      : 0;
  }

  private kernelAt(k: number): BetaKernel {
    const { r, p, pLow, q, qLow } = this;
    if (k <= Number.MAX_SAFE_INTEGER) return kernel.withShapes(r, k + 1).at(p, pLow, q, qLow);
    // Here k + 1 is no double. Raising the odds of a success in the same proportion does as well.
    const nudge = (p * q) / k;
    return kernel.withShapes(r, k).at(p, pLow + nudge, q, qLow - nudge);
  }
}
