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

/** The descriptor of `Cauchy`. */
export const cauchy = /* @__PURE__ */ defineFamily({
  name: "Cauchy",
  params: {
    /** The median: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** Half the distance between the quartiles: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new CompiledLaw(location, scale),
  limit: locationScaleLimit,
  scalar,
});

/** The parameters of `Cauchy`. */
export type CauchyParams = ParamsOf<typeof cauchy>;

/** Cauchy's distribution, with density 1 / (π scale (1 + z²)) at z = (x - location) / scale. It has no moments. */
export class Cauchy extends /* @__PURE__ */ builtInClassOf(cauchy) {}

/** The Cauchy density, for a finite location and a positive scale. */
export const dcauchy: DensityOf<typeof cauchy> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(cauchy));
/** The Cauchy tail probability, for a finite location and a positive scale. */
export const pcauchy: TailOf<typeof cauchy> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(cauchy));
/** The Cauchy quantile, for a finite location and a positive scale. */
export const qcauchy: TailOf<typeof cauchy> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(cauchy));
/** Draws from the Cauchy distribution, for a finite location and a positive scale. */
export const rcauchy: RandomOf<typeof cauchy> = /* @__PURE__ */ randomOf(cauchy);
