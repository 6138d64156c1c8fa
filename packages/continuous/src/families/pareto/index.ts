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

/** The descriptor of `Pareto`. */
export const pareto = /* @__PURE__ */ defineFamily({
  name: "Pareto",
  params: {
    /** The power by which the tail falls: positive. Only moments of lower order exist. */
    shape: { domain: "positive" },
    /** The least value: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (shape: number, scale: number) => new CompiledLaw(shape, scale),
  limit: shapeScaleLimit,
  scalar,
});

/** The parameters of `Pareto`. */
export type ParetoParams = ParamsOf<typeof pareto>;

/** Pareto's distribution on [scale, ∞), with sf(x) = (scale / x)^shape. */
export class Pareto extends /* @__PURE__ */ builtInClassOf(pareto) {}

/** The Pareto density, for a positive shape and scale. */
export const dpareto: DensityOf<typeof pareto> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(pareto));
/** The Pareto tail probability, for a positive shape and scale. */
export const ppareto: TailOf<typeof pareto> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(pareto));
/** The Pareto quantile, for a positive shape and scale. */
export const qpareto: TailOf<typeof pareto> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(pareto));
/** Draws from the Pareto distribution, for a positive shape and scale. */
export const rpareto: RandomOf<typeof pareto> = /* @__PURE__ */ randomOf(pareto);
