import type { ContinuousLaw, RandomSource } from "@dist/core";
import { complementIf, signOf } from "@dist/core";
import { expInRange, normalQuantileLow, normalTailDivisor } from "@dist/special-functions/internal";
import {
  expm1,
  highHalf,
  logOf,
  NORMAL_PEAK,
  normalDensityAt,
  normalTailAt,
  normalTailInverse,
  normalTailInverseLog,
  type Scaled,
  sampleNormal,
  standardize,
  sumError,
  type Tail,
  unstandardize,
  Wide,
  wide,
} from "@dist/special-functions/kernels";

/** Adding and subtracting this rounds to a multiple of 2^-20, which leaves a z below 64 with 26 bits. */
const GRID = 6442450944;

/** log √(2π), as a head so short that it adds to such a z²/2 exactly, and the rest. */
const LOG_ROOT_HEAD = 0.9189300537109375;
const LOG_ROOT_REST = 8.479493735241781e-6;

/** One draw, for a finite mean and a positive finite sd. */
export function drawNormal(source: RandomSource, mean: number, sd: number): number {
  const z = sampleNormal(source);
  const x = mean + sd * z;
  return Math.abs(x) < Infinity ? x : +unstandardize(wide(z), mean, sd);
}

/** The formulas of the normal distribution. */
export class NormalLaw implements ContinuousLaw {
  protected centre = NaN;
  protected sd = NaN;
  /** 1 / sd; or NaN, which turns off the short formulas, where sd is too extreme for them. */
  private reciprocal = NaN;
  private sdHigh = NaN;
  private peak = NaN;
  /** log sd, as a wide number. Prepared on first use. */
  private logSd = NaN;
  private logSdLow = NaN;

  constructor(centre: number, sd: number) {
    this.moveTo(centre, sd);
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

  /** Becomes the law of these parameters. */
  moveTo(centre: number, sd: number): this {
    this.centre = centre;
    if (sd === this.sd) return this;
    this.sd = sd;
    this.sdHigh = highHalf(sd);
    this.peak = NORMAL_PEAK / sd;
    this.reciprocal = sd > 1e-280 && sd < 1e280 ? 1 / sd : NaN;
    this.logSd = NaN;
    return this;
  }

  density(x: number): Scaled {
    return normalDensityAt(this.standardize(x)).over(this.sd);
  }

  smallerTail(x: number): Tail {
    return normalTailAt(this.standardize(x));
  }

  pdf(x: number): number {
    const z = (x - this.centre) * this.reciprocal;
    if (!(Math.abs(z) < 37)) return this.density(x).value();
    const head = z + GRID - GRID;
    return this.peak * expInRange(-0.5 * head * head, this.exponentRest(x, head));
  }

  scaledPdf(x: number, width: number): number {
    return this.density(x).times(width).value();
  }

  logpdf(x: number): number {
    const z = (x - this.centre) * this.reciprocal;
    if (!(Math.abs(z) < 37)) return this.density(x).log().high;
    if (Number.isNaN(this.logSd)) ({ high: this.logSd, low: this.logSdLow } = logOf(this.sd));
    const head = z + GRID - GRID;
    const lead = -0.5 * head * head - LOG_ROOT_HEAD;
    const sum = lead - this.logSd;
    return sum + (sumError(lead, -this.logSd, sum) - LOG_ROOT_REST - this.logSdLow + this.exponentRest(x, head));
  }

  tail(x: number, upper: boolean): number {
    const z = (x - this.centre) / this.sd;
    const size = Math.abs(z);
    if (!(size < 37 && this.reciprocal > 0)) return this.smallerTail(x).value(upper);
    const head = z + GRID - GRID;
    const smaller = expInRange(-0.5 * head * head, this.exponentRest(x, head)) / normalTailDivisor(size);
    return complementIf(z < 0 === upper, smaller);
  }

  logTail(x: number, upper: boolean): number {
    return this.smallerTail(x).log(upper).high;
  }

  hazard(x: number): number {
    const z = this.standardize(x).high;
    return (z > 1e20 ? z : normalTailDivisor(z) * NORMAL_PEAK) / this.sd;
  }

  inverse(p: number, upper: boolean): number {
    const z = normalTailInverse(p);
    const x = this.centre + signOf(upper) * this.sd * z;
    return this.needsPolish(x, z) ? this.polish(z, logOf(p), upper) : x;
  }

  inverseLog(logP: number, upper: boolean): number {
    if (logP > -0.25) return this.inverse(-expm1(logP), !upper);
    const z = normalTailInverseLog(logP);
    const x = this.centre + (upper ? z : -z) * this.sd;
    return this.needsPolish(x, z) ? this.polish(z, wide(logP), upper) : x;
  }

  sample(source: RandomSource): number {
    return drawNormal(source, this.centre, this.sd);
  }

  fill(out: Float64Array, source: RandomSource): void {
    const { centre, sd } = this;
    // Only a huge sd can overflow on the way to a draw.
    if (sd > 1e300) out.set(out.map(() => this.sample(source)));
    else for (let i = 0; i < out.length; i++) out[i] = centre + sd * sampleNormal(source);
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
    return wide(0.5).minus(this.density(this.centre).log()).high;
  }

  /** -z²/2 less its value at the head of z, which squares exactly. That is twice as fast as a wide z. */
  private exponentRest(x: number, head: number): number {
    const { centre, sd, sdHigh } = this;
    const gap = x - centre;
    const rest = (gap - head * sdHigh - head * (sd - sdHigh) + sumError(x, -centre, gap)) * this.reciprocal;
    return -rest * (head + 0.5 * rest);
  }

  private standardize(x: number): Wide {
    return standardize(x, this.centre, this.sd);
  }

  /** Whether sd z has overflowed, or x is so much smaller than it that the rounding of z shows. */
  private needsPolish(x: number, z: number): boolean {
    return (2 * Math.abs(x) < this.sd * (z - 1) && z < 1e8) || Math.abs(x) === Infinity;
  }

  /** The quantile from z and the low word that one Newton step finds for it. */
  private polish(z: number, logP: Wide, upper: boolean): number {
    const depth = new Wide(z, z > 0 && z < 1e8 ? normalQuantileLow(z, logP.high, logP.low) : 0);
    return unstandardize(upper ? depth : depth.negated(), this.centre, this.sd);
  }
}
