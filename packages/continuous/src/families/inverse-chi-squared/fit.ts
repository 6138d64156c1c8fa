import { positive } from "@dist/core";
import { estimateGamma } from "@dist/special-functions/kernels";
import { checkData, checkScale, type Fit, fitOf } from "../../shared/fit";
import { InverseChiSquared } from "./index";

/** The maximum-likelihood `df` and `scale` of an inverse chi-squared, for positive finite data that are not all equal. */
export function fitInverseChiSquared(data: ArrayLike<number>): Fit<InverseChiSquared, "df" | "scale"> {
  const sample = checkData("fitInverseChiSquared", data, positive);
  const { shape, mean, shapeError } = estimateGamma(sample, true);
  const [df, scale] = [2 * shape, checkScale("fitInverseChiSquared", "scale", mean)];
  // These two parameters are orthogonal: the information has no cross term.
  const standardErrors = { df: df * shapeError, scale: scale / Math.sqrt(data.length * shape) };
  return fitOf(sample, new InverseChiSquared({ df, scale }), standardErrors);
}
