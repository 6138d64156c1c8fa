import { positive } from "@dist/core";
import { checkData, checkScale, type Fit, fitOf, refuseOptions } from "../../shared/fit";
import { inverseChiSquaredEstimates } from "./estimate";
import { InverseChiSquared } from "./index";

/** The maximum-likelihood `df` and `scale` of an inverse chi-squared, for positive finite data that are not all equal. */
export function fitInverseChiSquared(data: ArrayLike<number>): Fit<InverseChiSquared, "df" | "scale">;
export function fitInverseChiSquared(
  data: ArrayLike<number>,
  options?: unknown,
): Fit<InverseChiSquared, "df" | "scale"> {
  refuseOptions("fitInverseChiSquared", "InverseChiSquared", options);
  const sample = checkData("fitInverseChiSquared", data, positive);
  const { df, scale } = inverseChiSquaredEstimates(sample);
  checkScale("fitInverseChiSquared", "scale", scale.value);
  return fitOf(sample, new InverseChiSquared({ df: df.value, scale: scale.value }), { df, scale });
}
