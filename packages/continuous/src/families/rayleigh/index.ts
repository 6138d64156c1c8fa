import type { ParamsOf } from "@dist/core";
import {
  classOf,
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { positivePoint } from "../../shared/limits";
import { RayleighLaw } from "./law";

/** The descriptor of `Rayleigh`. */
export const rayleigh = /* @__PURE__ */ defineFamily({
  name: "Rayleigh",
  params: {
    /** The mode: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (scale: number) => new RayleighLaw(0, scale, 0),
  limit: positivePoint,
});

/** The parameters of `Rayleigh`. */
export type RayleighParams = ParamsOf<typeof rayleigh>;

/** Rayleigh's distribution on [0, ∞), with sf(x) = exp(-(x / scale)² / 2). */
export class Rayleigh extends /* @__PURE__ */ classOf(rayleigh) {}

/** The Rayleigh density, for a positive scale. */
export const drayleigh: DensityOf<typeof rayleigh> = /* @__PURE__ */ densityOf(rayleigh);
/** The Rayleigh tail probability, for a positive scale. */
export const prayleigh: TailOf<typeof rayleigh> = /* @__PURE__ */ probabilityOf(rayleigh);
/** The Rayleigh quantile, for a positive scale. */
export const qrayleigh: TailOf<typeof rayleigh> = /* @__PURE__ */ quantileOf(rayleigh);
/** Draws from the Rayleigh distribution, for a positive scale. */
export const rrayleigh: RandomOf<typeof rayleigh> = /* @__PURE__ */ randomOf(rayleigh);
