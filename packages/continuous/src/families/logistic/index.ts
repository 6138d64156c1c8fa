import type { ParamsOf, RandomSource } from "@dist/core";
import { classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf, signOf } from "@dist/core";
import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import { fillByStrips, LocationScaleLaw, log1p, logOf } from "@dist/special-functions/kernels";
import { locationScaleLimit } from "../../shared/limits";
import { logisticDensityAt, logisticTailAt } from "../../shared/standard-logistic";
import { simd } from "./simd.generated";

class LogisticLaw extends LocationScaleLaw {
  density(x: number): Scaled {
    return logisticDensityAt(this.standardize(x)).over(this.scale);
  }

  smallerTail(x: number): Tail {
    return logisticTailAt(this.standardize(x));
  }

  override hazard(x: number): number {
    return this.smallerTail(x).value(false) / this.scale;
  }

  override pointOf(tail: Tail): number {
    return this.unstandardize(tail.logOdds());
  }

  /** Plain doubles, unless they overflow or cancel against the location. Long arrays need them near a quantile of 0. */
  override inverse(p: number, upper: boolean): number {
    const step = signOf(upper) * this.scale * log1p((1 - 2 * p) / p);
    const x = this.location + step;
    return Math.abs(step / x) <= 1 ? x : super.inverse(p, upper);
  }

  override get fillsByInversion(): boolean {
    return false;
  }

  fill(out: Float64Array, source: RandomSource): void {
    fillByStrips(this, this.location, out, source);
  }

  protected override summaries(): Summaries {
    return {
      mean: this.location,
      standardDeviation: this.scale * (Math.PI / Math.sqrt(3)),
      skewness: 0,
      kurtosisExcess: 1.2,
      mode: this.location,
      entropy: logOf(this.scale).plus(2).high,
    };
  }
}

/** The descriptor of `Logistic`. */
export const logistic = /* @__PURE__ */ defineFamily({
  name: "Logistic",
  r: "logis",
  params: {
    /** The mean: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The step in x that adds 1 to the log odds: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new LogisticLaw(location, scale),
  limit: locationScaleLimit,
});

/** The parameters of `Logistic`. */
export type LogisticParams = ParamsOf<typeof logistic>;

/** The logistic distribution, with cdf(x) = 1 / (1 + exp(-(x - location) / scale)). */
export class Logistic extends /* @__PURE__ */ classOf(logistic) {}

const inR = /* @__PURE__ */ simd.addTo(logistic);

/** The logistic density, for a finite location and a positive scale. */
export const dlogis = /* @__PURE__ */ densityOf(inR);
/** The logistic tail probability, for a finite location and a positive scale. */
export const plogis = /* @__PURE__ */ probabilityOf(inR);
/** The logistic quantile, for a finite location and a positive scale. */
export const qlogis = /* @__PURE__ */ quantileOf(inR);
/** Draws from the logistic distribution, for a finite location and a positive scale. */
export const rlogis = /* @__PURE__ */ randomOf(logistic);
