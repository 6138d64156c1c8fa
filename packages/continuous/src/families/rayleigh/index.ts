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
import { positivePoint } from "../../shared/limits";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";

/** The descriptor of `Rayleigh`. */
export const rayleigh = /* @__PURE__ */ defineFamily({
  name: "Rayleigh",
  params: {
    /** The mode: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (scale: number) => new CompiledLaw(0, scale, 0),
  limit: positivePoint,
  scalar,
});

/** The parameters of `Rayleigh`. */
export type RayleighParams = ParamsOf<typeof rayleigh>;

/** Rayleigh's distribution on [0, ∞), with sf(x) = exp(-(x / scale)² / 2). */
export class Rayleigh extends /* @__PURE__ */ builtInClassOf(rayleigh) {}

const inR = /* @__PURE__ */ simd.addTo(rayleigh);

/** The Rayleigh density, for a positive scale. */
export const drayleigh: DensityOf<typeof rayleigh> = /* @__PURE__ */ densityOf(inR);
/** The Rayleigh tail probability, for a positive scale. */
export const prayleigh: TailOf<typeof rayleigh> = /* @__PURE__ */ probabilityOf(inR);
/** The Rayleigh quantile, for a positive scale. */
export const qrayleigh: TailOf<typeof rayleigh> = /* @__PURE__ */ quantileOf(inR);
/** Draws from the Rayleigh distribution, for a positive scale. */
export const rrayleigh: RandomOf<typeof rayleigh> = /* @__PURE__ */ randomOf(rayleigh);
