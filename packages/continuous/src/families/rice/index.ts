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
import { RiceLaw } from "./law";

/** The descriptor of `Rice`. */
export const rice = /* @__PURE__ */ defineFamily({
  name: "Rice",
  params: {
    /** How far the centre of the normal pair lies from the origin: 0 or more. 0 gives Rayleigh's distribution. */
    distance: { domain: "nonnegative" },
    /** The standard deviation of each of the pair: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (distance: number, scale: number) => new RiceLaw(distance, scale),
  limit: (distance, scale) => positivePoint(distance + scale),
});

/** The parameters of `Rice`. */
export type RiceParams = ParamsOf<typeof rice>;

/** Rice's distribution on [0, ∞): the length of a vector of two independent normal variables with one deviation. */
export class Rice extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(rice), estimator) {}

/** The Rice density, for a distance of 0 or more and a positive scale. */
export const drice: DensityOf<typeof rice> = /* @__PURE__ */ densityOf(rice);
/** The Rice tail probability, for a distance of 0 or more and a positive scale. */
export const price: TailOf<typeof rice> = /* @__PURE__ */ probabilityOf(rice);
/** The Rice quantile, for a distance of 0 or more and a positive scale. */
export const qrice: TailOf<typeof rice> = /* @__PURE__ */ quantileOf(rice);
/** Draws from the Rice distribution, for a distance of 0 or more and a positive scale. */
export const rrice: RandomOf<typeof rice> = /* @__PURE__ */ randomOf(rice);
