import type { ParamsOf, RandomSource } from "@dist/core";
import { above, classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import type { Scaled, Summaries, Wide } from "@dist/special-functions/kernels";
import { NumericLaw, scaled, standardDistance, Tail, wide } from "@dist/special-functions/kernels";
import { uniformLimit } from "../../shared/limits";

class UniformLaw extends NumericLaw {
  /** `width` is in this unit: 1, or 2 if max - min would overflow. */
  private readonly unit: number = this.high - this.low < Infinity ? 1 : 2;
  private readonly width: Wide = wide(this.high / this.unit).minus(this.low / this.unit);

  density(): Scaled {
    return scaled(1 / this.unit).over(this.width.high);
  }

  smallerTail(x: number): Tail {
    const upper = this.high - x < x - this.low;
    return new Tail(upper, standardDistance(x, upper ? this.high : this.low, this.width.high).over(this.unit));
  }

  /** One division on either side, so that two thirds of the way is the double 2 / 3. */
  override tail(x: number, upper: boolean): number {
    return Math.abs(x / this.unit - (upper ? this.high : this.low) / this.unit) / this.width.high;
  }

  override pointOf({ isUpper, size }: Tail): number {
    const share = size.times(this.unit);
    // The low words matter where the support straddles 0, and the end and the distance from it cancel.
    const step = size.value() > 1e-300 ? this.width.times(share.value()) : wide(share.times(this.width.high).value());
    return (isUpper ? wide(this.high).minus(step) : step.plus(this.low)).high;
  }

  override sample(source: RandomSource): number {
    return Math.min(this.unit * (this.low / this.unit + source.uniform() * this.width.high), this.high);
  }

  protected override summaries(): Summaries {
    const { unit, width, low } = this;
    const mean = unit * width.over(2).plus(low / unit).high;
    const variance = (width.high / 12) * width.high;
    const standardDeviation = unit * (width.high / Math.sqrt(12));
    const entropy = width.log().high + (unit - 1) * Math.LN2;
    return { mean, variance, standardDeviation, skewness: 0, kurtosisExcess: -1.2, mode: low, entropy };
  }
}

/** The descriptor of `Uniform`. */
export const uniform = /* @__PURE__ */ defineFamily({
  name: "Uniform",
  r: "unif",
  params: {
    /** The low end: finite, and 0 by default. */
    min: { domain: "real", default: 0 },
    /** The high end: finite, above `min`, and 1 by default. */
    max: { domain: "real", default: 1 },
  },
  law: (min: number, max: number) => above("max", max, min) ?? new UniformLaw(min, max),
  limit: uniformLimit,
});

/** The parameters of `Uniform`. */
export type UniformParams = ParamsOf<typeof uniform>;

/** The continuous uniform distribution on [min, max]. */
export class Uniform extends /* @__PURE__ */ classOf(uniform) {}

/** The uniform density, for finite min < max. */
export const dunif = /* @__PURE__ */ densityOf(uniform);
/** The uniform tail probability, for finite min < max. */
export const punif = /* @__PURE__ */ probabilityOf(uniform);
/** The uniform quantile, for finite min < max. */
export const qunif = /* @__PURE__ */ quantileOf(uniform);
/** Draws from the uniform distribution, for finite min < max. */
export const runif = /* @__PURE__ */ randomOf(uniform);
