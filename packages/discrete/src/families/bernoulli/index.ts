import { classOf, defineDiscreteFamily, type ParamsOf, type RandomSource } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { NumericDiscreteLaw, scaled, Tail, wide } from "@dist/special-functions/kernels";
import { PointMass } from "../../shared/point-mass";

/** For 0 < p < 1. */
class BernoulliLaw extends NumericDiscreteLaw {
  constructor(private readonly p: number) {
    super(0, 1);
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

/** The descriptor of `Bernoulli`. */
export const bernoulli = /* @__PURE__ */ defineDiscreteFamily({
  name: "Bernoulli",
  params: {
    /** The chance of a 1, in [0, 1]. */
    p: { domain: "chance" },
  },
  law: (p: number) => (p > 0 && p < 1 ? new BernoulliLaw(p) : new PointMass(p, [0, 1])),
});

/** The parameters of `Bernoulli`. */
export type BernoulliParams = ParamsOf<typeof bernoulli>;

/** One trial: 1 with the chance p, and else 0. */
export class Bernoulli extends /* @__PURE__ */ classOf(bernoulli) {}
