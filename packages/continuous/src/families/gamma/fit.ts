import { positive } from "@dist/core";
import { checkData, checkScale, type Fit, fitOf, refuseOptions } from "../../shared/fit";
import { gammaEstimates } from "./estimate";
import { Gamma } from "./index";

/** The maximum-likelihood gamma, for positive finite data that are not all equal. */
export function fitGamma(data: ArrayLike<number>): Fit<Gamma<"shape" | "scale">, "shape" | "scale">;
export function fitGamma(data: ArrayLike<number>, options?: unknown): Fit<Gamma<"shape" | "scale">, "shape" | "scale"> {
  refuseOptions("fitGamma", "Gamma", options);
  const sample = checkData("fitGamma", data, positive);
  const { shape, scale } = gammaEstimates(sample);
  checkScale("fitGamma", "scale", scale.value);
  return fitOf(sample, new Gamma({ shape: shape.value, scale: scale.value }), { shape, scale });
}
