import type { Problem } from "../domains";
import type { ContinuousLaw } from "../law";
import type { RandomSource } from "../random/source";

const ONLY_A_LIMIT: Problem = "the law is only a limit";

/**
 * What a continuous law becomes at the edge of its parameters' domain, for a descriptor's `limit`: one point, or
 * two with half of the probability each. A point may be infinite. `low` and `high` stay the family's, as in R.
 */
export class LimitLaw implements ContinuousLaw {
  constructor(
    readonly low: number,
    readonly high: number,
    private readonly first: number,
    private readonly second = first,
    /** The limit of the medians, which may lie between two points. */
    private readonly median = first,
  ) {}

  /** P[X <= x] takes in a point at x, even at the low end. What has gone to -Infinity is at no point. */
  get hasAtomAtLow(): boolean {
    return this.first === this.low && this.low > -Infinity;
  }

  pdf(x: number): number {
    return x === this.first || x === this.second ? Infinity : 0;
  }

  logpdf(x: number): number {
    return this.pdf(x) || -Infinity;
  }

  tail(x: number, upper: boolean): number {
    const below = (+(x >= this.first) + +(x >= this.second)) / 2;
    return upper ? 1 - below : below;
  }

  logTail(x: number, upper: boolean): number {
    const p = this.tail(x, upper);
    return p === 0.5 ? -Math.LN2 : p === 1 ? 0 : -Infinity;
  }

  inverse(p: number, upper: boolean): number {
    return p === 0.5 ? this.median : upper ? this.second : this.first;
  }

  inverseLog(logP: number, upper: boolean): number {
    return logP === -Math.LN2 ? this.median : logP < -Math.LN2 === upper ? this.second : this.first;
  }

  sample(source: RandomSource): number {
    return this.first === this.second || source.uniform() < 0.5 ? this.first : this.second;
  }

  mean = (): Problem => ONLY_A_LIMIT;
  variance = this.mean;
  skewness = this.mean;
  kurtosisExcess = this.mean;
  mode = this.mean;
  entropy = this.mean;
}
