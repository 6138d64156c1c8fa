import { positive } from "@dist/core";
import { estimateGamma } from "@dist/special-functions/kernels";
import { checkData, checkScale, type Fit, fitOf } from "../../shared/fit";
import { InverseChiSquared } from "../inverse-chi-squared/index";
import { InverseGamma } from "../inverse-gamma/index";
import { Gamma } from "./index";

/** The maximum-likelihood gamma, for positive finite data that are not all equal. */
export function fitGamma(data: ArrayLike<number>): Fit<Gamma<"shape" | "scale">, "shape" | "scale"> {
  const sample = checkData("fitGamma", data, positive);
  const { shape, mean, shapeError, scaleError } = estimateGamma(sample, false);
  const scale = checkScale("fitGamma", "scale", mean / shape);
  return fitOf(sample, new Gamma({ shape, scale }), { shape: shape * shapeError, scale: scale * scaleError });
}

/** The maximum-likelihood inverse gamma, for positive finite data that are not all equal. */
export function fitInverseGamma(data: ArrayLike<number>): Fit<InverseGamma, "shape" | "scale"> {
  const sample = checkData("fitInverseGamma", data, positive);
  const { shape, mean, shapeError, scaleError } = estimateGamma(sample, true);
  const scale = checkScale("fitInverseGamma", "scale", mean * shape);
  return fitOf(sample, new InverseGamma({ shape, scale }), { shape: shape * shapeError, scale: scale * scaleError });
}

/** The maximum-likelihood `df` and `scale` of an inverse chi-squared, for positive finite data that are not all equal. */
export function fitInverseChiSquared(data: ArrayLike<number>): Fit<InverseChiSquared, "df" | "scale"> {
  const sample = checkData("fitInverseChiSquared", data, positive);
  const { shape, mean, shapeError } = estimateGamma(sample, true);
  const [df, scale] = [2 * shape, checkScale("fitInverseChiSquared", "scale", mean)];
  // These two parameters are orthogonal: the information has no cross term.
  const standardErrors = { df: df * shapeError, scale: scale / Math.sqrt(data.length * shape) };
  return fitOf(sample, new InverseChiSquared({ df, scale }), standardErrors);
}
