import type { RandomSource } from "@dist/core";
import { brokenSource, MAX_TRIES } from "@dist/special-functions/internal";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { exp, log, NumericDiscreteLaw, scaled, Tail } from "@dist/special-functions/kernels";

/** 2^53, the number of values that a uniform draw can take. */
export const UNIFORMS = 9007199254740992;

/** The formulas of the discrete uniform distribution, for 2 to 2^53 values. */
export class DiscreteUniformLaw extends NumericDiscreteLaw {
  private readonly count: number;

  constructor(min: number, max: number) {
    super(min, max);
    this.count = max - min + 1;
  }

  get isGapless(): boolean {
    return true;
  }

  density(): Scaled {
    return scaled(1 / this.count);
  }

  smallerTail(k: number): Tail {
    const isUpper = this.high - k <= k - this.low;
    return new Tail(isUpper, scaled(this.tail(k, isUpper)));
  }

  /** Each tail is one quotient, so that a level such as 4/6 is met exactly. */
  override tail(k: number, upper: boolean): number {
    return (upper ? this.high - k : k - this.low + 1) / this.count;
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const values = this.count * (isLog ? exp(p) : p);
    return upper ? this.high - values : this.low - 1 + values;
  }

  /** Every value gets as many of the uniforms. Those left over, which are under half, are drawn again. */
  override sample(source: RandomSource): number {
    const share = Math.floor(UNIFORMS / this.count);
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const index = Math.floor(Math.floor(source.uniform() * UNIFORMS) / share);
      if (index < this.count) return this.low + index;
    }
    throw brokenSource();
  }

  protected override summaries(): Summaries {
    const spread = (this.count - 1) * (this.count + 1);
    return {
      mean: this.low / 2 + this.high / 2,
      variance: spread / 12,
      skewness: 0,
      kurtosisExcess: (-6 * (spread + 2)) / (5 * spread),
      mode: this.high,
      entropy: log(this.count),
    };
  }
}
