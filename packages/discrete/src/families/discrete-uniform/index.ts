import type { DiscreteLaw, ParamsOf, Problem, RandomSource } from "@dist/core";
import { atLeast, classOf, defineDiscreteFamily, mustBe } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { brokenSource, exp, log, MAX_TRIES, NumericDiscreteLaw, scaled, Tail } from "@dist/special-functions/kernels";
import { PointMass } from "../../shared/point-mass";

/** 2^53, the number of values that a uniform draw can take. */
const UNIFORMS = 9007199254740992;

/** For 2 to 2^53 values. */
class DiscreteUniformLaw extends NumericDiscreteLaw {
  private readonly count: number;

  constructor(min: number, max: number) {
    super(min, max);
    this.count = max - min + 1;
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

function lawBetween(min: number, max: number): DiscreteLaw | Problem {
  if (max - min >= UNIFORMS) return mustBe("max - min", "at most 2^53 - 1", max - min);
  return atLeast("max", max, min) ?? (min === max ? new PointMass(min) : new DiscreteUniformLaw(min + 0, max + 0));
}

/** The descriptor of `DiscreteUniform`. */
export const discreteUniform = /* @__PURE__ */ defineDiscreteFamily({
  name: "DiscreteUniform",
  params: {
    /** The least value: a whole number of either sign. */
    min: { domain: "integer" },
    /** The greatest value, which is included: a whole number from `min` to `min` + 2^53 - 1. */
    max: { domain: "integer" },
  },
  law: lawBetween,
});

/** The parameters of `DiscreteUniform`. */
export type DiscreteUniformParams = ParamsOf<typeof discreteUniform>;

/** The same chance for each whole number from `min` to `max`, both included. */
export class DiscreteUniform extends /* @__PURE__ */ classOf(discreteUniform) {}
