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
import { NakagamiLaw } from "./law";

/** The descriptor of `Nakagami`. */
export const nakagami = /* @__PURE__ */ defineFamily({
  name: "Nakagami",
  params: {
    /** Nakagami's m: positive. 1/2 gives the half-normal distribution, and 1 gives Rayleigh's. */
    shape: { domain: "positive" },
    /** The mean of X², Nakagami's Ω: positive, and 1 by default. */
    spread: { domain: "positive", default: 1 },
  },
  law: (shape: number, spread: number) => new NakagamiLaw(shape, spread),
  limit(shape, spread) {
    if (shape > 0) return positivePoint(Math.sqrt(spread));
    return spread < Infinity ? positivePoint(0) : undefined;
  },
});

/** The parameters of `Nakagami`. */
export type NakagamiParams = ParamsOf<typeof nakagami>;

/** Nakagami's distribution on [0, ∞): the square root of a gamma variable with that shape and the mean `spread`. */
export class Nakagami extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(nakagami), estimator) {}

/** The Nakagami density, for a positive shape and spread. */
export const dnakagami: DensityOf<typeof nakagami> = /* @__PURE__ */ densityOf(nakagami);
/** The Nakagami tail probability, for a positive shape and spread. */
export const pnakagami: TailOf<typeof nakagami> = /* @__PURE__ */ probabilityOf(nakagami);
/** The Nakagami quantile, for a positive shape and spread. */
export const qnakagami: TailOf<typeof nakagami> = /* @__PURE__ */ quantileOf(nakagami);
/** Draws from Nakagami's distribution, for a positive shape and spread. */
export const rnakagami: RandomOf<typeof nakagami> = /* @__PURE__ */ randomOf(nakagami);
