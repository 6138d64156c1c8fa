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
import { locationScaleLimit } from "../../shared/limits";
import { estimator } from "./estimate";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The descriptor of `Laplace`. */
export const laplace = /* @__PURE__ */ defineFamily({
  name: "Laplace",
  params: {
    /** The mean: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The mean distance from the location: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new CompiledLaw(location, scale),
  limit: locationScaleLimit,
  scalar,
});

/** The parameters of `Laplace`. */
export type LaplaceParams = ParamsOf<typeof laplace>;

/** Laplace's double exponential distribution, with density exp(-|x - location| / scale) / (2 scale). */
export class Laplace extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(laplace), estimator) {}

/** The Laplace density, for a finite location and a positive scale. */
export const dlaplace: DensityOf<typeof laplace> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(laplace));
/** The Laplace tail probability, for a finite location and a positive scale. */
export const plaplace: TailOf<typeof laplace> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(laplace));
/** The Laplace quantile, for a finite location and a positive scale. */
export const qlaplace: TailOf<typeof laplace> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(laplace));
/** Draws from the Laplace distribution, for a finite location and a positive scale. */
export const rlaplace: RandomOf<typeof laplace> = /* @__PURE__ */ randomOf(laplace);
