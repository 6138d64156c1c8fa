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
import { locationScaleLimit } from "../../shared/limits";
import { CauchyLaw } from "../cauchy/law";
import { estimator } from "./estimate";
import { StableLaw } from "./law";

/** At α = 1, a smaller β changes no value of Cauchy's law by a hundredth of an eps. */
const NEGLIGIBLE_BETA = 1e-21;

const stable = /* @__PURE__ */ defineFamily({
  name: "Stable",
  params: {
    /** The index: from 0.1 to 2. The tails fall as |x|^-alpha, except that 2 gives a normal distribution. */
    alpha: { domain: { low: 0.1, high: 2 } },
    /** The skew: from -1 to 1, and 0 by default. The upper and lower tails are in the ratio of 1 + beta to 1 - beta. */
    beta: { domain: { low: -1, high: 1 }, default: 0 },
    /** The location in Nolan's form S1, which is the mean if alpha is above 1: finite, and 0 by default. */
    location: { domain: "real", default: 0 },
    /** The scale: positive, and 1 by default. At an alpha of 2, the standard deviation is √2 times it. */
    scale: { domain: "positive", default: 1 },
  },
  law: (alpha: number, beta: number, location: number, scale: number) =>
    alpha === 1 && Math.abs(beta) < NEGLIGIBLE_BETA
      ? new CauchyLaw(location, scale)
      : new StableLaw(alpha, beta, location, scale),
  limit: (alpha, beta, location, scale) =>
    alpha >= 0.1 && alpha <= 2 && Math.abs(beta) <= 1 ? locationScaleLimit(location, scale) : undefined,
});

/** The parameters of `Stable`. */
export type StableParams = ParamsOf<typeof stable>;

/** The stable distributions, which are the limits of sums of heavy-tailed variables, in Nolan's form S1. */
export class Stable extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(stable), estimator) {}

/** The stable density, for an alpha from 0.1 to 2 and a beta from -1 to 1. */
export const dstable: DensityOf<typeof stable> = /* @__PURE__ */ densityOf(stable);
/** The stable tail probability, for an alpha from 0.1 to 2 and a beta from -1 to 1. */
export const pstable: TailOf<typeof stable> = /* @__PURE__ */ probabilityOf(stable);
/** The stable quantile, for an alpha from 0.1 to 2 and a beta from -1 to 1. */
export const qstable: TailOf<typeof stable> = /* @__PURE__ */ quantileOf(stable);
/** Draws from a stable distribution, for an alpha from 0.1 to 2 and a beta from -1 to 1. */
export const rstable: RandomOf<typeof stable> = /* @__PURE__ */ randomOf(stable);
