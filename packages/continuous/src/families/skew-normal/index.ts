import type { ParamsOf } from "@dist/core";
import {
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { vanishingScaleLimit } from "../../shared/limits";
import { estimator } from "./estimate";
import { SkewNormalLaw } from "./law";

/** The descriptor of `SkewNormal`. */
export const skewNormal = /* @__PURE__ */ defineFamily({
  name: "SkewNormal",
  r: "skewnorm",
  params: {
    /** The mean of the normal law that is skewed: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The standard deviation of that law: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
    /** α: positive for a longer upper tail, and 0, the normal law, by default. */
    shape: { domain: "real", default: 0 },
  },
  law: (location: number, scale: number, shape: number) => new SkewNormalLaw(location, scale, shape),
  limit: vanishingScaleLimit,
});

/** The parameters of `SkewNormal`. */
export type SkewNormalParams = ParamsOf<typeof skewNormal>;

/** Azzalini's skew normal distribution, with density 2 φ(z) Φ(shape z) / scale at z = (x - location) / scale. */
export class SkewNormal extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(skewNormal), estimator) {}

/** The skew normal density, for a finite location and shape, and a positive scale. */
export const dskewnorm: DensityOf<typeof skewNormal> = /* @__PURE__ */ densityOf(skewNormal);
/** The skew normal tail probability, for a finite location and shape, and a positive scale. */
export const pskewnorm: TailOf<typeof skewNormal> = /* @__PURE__ */ probabilityOf(skewNormal);
/** The skew normal quantile, for a finite location and shape, and a positive scale. */
export const qskewnorm: TailOf<typeof skewNormal> = /* @__PURE__ */ quantileOf(skewNormal);
/** Draws from the skew normal distribution, for a finite location and shape, and a positive scale. */
export const rskewnorm: RandomOf<typeof skewNormal> = /* @__PURE__ */ randomOf(skewNormal);
