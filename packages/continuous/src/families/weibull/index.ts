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
import { builtInClassOf } from "@dist/special-functions/internal";
import { shapeScaleLimit } from "../../shared/limits";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The descriptor of `Weibull`. */
export const weibull = /* @__PURE__ */ defineFamily({
  name: "Weibull",
  params: {
    /** Positive. The hazard falls with age below 1, and rises above. */
    shape: { domain: "positive" },
    /** The age by which 63% have failed: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (shape: number, scale: number) => new CompiledLaw(shape, scale),
  limit: shapeScaleLimit,
  scalar,
});

/** The parameters of `Weibull`. */
export type WeibullParams = ParamsOf<typeof weibull>;

/** The Weibull distribution on [0, ∞), with sf(x) = exp(-(x / scale)^shape). */
export class Weibull extends /* @__PURE__ */ builtInClassOf(weibull) {}

/** The Weibull density, for a positive shape and scale. */
export const dweibull: DensityOf<typeof weibull> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(weibull));
/** The Weibull tail probability, for a positive shape and scale. */
export const pweibull: TailOf<typeof weibull> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(weibull));
/** The Weibull quantile, for a positive shape and scale. */
export const qweibull: TailOf<typeof weibull> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(weibull));
/** Draws from the Weibull distribution, for a positive shape and scale. */
export const rweibull: RandomOf<typeof weibull> = /* @__PURE__ */ randomOf(weibull);
