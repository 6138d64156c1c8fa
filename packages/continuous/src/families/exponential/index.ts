import type { RandomSource } from "@dist/core";
import { classOf, defineFamily, densityOf, type ParamsOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import { logOf, NumericLaw, sampleExponential, scaled, tailFromExponent, wide } from "@dist/special-functions/kernels";
import { positivePoint } from "../../shared/limits";
import { simd } from "./simd.generated";

class ExponentialLaw extends NumericLaw {
  constructor(private rate: number) {
    super(0, Infinity);
  }

  moveTo(rate: number): this {
    this.rate = rate;
    return this;
  }

  density(x: number): Scaled {
    return scaled(this.rate, wide(x).times(-this.rate));
  }

  smallerTail(x: number): Tail {
    const exponent = wide(x).times(-this.rate);
    // Where rate x underflows, it is the lower tail.
    if (exponent.high > -1e-290) return tailFromExponent(false, logOf(this.rate).plus(logOf(x)));
    return tailFromExponent(true, exponent);
  }

  override hazard(): number {
    return this.rate;
  }

  override pointOf(tail: Tail): number {
    const hazard = -tail.log(true).high;
    return hazard > 1e-290 ? hazard / this.rate : tail.size.over(this.rate).value();
  }

  override sample(source: RandomSource): number {
    return sampleExponential(source) / this.rate;
  }

  fill(out: Float64Array, source: RandomSource): void {
    for (let i = 0; i < out.length; i++) out[i] = this.sample(source);
  }

  protected override summaries(): Summaries {
    const mean = 1 / this.rate;
    const entropy = wide(1).minus(logOf(this.rate)).high;
    return { mean, standardDeviation: mean, skewness: 2, kurtosisExcess: 6, mode: 0, entropy };
  }
}

const kept = /* @__PURE__ */ new ExponentialLaw(1);

/** The descriptor of `Exponential`. */
export const exponential = /* @__PURE__ */ defineFamily({
  name: "Exponential",
  r: "exp",
  params: {
    /** The events in a unit of time: positive, and 1 by default. */
    rate: { domain: "positive", default: 1 },
  },
  law: (rate: number) => new ExponentialLaw(rate),
  limit: (rate) => positivePoint(1 / rate),
  reuse: (rate) => kept.moveTo(rate),
});

/** The parameters of `Exponential`. */
export type ExponentialParams = ParamsOf<typeof exponential>;

/** The exponential distribution on [0, ∞), with mean 1 / rate. */
export class Exponential extends /* @__PURE__ */ classOf(exponential) {}

const inR = /* @__PURE__ */ simd.addTo(exponential);

/** The exponential density, for a positive rate. */
export const dexp = /* @__PURE__ */ densityOf(inR);
/** The exponential tail probability, for a positive rate. */
export const pexp = /* @__PURE__ */ probabilityOf(inR);
/** The exponential quantile, for a positive rate. */
export const qexp = /* @__PURE__ */ quantileOf(inR);
/** Draws from the exponential distribution, for a positive rate. */
export const rexp = /* @__PURE__ */ randomOf(exponential);
