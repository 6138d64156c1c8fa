import type { ParamsOf, RandomSource } from "@dist/core";
import { classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import type { Scaled, Summaries, Tail, Wide } from "@dist/special-functions/kernels";
import {
  log,
  logRatio,
  NumericLaw,
  sampleExponential,
  scaled,
  tailFromLogHazard,
  wide,
} from "@dist/special-functions/kernels";
import { shapeScaleLimit } from "../../shared/limits";
import { weibullSummaries } from "../../shared/weibull-moments";
import { simd } from "./simd.generated";

class WeibullLaw extends NumericLaw {
  constructor(
    private readonly shape: number,
    private readonly scale: number,
  ) {
    super(0, Infinity);
  }

  density(x: number): Scaled {
    const logZ = logRatio(x, this.scale);
    const survival = x > 0 ? tailFromLogHazard(true, logZ.times(this.shape)).on(true) : scaled(1);
    return survival.isZero() ? survival : this.scaledHazard(logZ).times(survival);
  }

  smallerTail(x: number): Tail {
    return tailFromLogHazard(true, logRatio(x, this.scale).times(this.shape));
  }

  override hazard(x: number): number {
    return this.scaledHazard(logRatio(x, this.scale)).value();
  }

  override pointOf(tail: Tail): number {
    return scaled(this.scale, tail.logHazard(true).over(this.shape)).value();
  }

  override sample(source: RandomSource): number {
    return scaled(this.scale, wide(log(sampleExponential(source)) / this.shape)).value();
  }

  protected override summaries(): Summaries {
    return weibullSummaries(this.shape, this.scale);
  }

  private scaledHazard(logZ: Wide): Scaled {
    return scaled(this.shape, this.shape === 1 ? wide(0) : logZ.times(wide(this.shape).minus(1))).over(this.scale);
  }
}

/** The descriptor of `Weibull`. */
export const weibull = /* @__PURE__ */ defineFamily({
  name: "Weibull",
  params: {
    /** Positive. The hazard falls with age below 1, and rises above. */
    shape: { domain: "positive" },
    /** The age by which 63% have failed: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (shape: number, scale: number) => new WeibullLaw(shape, scale),
  limit: shapeScaleLimit,
});

/** The parameters of `Weibull`. */
export type WeibullParams = ParamsOf<typeof weibull>;

/** The Weibull distribution on [0, ∞), with sf(x) = exp(-(x / scale)^shape). */
export class Weibull extends /* @__PURE__ */ classOf(weibull) {}

const inR = /* @__PURE__ */ simd.addTo(weibull);

/** The Weibull density, for a positive shape and scale. */
export const dweibull = /* @__PURE__ */ densityOf(inR);
/** The Weibull tail probability, for a positive shape and scale. */
export const pweibull = /* @__PURE__ */ probabilityOf(inR);
/** The Weibull quantile, for a positive shape and scale. */
export const qweibull = /* @__PURE__ */ quantileOf(inR);
/** Draws from the Weibull distribution, for a positive shape and scale. */
export const rweibull = /* @__PURE__ */ randomOf(weibull);
