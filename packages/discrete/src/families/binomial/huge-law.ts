import type { DiscreteLaw, RandomSource } from "@dist/core";
import { BetaKernel, wide } from "@dist/special-functions/kernels";
import { type Chance, chance } from "../../shared/masses/chance";
import { type Cell, findNearNormalTail, NEAR_NORMAL_VARIANCE, timesCells } from "../../shared/masses/huge-counts";
import { overPeak } from "../../shared/masses/poisson-terms";
import { InfiniteCount, PointMass } from "../../shared/point-mass";
import { BinomialLaw } from "./law";

/** The binomial law of 2^53 trials or more. */
class HugeBinomialLaw extends BinomialLaw {
  /** A search would round a draw past 2^53 up, and not to the nearest double. */
  override get drawsByInversion(): boolean {
    return this.p < 0.5 && super.drawsByInversion;
  }

  override pdf(k: number): number {
    return this.findMass(k).value(false, 0);
  }

  override logpdf(k: number): number {
    return k === 0 || k === this.n ? super.logpdf(k) : this.findMass(k).value(true, 0);
  }

  override tail(k: number, upper: boolean): number {
    return this.findTail(k).tail(upper, false, 0);
  }

  override logTail(k: number, upper: boolean): number {
    return this.findTail(k).tail(upper, true, 0);
  }

  /** The rarer outcome is drawn, since doubles can tell its counts apart. */
  override sample(source: RandomSource): number {
    return this.p > 0.5 ? this.n - new HugeBinomialLaw(this.n, 1 - this.p).sample(source) : super.sample(source);
  }

  override meanLess(k: number): number {
    return this.cellsAt(k)[0].gap.high;
  }

  protected override findMass(k: number): Chance {
    overPeak(1, this.n);
    return timesCells(this.cellsAt(k));
  }

  protected override findTail(k: number): Chance {
    const variance = this.variance();
    if (variance < NEAR_NORMAL_VARIANCE) return this.findBetaTail(k);
    return findNearNormalTail(this.cellsAt(k), this.meanLess(k) <= 0, Math.sqrt(variance), this.skewness());
  }

  /** Iₚ(k + 1, n - k) at rounded shapes. The odds move with their ratio, and the exponent grows with their size. */
  private findBetaTail(k: number): Chance {
    const [a, b] = [wide(k).plus(1), wide(this.n).minus(k)];
    const [aLost, bLost] = [a.low / a.high, b.low / b.high];
    const p = wide(this.p).plus(this.p * (1 - this.p) * (bLost - aLost));
    const q = wide(1).minus(p);
    const kernel = new BetaKernel(a.high, b.high).at(p.high, p.low, q.high, q.low);
    kernel.expand();
    return chance.copy(kernel, !kernel.isUpper).stretch(aLost * q.high + bLost * p.high);
  }

  private cellsAt(k: number): Cell[] {
    const { n, p } = this;
    const mean = wide(n).times(p);
    const gap = mean.minus(k);
    return [
      { count: wide(k), mean, gap },
      { count: wide(n).minus(k), mean: wide(1).minus(p).times(n), gap: gap.negated() },
    ];
  }
}

/** The law of the successes in n trials, for n from 2^53 to Infinity and p in [0, 1]. */
export function lawOfHugeTrials(n: number, p: number): DiscreteLaw {
  if (p === 0) return new PointMass(0);
  if (n === Infinity) return new InfiniteCount();
  return p === 1 ? new PointMass(n) : new HugeBinomialLaw(n, p);
}
