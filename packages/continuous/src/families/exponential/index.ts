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
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { positivePoint } from "../../shared/limits";
import { estimator } from "./estimate";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new CompiledLaw(1);

/** The descriptor of `Exponential`. */
export const exponential = /* @__PURE__ */ defineFamily({
  name: "Exponential",
  r: "exp",
  params: {
    /** The events in a unit of time: positive, and 1 by default. */
    rate: { domain: "positive", default: 1 },
  },
  law: (rate: number) => new CompiledLaw(rate),
  limit: (rate) => positivePoint(1 / rate),
  scalar,
  reuse: (rate) => kept.moveTo(rate),
});

/** The parameters of `Exponential`. */
export type ExponentialParams = ParamsOf<typeof exponential>;

/** The exponential distribution on [0, ∞), with mean 1 / rate. */
export class Exponential extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(exponential),
  estimator,
) {}

/** The exponential density, for a positive rate. */
export const dexp: DensityOf<typeof exponential> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(exponential));
/** The exponential tail probability, for a positive rate. */
export const pexp: TailOf<typeof exponential> = /* @__PURE__ */ probabilityOf(
  /* @__PURE__ */ tailSimd.addTo(exponential),
);
/** The exponential quantile, for a positive rate. */
export const qexp: TailOf<typeof exponential> = /* @__PURE__ */ quantileOf(
  /* @__PURE__ */ quantileSimd.addTo(exponential),
);
/** Draws from the exponential distribution, for a positive rate. */
export const rexp: RandomOf<typeof exponential> = /* @__PURE__ */ randomOf(exponential);
