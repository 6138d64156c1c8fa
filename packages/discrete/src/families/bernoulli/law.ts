import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { NumericDiscreteLaw, scaled, Tail, wide } from "@dist/special-functions/kernels";

/** The formulas of the Bernoulli distribution, for 0 < p < 1. */
export class BernoulliLaw extends NumericDiscreteLaw {
  constructor(private readonly p: number) {
    super(0, 1);
  }

  get isGapless(): boolean {
    return true;
  }

  density(k: number): Scaled {
    return this.smallerTail().on(k === 1);
  }

  smallerTail(): Tail {
    return new Tail(this.p < 0.5, scaled(Math.min(this.p, 1 - this.p)));
  }

  override logpdf(k: number): number {
    return this.logTail(0, k === 1);
  }

  override sample(source: RandomSource): number {
    return +(source.uniform() < this.p);
  }

  protected override summaries(): Summaries {
    const { p } = this;
    const variance = wide(1).minus(p).times(p);
    return {
      mean: p,
      variance: variance.high,
      skewness: (1 - 2 * p) / Math.sqrt(variance.high),
      kurtosisExcess: wide(1).minus(variance.times(6)).high / variance.high,
      mode: +(p >= 0.5),
      entropy: -p * this.logpdf(1) - (1 - p) * this.logpdf(0),
    };
  }
}
