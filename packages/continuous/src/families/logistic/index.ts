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
import { locationScaleLimit } from "../../shared/limits";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The descriptor of `Logistic`. */
export const logistic = /* @__PURE__ */ defineFamily({
  name: "Logistic",
  r: "logis",
  params: {
    /** The mean: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The step in x that adds 1 to the log odds: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (location: number, scale: number) => new CompiledLaw(location, scale),
  limit: locationScaleLimit,
  scalar,
});

/** The parameters of `Logistic`. */
export type LogisticParams = ParamsOf<typeof logistic>;

/** The logistic distribution, with cdf(x) = 1 / (1 + exp(-(x - location) / scale)). */
export class Logistic extends /* @__PURE__ */ builtInClassOf(logistic) {}

/** The logistic density, for a finite location and a positive scale. */
export const dlogis: DensityOf<typeof logistic> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(logistic));
/** The logistic tail probability, for a finite location and a positive scale. */
export const plogis: TailOf<typeof logistic> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(logistic));
/** The logistic quantile, for a finite location and a positive scale. */
export const qlogis: TailOf<typeof logistic> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(logistic));
/** Draws from the logistic distribution, for a finite location and a positive scale. */
export const rlogis: RandomOf<typeof logistic> = /* @__PURE__ */ randomOf(logistic);
