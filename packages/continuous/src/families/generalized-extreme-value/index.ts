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
import { vanishingScaleLimit } from "../../shared/limits";
import { GeneralizedExtremeValueLaw } from "./law";

/** The descriptor of `GeneralizedExtremeValue`. */
export const generalizedExtremeValue = /* @__PURE__ */ defineFamily({
  name: "GeneralizedExtremeValue",
  r: "gev",
  params: {
    /** The point at which the cdf is 1 / e: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The spread: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
    /** ξ: positive for a heavy upper tail, negative for a finite upper end, and 0 by default. */
    shape: { domain: "real", default: 0 },
  },
  law: (location: number, scale: number, shape: number) => new GeneralizedExtremeValueLaw(location, scale, shape),
  limit: vanishingScaleLimit,
});

/** The parameters of `GeneralizedExtremeValue`. */
export type GeneralizedExtremeValueParams = ParamsOf<typeof generalizedExtremeValue>;

/** The generalised extreme value distribution, with cdf(x) = exp(-(1 + shape z)^(-1 / shape)) at z = (x - location) / scale. */
export class GeneralizedExtremeValue extends /* @__PURE__ */ builtInClassOf(generalizedExtremeValue) {}

/** The generalised extreme value density, for a finite location and shape, and a positive scale. */
export const dgev: DensityOf<typeof generalizedExtremeValue> = /* @__PURE__ */ densityOf(generalizedExtremeValue);
/** The generalised extreme value tail probability, for a finite location and shape, and a positive scale. */
export const pgev: TailOf<typeof generalizedExtremeValue> = /* @__PURE__ */ probabilityOf(generalizedExtremeValue);
/** The generalised extreme value quantile, for a finite location and shape, and a positive scale. */
export const qgev: TailOf<typeof generalizedExtremeValue> = /* @__PURE__ */ quantileOf(generalizedExtremeValue);
/** Draws from the generalised extreme value distribution, for a finite location and shape, and a positive scale. */
export const rgev: RandomOf<typeof generalizedExtremeValue> = /* @__PURE__ */ randomOf(generalizedExtremeValue);
