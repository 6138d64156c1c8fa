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
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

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

/** The Rayleigh density, for a positive scale. */
export const drayleigh: DensityOf<typeof rayleigh> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(rayleigh));
/** The Rayleigh tail probability, for a positive scale. */
export const prayleigh: TailOf<typeof rayleigh> = /* @__PURE__ */ probabilityOf(
  /* @__PURE__ */ tailSimd.addTo(rayleigh),
);
/** The Rayleigh quantile, for a positive scale. */
export const qrayleigh: TailOf<typeof rayleigh> = /* @__PURE__ */ quantileOf(
  /* @__PURE__ */ quantileSimd.addTo(rayleigh),
);
/** Draws from the Rayleigh distribution, for a positive scale. */
export const rrayleigh: RandomOf<typeof rayleigh> = /* @__PURE__ */ randomOf(rayleigh);
