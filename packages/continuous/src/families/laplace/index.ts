import type { ParamsOf } from "@dist/core";
import { classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { LocationScaleLaw, logOf, scaled, Tail } from "@dist/special-functions/kernels";
import { locationScaleLimit } from "../../shared/limits";
import { simd } from "./simd.generated";

class LaplaceLaw extends LocationScaleLaw {
  get kinks(): number[] {
    return [this.location];
  }

  density(x: number): Scaled {
    return this.smallerTail(x).size.over(this.scale);
  }

  smallerTail(x: number): Tail {
    return new Tail(x > this.location, scaled(0.5, this.standardize(x).abs().negated()));
  }

  override hazard(x: number): number {
    return x >= this.location ? 1 / this.scale : super.hazard(x);
  }

  override pointOf({ isUpper, size }: Tail): number {
    const z = size.times(2).log();
    return this.unstandardize(isUpper ? z.negated() : z);
  }

  protected override summaries(): Summaries {
    return {
      mean: this.location,
      variance: 2 * this.scale * this.scale,
      standardDeviation: Math.SQRT2 * this.scale,
      skewness: 0,
      kurtosisExcess: 3,
      mode: this.location,
      entropy: logOf(this.scale).plus(logOf(2)).plus(1).high,
    };
  }
}

/** The descriptor of `Laplace`. */
export const laplace = /* @__PURE__ */ defineFamily({
  name: "Laplace",
  params: {
    /** The mean: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The mean distance from the location: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new LaplaceLaw(location, scale),
  limit: locationScaleLimit,
});

/** The parameters of `Laplace`. */
export type LaplaceParams = ParamsOf<typeof laplace>;

/** Laplace's double exponential distribution, with density exp(-|x - location| / scale) / (2 scale). */
export class Laplace extends /* @__PURE__ */ classOf(laplace) {}

const inR = /* @__PURE__ */ simd.addTo(laplace);

/** The Laplace density, for a finite location and a positive scale. */
export const dlaplace = /* @__PURE__ */ densityOf(inR);
/** The Laplace tail probability, for a finite location and a positive scale. */
export const plaplace = /* @__PURE__ */ probabilityOf(inR);
/** The Laplace quantile, for a finite location and a positive scale. */
export const qlaplace = /* @__PURE__ */ quantileOf(inR);
/** Draws from the Laplace distribution, for a finite location and a positive scale. */
export const rlaplace = /* @__PURE__ */ randomOf(laplace);
