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
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";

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

const inR = /* @__PURE__ */ simd.addTo(weibull);

/** The Weibull density, for a positive shape and scale. */
export const dweibull: DensityOf<typeof inR> = /* @__PURE__ */ densityOf(inR);
/** The Weibull tail probability, for a positive shape and scale. */
export const pweibull: TailOf<typeof inR> = /* @__PURE__ */ probabilityOf(inR);
/** The Weibull quantile, for a positive shape and scale. */
export const qweibull: TailOf<typeof inR> = /* @__PURE__ */ quantileOf(inR);
/** Draws from the Weibull distribution, for a positive shape and scale. */
export const rweibull: RandomOf<typeof weibull> = /* @__PURE__ */ randomOf(weibull);
