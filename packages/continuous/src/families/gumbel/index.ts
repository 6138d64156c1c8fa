import { classOf, defineFamily, densityOf, type ParamsOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import { EULER, LocationScaleLaw, logOf, scaled, tailFromLogHazard, wide } from "@dist/special-functions/kernels";
import { locationScaleLimit } from "../../shared/limits";
import { simd } from "./simd.generated";

/** 12 √6 ζ(3) / π³. */
const SKEWNESS = 1.1395470994046486;

class GumbelLaw extends LocationScaleLaw {
  density(x: number): Scaled {
    const logH = this.standardize(x).negated();
    return logH.high > 710 ? scaled(0) : scaled(1, logH.minus(logH.exp())).over(this.scale);
  }

  smallerTail(x: number): Tail {
    return tailFromLogHazard(false, this.standardize(x).negated());
  }

  override hazard(x: number): number {
    return this.standardize(x).high > 42 ? 1 / this.scale : super.hazard(x);
  }

  override pointOf(tail: Tail): number {
    return this.unstandardize(tail.logHazard(false).negated());
  }

  protected override summaries(): Summaries {
    return {
      mean: this.unstandardize(wide(EULER)),
      standardDeviation: this.scale * (Math.PI / Math.sqrt(6)),
      skewness: SKEWNESS,
      kurtosisExcess: 2.4,
      mode: this.location,
      entropy: logOf(this.scale).plus(1).plus(EULER).high,
    };
  }
}

/** The descriptor of `Gumbel`. */
export const gumbel = /* @__PURE__ */ defineFamily({
  name: "Gumbel",
  params: {
    /** The mode: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The spread: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new GumbelLaw(location, scale),
  limit: locationScaleLimit,
});

/** The parameters of `Gumbel`. */
export type GumbelParams = ParamsOf<typeof gumbel>;

/** Gumbel's distribution of maxima, with cdf(x) = exp(-exp(-(x - location) / scale)). */
export class Gumbel extends /* @__PURE__ */ classOf(gumbel) {}

const inR = /* @__PURE__ */ simd.addTo(gumbel);

/** The Gumbel density, for a finite location and a positive scale. */
export const dgumbel = /* @__PURE__ */ densityOf(inR);
/** The Gumbel tail probability, for a finite location and a positive scale. */
export const pgumbel = /* @__PURE__ */ probabilityOf(inR);
/** The Gumbel quantile, for a finite location and a positive scale. */
export const qgumbel = /* @__PURE__ */ quantileOf(inR);
/** Draws from the Gumbel distribution, for a finite location and a positive scale. */
export const rgumbel = /* @__PURE__ */ randomOf(gumbel);
