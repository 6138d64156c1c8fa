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
import { GeneralizedParetoLaw } from "./law";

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
export class GeneralizedPareto extends /* @__PURE__ */ builtInClassOf(generalizedPareto) {}

/** The generalised Pareto density, for a finite location and shape, and a positive scale. */
export const dgpd: DensityOf<typeof generalizedPareto> = /* @__PURE__ */ densityOf(generalizedPareto);
/** The generalised Pareto tail probability, for a finite location and shape, and a positive scale. */
export const pgpd: TailOf<typeof generalizedPareto> = /* @__PURE__ */ probabilityOf(generalizedPareto);
/** The generalised Pareto quantile, for a finite location and shape, and a positive scale. */
export const qgpd: TailOf<typeof generalizedPareto> = /* @__PURE__ */ quantileOf(generalizedPareto);
/** Draws from the generalised Pareto distribution, for a finite location and shape, and a positive scale. */
export const rgpd: RandomOf<typeof generalizedPareto> = /* @__PURE__ */ randomOf(generalizedPareto);
