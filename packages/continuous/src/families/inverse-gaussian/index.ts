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
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { positivePoint } from "../../shared/limits";
import { estimator } from "./estimate";
import { InverseGaussianLaw } from "./law";

/** The descriptor of `InverseGaussian`. */
export const inverseGaussian = /* @__PURE__ */ defineFamily({
  name: "InverseGaussian",
  r: "invgauss",
  params: {
    /** Positive. */
    mean: { domain: "positive" },
    /** λ, in the unit of x: positive. The variance is mean³ / shape. */
    shape: { domain: "positive" },
  },
  law: (mean: number, shape: number) => new InverseGaussianLaw(mean, shape),
  limit: (mean, shape) =>
    shape === 0 || mean === 0 ? positivePoint(0) : shape === Infinity ? positivePoint(mean) : undefined,
});

/** The parameters of `InverseGaussian`. */
export type InverseGaussianParams = ParamsOf<typeof inverseGaussian>;

/** The inverse Gaussian, or Wald, distribution on [0, ∞). `mean()` and `params.mean` both give its mean. */
export class InverseGaussian extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(inverseGaussian),
  estimator,
) {}

/** The inverse Gaussian density, for a positive mean and shape. */
export const dinvgauss: DensityOf<typeof inverseGaussian> = /* @__PURE__ */ densityOf(inverseGaussian);
/** The inverse Gaussian tail probability, for a positive mean and shape. */
export const pinvgauss: TailOf<typeof inverseGaussian> = /* @__PURE__ */ probabilityOf(inverseGaussian);
/** The inverse Gaussian quantile, for a positive mean and shape. */
export const qinvgauss: TailOf<typeof inverseGaussian> = /* @__PURE__ */ quantileOf(inverseGaussian);
/** Draws from the inverse Gaussian distribution, for a positive mean and shape. */
export const rinvgauss: RandomOf<typeof inverseGaussian> = /* @__PURE__ */ randomOf(inverseGaussian);
