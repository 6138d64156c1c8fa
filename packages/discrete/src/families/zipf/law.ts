/** Zipf's law, whose mass at k is k⁻ˢ over the sum of those weights from 1 to `max`. All is done in wide logarithms. */
import type { RandomSource } from "@dist/core";
import {
  exp,
  log,
  log1mExp,
  log1p,
  logOf,
  NumericDiscreteLaw,
  type Scaled,
  type Summaries,
  scaled,
  Tail,
  tailFromExponent,
  type Wide,
} from "@dist/special-functions/kernels";
import { zipfMoments } from "./moments";
import { logPowerSum, sumOfLogs } from "./power-sum";
import { zipfSampler } from "./sampler";

/** An upper tail whose logarithm is above this, at 0.9, leaves the lower tail too few of its 19 digits. */
const LOG_LARGE_TAIL = -0.1;

/** The formulas of Zipf's distribution, for a last rank from 2 up. */
export class ZipfLaw extends NumericDiscreteLaw {
  // Prepared on first use.
  private foundLogTotal: Wide | undefined = undefined;
  private foundMeanLog: number | undefined = undefined;
  private foundMoments: Summaries | undefined = undefined;
  private sampler: ((source: RandomSource) => number) | undefined = undefined;

  constructor(
    private readonly s: number,
    max: number,
  ) {
    super(1, max);
  }

  get isGapless(): boolean {
    return true;
  }

  density(k: number): Scaled {
    return scaled(1, logOf(k).times(-this.s).minus(this.logTotal));
  }

  smallerTail(k: number): Tail {
    const logUpper = this.logChance(k, this.high);
    if (logUpper.high < -Math.LN2) return tailFromExponent(true, logUpper);
    if (logUpper.high < LOG_LARGE_TAIL) return new Tail(false, scaled(-logUpper.expm1().high));
    return tailFromExponent(false, this.logChance(0, k));
  }

  probabilityBetween(after: number, last: number): number {
    return scaled(1, this.logChance(after, last)).value();
  }

  /** Takes the weights above k for the integral of x⁻ˢ from k + 1/2 to max + 1/2, and solves for k. */
  override guess(p: number, upper: boolean, isLog: boolean): number {
    const logP = isLog ? p : log(p);
    const logWeight = (upper ? logP : log1mExp(logP)) + this.logTotal.high;
    const rise = 1 - this.s;
    if (this.high === Infinity) return exp((logWeight + log(-rise)) / rise) - 0.5;
    const logEnd = log(this.high + 0.5);
    const share = exp(logWeight - rise * logEnd);
    if (share === Infinity) return exp((logWeight + log(-rise)) / rise) - 0.5;
    return exp(logEnd + (rise === 0 ? -share : log1p(Math.max(-1, -rise * share)) / rise)) - 0.5;
  }

  override sample(source: RandomSource): number {
    this.sampler ??= zipfSampler(this.s, this.high);
    return this.sampler(source);
  }

  /** The mean of log X. */
  meanLog(): number {
    this.foundMeanLog ??= sumOfLogs(this.s, this.high) / this.logTotal.exp().high;
    return this.foundMeanLog;
  }

  override mode(): number {
    return 1;
  }

  override entropy(): number {
    return this.s * this.meanLog() + this.logTotal.high;
  }

  protected override summaries(): Summaries {
    this.foundMoments ??= zipfMoments(this.s, this.high, this.logTotal.exp());
    return this.foundMoments;
  }

  /** log P[after < X <= last]. */
  private logChance(after: number, last: number): Wide {
    return logPowerSum(this.s, after, last).minus(this.logTotal);
  }

  /** The first weight, which is 1, is added last, so that the logarithm keeps its digits where that is nearly all. */
  private get logTotal(): Wide {
    this.foundLogTotal ??= logPowerSum(this.s, 1, this.high).exp().log1p();
    return this.foundLogTotal;
  }
}
