import {
  type DensityOf,
  defineFamily,
  densityOf,
  LimitLaw,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { estimator } from "./estimate";
import { VonMisesLaw } from "./law";

/** Beyond this, the doubles are too far apart to tell the points of one turn from each other. */
const MAX_LOCATION = 1e15;

/** The descriptor of `VonMises`. */
export const vonMises = /* @__PURE__ */ defineFamily({
  name: "VonMises",
  params: {
    /** κ: 0 or more. 0 gives the uniform distribution, and a large one a normal with the variance 1/κ. */
    concentration: { domain: "nonnegative" },
    /** The mean direction in radians: at most 1e15 in size, and 0 by default. */
    location: { domain: "real", default: 0 },
  },
  law: (concentration: number, location: number) =>
    Math.abs(location) <= MAX_LOCATION
      ? new VonMisesLaw(concentration, location)
      : `location must be at most 1e15 in size, but is ${location}`,
  limit: (_, location) => new LimitLaw(-Infinity, Infinity, location),
});

/** The parameters of `VonMises`. */
export type VonMisesParams = ParamsOf<typeof vonMises>;

/** The von Mises distribution of an angle within π of `location`, whose density is proportional to exp(κ cos θ). */
export class VonMises extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(vonMises), estimator) {}

/** The von Mises density, for a concentration of 0 or more. */
export const dvonmises: DensityOf<typeof vonMises> = /* @__PURE__ */ densityOf(vonMises);
/** The von Mises tail probability, for a concentration of 0 or more. */
export const pvonmises: TailOf<typeof vonMises> = /* @__PURE__ */ probabilityOf(vonMises);
/** The von Mises quantile, for a concentration of 0 or more. */
export const qvonmises: TailOf<typeof vonMises> = /* @__PURE__ */ quantileOf(vonMises);
/** Draws from the von Mises distribution, for a concentration of 0 or more. */
export const rvonmises: RandomOf<typeof vonMises> = /* @__PURE__ */ randomOf(vonMises);
