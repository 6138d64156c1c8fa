import { type ContinuousLaw, finite, type Problem, positive, type RandomSource } from "@dist/core";
import {
  addWide,
  carry,
  divideWide,
  expInRange,
  expm1,
  highHalf,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  ldexp,
  log,
  logNormalTail,
  multiplyWide,
  NORMAL_PEAK,
  normalQuantileLow,
  normalTail,
  normalTailDivisor,
  normalTailInverse,
  normalTailInverseLog,
  sampleNormal,
  scaledExp,
  scaledGaussian,
  sumError,
} from "@dist/special-functions/kernels";

/** Adding and subtracting this rounds to a multiple of 2^-20, which leaves a z below 64 with 26 bits. */
const GRID = 6442450944;

/** The formulas of the normal distribution. */
export class NormalLaw implements ContinuousLaw {
  /** 1 / sd; or NaN, which turns off the short paths, where sd is too extreme for them. */
  private reciprocal = NaN;
  private centre = NaN;
  private sd = NaN;
  private sdHigh = NaN;
  private peak = NaN;

  constructor(mean: number, sd: number) {
    this.moveTo(mean, sd);
  }

  /** Changes the parameters, which saves the d, p and q functions from making a law on each call. */
  moveTo(mean: number, sd: number): this {
    this.centre = mean;
    this.sd = sd;
    this.sdHigh = highHalf(sd);
    this.peak = NORMAL_PEAK / sd;
    this.reciprocal = sd > 1e-280 && sd < 1e280 ? 1 / sd : NaN;
    return this;
  }

  get low(): number {
    return -Infinity;
  }

  get high(): number {
    return Infinity;
  }

  get fitTolerance(): number {
    return 3;
  }

  pdf(x: number): number {
    const z = (x - this.centre) * this.reciprocal;
    return Math.abs(z) < 37 ? this.peak * this.bell(x, z) : this.farDensity(x);
  }

  scaledPdf(x: number, width: number): number {
    return scaledGaussian(NORMAL_PEAK * (width / this.sd), this.standardize(x), carry.low);
  }

  logpdf(x: number): number {
    const z = this.standardize(x);
    const square = multiplyWide(-0.5 * z, -0.5 * carry.low, z, carry.low);
    const sum = addWide(square, carry.low, -LOG_ROOT_TWO_PI, -LOG_ROOT_TWO_PI_LOW);
    return addWide(sum, carry.low, -log(this.sd), -carry.low);
  }

  tail(x: number, upper: boolean): number {
    const z = (x - this.centre) / this.sd;
    if (!(Math.abs(z) < 37 && this.reciprocal > 0)) return this.farTail(x, upper ? 1 : -1);
    return Math.abs(+(z < 0 === upper) - this.bell(x, z) / normalTailDivisor(Math.abs(z)));
  }

  logTail(x: number, upper: boolean): number {
    const sign = upper ? 1 : -1;
    return logNormalTail(sign * this.standardize(x), sign * carry.low);
  }

  hazard(x: number): number {
    const z = this.standardize(x);
    return (z > 1e20 ? z : normalTailDivisor(z) * NORMAL_PEAK) / this.sd;
  }

  /** `inverse` for any p strictly between 0 and 1. */
  quantile(p: number, upper: boolean): number {
    return this.inverse(Math.abs(+(p > 0.5) - p), p > 0.5 !== upper);
  }

  inverse(p: number, upper: boolean): number {
    const z = normalTailInverse(p);
    const x = this.centre + (2 * +upper - 1) * this.sd * z;
    return this.hasCancelled(x, z) ? this.polish(z, log(p), carry.low, upper) : x;
  }

  inverseLog(logP: number, upper: boolean): number {
    if (logP > -0.25) return this.inverse(-expm1(logP), !upper);
    const z = normalTailInverseLog(logP);
    const x = this.centre + (upper ? z : -z) * this.sd;
    return this.hasCancelled(x, z) ? this.polish(z, logP, 0, upper) : x;
  }

  sample(source: RandomSource): number {
    return this.centre + this.sd * sampleNormal(source);
  }

  fill(out: Float64Array, source: RandomSource): void {
    const { centre, sd } = this;
    for (let i = 0; i < out.length; i++) out[i] = centre + sd * sampleNormal(source);
  }

  mean(): number {
    return this.centre;
  }

  variance(): number {
    return this.sd * this.sd;
  }

  standardDeviation(): number {
    return this.sd;
  }

  skewness(): number {
    return 0;
  }

  kurtosisExcess(): number {
    return 0;
  }

  mode(): number {
    return this.centre;
  }

  entropy(): number {
    return 0.5 - this.logpdf(this.centre) - carry.low;
  }

  /** e^(-z²/2) from a rough z. Its head squares exactly, and the rest comes from x; that is twice as fast as a wide z. */
  private bell(x: number, z: number): number {
    const { centre, sd, sdHigh } = this;
    const head = z + GRID - GRID;
    const rest =
      (x - centre - head * sdHigh - head * (sd - sdHigh) + sumError(x, -centre, x - centre)) * this.reciprocal;
    return expInRange(-0.5 * head * head, -rest * (head + 0.5 * rest));
  }

  private farDensity(x: number): number {
    return scaledExp(1, this.logpdf(x), carry.low);
  }

  private farTail(x: number, sign: number): number {
    return normalTail(sign * this.standardize(x), sign * carry.low);
  }

  /** (x - mean) / sd, wide. */
  private standardize(x: number): number {
    const { centre, sd } = this;
    const gap = x - centre;
    if (this.reciprocal > 0 && gap - gap === 0) return divideWide(gap, sumError(x, -centre, gap), sd, 0);
    // Scaling by a power of two is exact, and brings the low words back among the normal doubles.
    const shift = sd < 1 ? 200 : -200;
    if (sd < 1) return divideWide(ldexp(gap, shift), ldexp(sumError(x, -centre, gap), shift), ldexp(sd, shift), 0);
    return divideWide(addWide(ldexp(x, shift), 0, -ldexp(centre, shift), 0), carry.low, ldexp(sd, shift), 0);
  }

  /** Whether x is so much smaller than sd z that the rounding of z shows in it. */
  private hasCancelled(x: number, z: number): boolean {
    return 2 * Math.abs(x) < this.sd * (z - 1) && z < 1e8;
  }

  /** The quantile from z and the low word that one Newton step finds for it. */
  private polish(z: number, logP: number, logPLow: number, upper: boolean): number {
    const zLow = normalQuantileLow(z, logP, logPLow);
    return addWide(multiplyWide(z, zLow, upper ? this.sd : -this.sd, 0), carry.low, this.centre, 0);
  }
}

/** The law of these parameters, or what is wrong with them. */
export function normalLaw(mean = 0, sd = 1): NormalLaw | Problem {
  return finite("mean", mean) ?? positive("sd", sd) ?? new NormalLaw(mean, sd);
}
