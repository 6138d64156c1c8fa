import type { DiscreteLaw, RandomSource } from "@dist/core";
import {
  addWide,
  carry,
  expm1,
  log,
  log1mExp,
  log1p,
  multiplyWide,
  sampleExponential,
  scaledExp,
} from "@dist/special-functions/kernels";
import { binaryDenominator, CountLaw } from "../count-law";
import { PointMass } from "../point-mass";

/** 2^100: scaling by it is exact, and keeps Dekker's product from overflowing at a huge k. */
const HEADROOM = 1.2676506002282294e30;

/** The formulas of the geometric distribution, for 0 < p < 1 and q = 1 - p: P[X > k] = q^(k + 1). */
class GeometricLaw extends CountLaw {
  readonly low = 0;
  readonly high = Infinity;
  private readonly logQ: number;
  private readonly logQLow: number;

  constructor(private readonly p: number) {
    super();
    this.logQ = log1p(-p);
    this.logQLow = carry.low;
  }

  override get drawsByInversion(): boolean {
    return false;
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const logSurvival = upper ? (isLog ? p : log(p)) : isLog ? log1mExp(p) : log1p(-p);
    return logSurvival / this.logQ - 1;
  }

  hazard(): number {
    return this.p / (1 - this.p);
  }

  sample(source: RandomSource): number {
    return Math.floor(sampleExponential(source) / -this.logQ);
  }

  mean(): number {
    return (1 - this.p) / this.p;
  }

  variance(): number {
    return this.mean() / this.p;
  }

  standardDeviation(): number {
    return Math.sqrt(1 - this.p) / this.p;
  }

  skewness(): number {
    return (2 - this.p) / Math.sqrt(1 - this.p);
  }

  kurtosisExcess(): number {
    return 6 + (this.p * this.p) / (1 - this.p);
  }

  mode(): number {
    return 0;
  }

  override entropy(): number {
    return -log(this.p) - (1 - this.p) * (this.logQ / this.p);
  }

  protected logMass(k: number): number {
    const { p } = this;
    return addWide(this.logPower(k), carry.low, p > 0.5 ? log1p(p - 1) : log(p), carry.low);
  }

  protected findTail(k: number, upper: boolean, isLog: boolean): number {
    if (k === 0 && !isLog) return upper ? 1 - this.p : this.p;
    const exponent = addWide(this.logPower(k), carry.low, this.logQ, this.logQLow);
    const { low } = carry;
    if (upper) return isLog ? exponent : scaledExp(1, exponent, low);
    if (exponent < -Math.LN2) return isLog ? log1p(-scaledExp(1, exponent, low)) : 1 - scaledExp(1, exponent, low);
    const excess = expm1(exponent);
    const tail = -excess - (1 + excess) * low;
    return isLog ? log(tail) : tail;
  }

  protected denominator(k: number): number {
    return binaryDenominator(this.p, k + 1);
  }

  protected isHalfway(): boolean {
    return false;
  }

  /** k log q, wide. */
  private logPower(k: number): number {
    return multiplyWide(k / HEADROOM, 0, this.logQ * HEADROOM, this.logQLow * HEADROOM);
  }
}

/** The law of the failures before a first success, for p in (0, 1]. */
export function lawOfFirstSuccess(p: number): DiscreteLaw {
  return p < 1 ? new GeometricLaw(p) : new PointMass(0, [0, Infinity]);
}
