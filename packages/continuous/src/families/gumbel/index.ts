import {
  type DensityOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { locationScaleLimit } from "../../shared/limits";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The descriptor of `Gumbel`. */
export const gumbel = /* @__PURE__ */ defineFamily({
  name: "Gumbel",
  params: {
    /** The mode: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The spread: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new CompiledLaw(location, scale),
  limit: locationScaleLimit,
  scalar,
});

/** The parameters of `Gumbel`. */
export type GumbelParams = ParamsOf<typeof gumbel>;

/** Gumbel's distribution of maxima, with cdf(x) = exp(-exp(-(x - location) / scale)). */
export class Gumbel extends /* @__PURE__ */ builtInClassOf(gumbel) {}

/** The Gumbel density, for a finite location and a positive scale. */
export const dgumbel: DensityOf<typeof gumbel> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(gumbel));
/** The Gumbel tail probability, for a finite location and a positive scale. */
export const pgumbel: TailOf<typeof gumbel> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(gumbel));
/** The Gumbel quantile, for a finite location and a positive scale. */
export const qgumbel: TailOf<typeof gumbel> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(gumbel));
/** Draws from the Gumbel distribution, for a finite location and a positive scale. */
export const rgumbel: RandomOf<typeof gumbel> = /* @__PURE__ */ randomOf(gumbel);
