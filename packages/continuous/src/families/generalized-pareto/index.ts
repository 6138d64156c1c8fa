import type { ParamsOf } from "@dist/core";
import { classOf, defineFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { logOf, Tail, tailFromExponent, wide } from "@dist/special-functions/kernels";
import { paretoShapeMoments } from "../../shared/pareto-moments";
import { momentProblem, ShapedLaw } from "../../shared/shaped-law";
import { vanishingScaleLimit } from "../../shared/vanishing-scale";

class GeneralizedParetoLaw extends ShapedLaw {
  density(x: number): Scaled {
    return this.exponentialDensity(this.reduce(x));
  }

  smallerTail(x: number): Tail {
    return this.isLinear(this.distance(x))
      ? new Tail(false, this.distance(x))
      : tailFromExponent(true, this.reduce(x).negated());
  }

  override hazard(x: number): number {
    return this.slope(x).value();
  }

  override pointOf(tail: Tail): number {
    return !tail.isUpper && this.isLinear(tail.size)
      ? this.atDistance(tail.size, true)
      : this.expand(tail.log(true).negated());
  }

  protected override summaries(): Summaries {
    const { scale, shape } = this;
    const { skewness, kurtosisExcess } = paretoShapeMoments(shape, 1);
    return {
      mean: momentProblem(shape, 1) ?? this.unstandardize(wide(1).over(wide(1).minus(shape))),
      standardDeviation: momentProblem(shape, 2) ?? scale / (1 - shape) / (2 * Math.sqrt(0.25 - shape / 2)),
      skewness: momentProblem(shape, 3) ?? skewness,
      kurtosisExcess: momentProblem(shape, 4) ?? kurtosisExcess,
      mode: shape < -1 ? this.high : this.low,
      entropy: logOf(scale).plus(shape).plus(1).high,
    };
  }

  /** Whether z is so small that it is the cdf. It may then underflow. */
  private isLinear(z: Scaled): boolean {
    return z.value() * (1 + Math.abs(this.shape)) < 1e-20;
  }
}

/** The descriptor of `GeneralizedPareto`. */
export const generalizedPareto = /* @__PURE__ */ defineFamily({
  name: "GeneralizedPareto",
  r: "gpd",
  params: {
    /** The threshold, which is the least value: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** One over the density at the threshold: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
    /** ξ: positive for a heavy upper tail, negative for a finite upper end, and 0 by default. */
    shape: { domain: "real", default: 0 },
  },
  law: (location: number, scale: number, shape: number) => new GeneralizedParetoLaw(location, scale, shape, location),
  limit: vanishingScaleLimit,
});

/** The parameters of `GeneralizedPareto`. */
export type GeneralizedParetoParams = ParamsOf<typeof generalizedPareto>;

/** The generalised Pareto distribution, with sf(x) = (1 + shape z)^(-1 / shape) at z = (x - location) / scale >= 0. */
export class GeneralizedPareto extends /* @__PURE__ */ classOf(generalizedPareto) {}

/** The generalised Pareto density, for a finite location and shape, and a positive scale. */
export const dgpd = /* @__PURE__ */ densityOf(generalizedPareto);
/** The generalised Pareto tail probability, for a finite location and shape, and a positive scale. */
export const pgpd = /* @__PURE__ */ probabilityOf(generalizedPareto);
/** The generalised Pareto quantile, for a finite location and shape, and a positive scale. */
export const qgpd = /* @__PURE__ */ quantileOf(generalizedPareto);
/** Draws from the generalised Pareto distribution, for a finite location and shape, and a positive scale. */
export const rgpd = /* @__PURE__ */ randomOf(generalizedPareto);
