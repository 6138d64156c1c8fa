import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import { logOf, NumericLaw, sampleExponential, scaled, tailFromExponent, wide } from "@dist/special-functions/kernels";

/** The formulas of the exponential distribution, whose upper tail is exp(-rate x). */
export class ExponentialLaw extends NumericLaw {
  constructor(protected rate: number) {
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
