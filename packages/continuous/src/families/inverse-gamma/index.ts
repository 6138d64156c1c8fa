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
import { Scaling } from "../../shared/scaled-gamma/scaling";
import { estimator } from "./estimate";
import { InverseGammaLaw } from "./law";

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new InverseGammaLaw(1, /* @__PURE__ */ new Scaling("c/x", 1));

/** The descriptor of `InverseGamma`. */
export const inverseGamma = /* @__PURE__ */ defineFamily({
  name: "InverseGamma",
  r: "invgamma",
  params: {
    /** The power at which the upper tail falls: positive, and 1 by default. */
    shape: { domain: "positive", default: 1 },
    /** Positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (shape: number, scale: number) => new InverseGammaLaw(shape, new Scaling("c/x", scale)),
  limit: (shape, scale) => positivePoint(scale / shape),
  reuse: (shape, scale) => kept.moveTo(shape, "c/x", scale, 1),
});

/** The parameters of `InverseGamma`. */
export type InverseGammaParams = ParamsOf<typeof inverseGamma>;

/** The inverse gamma distribution on [0, ∞): the law of scale / G, where G is Gamma(shape, 1). */
export class InverseGamma extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(inverseGamma),
  estimator,
) {}

/** In R's functions the shape has no default. */
const withShape = /* @__PURE__ */ (() =>
  defineFamily({ ...inverseGamma, params: { ...inverseGamma.params, shape: { domain: "positive" } } }))();

/** The inverse gamma density, for a positive shape and scale. */
export const dinvgamma: DensityOf<typeof withShape> = /* @__PURE__ */ densityOf(withShape);
/** The inverse gamma tail probability, for a positive shape and scale. */
export const pinvgamma: TailOf<typeof withShape> = /* @__PURE__ */ probabilityOf(withShape);
/** The inverse gamma quantile, for a positive shape and scale. */
export const qinvgamma: TailOf<typeof withShape> = /* @__PURE__ */ quantileOf(withShape);
/** Draws from the inverse gamma distribution, for a positive shape and scale. */
export const rinvgamma: RandomOf<typeof withShape> = /* @__PURE__ */ randomOf(withShape);
