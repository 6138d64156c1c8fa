import { positive } from "@dist/core";
import { checkData, checkScale, type Fit, fitOf, refuseOptions } from "../../shared/fit";
import { inverseGammaEstimates } from "./estimate";
import { InverseGamma } from "./index";

/** The maximum-likelihood inverse gamma, for positive finite data that are not all equal. */
export function fitInverseGamma(data: ArrayLike<number>): Fit<InverseGamma, "shape" | "scale">;
export function fitInverseGamma(data: ArrayLike<number>, options?: unknown): Fit<InverseGamma, "shape" | "scale"> {
  refuseOptions("fitInverseGamma", "InverseGamma", options);
  const sample = checkData("fitInverseGamma", data, positive);
  const { shape, scale } = inverseGammaEstimates(sample);
  checkScale("fitInverseGamma", "scale", scale.value);
  return fitOf(sample, new InverseGamma({ shape: shape.value, scale: scale.value }), { shape, scale });
}
