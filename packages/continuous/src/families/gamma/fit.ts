import { positive } from "@dist/core";
import { estimateGamma } from "@dist/special-functions/kernels";
import { checkData, checkScale, type Fit, fitOf } from "../../shared/fit";
import { Gamma } from "./index";

/** The maximum-likelihood gamma, for positive finite data that are not all equal. */
export function fitGamma(data: ArrayLike<number>): Fit<Gamma<"shape" | "scale">, "shape" | "scale"> {
  const sample = checkData("fitGamma", data, positive);
  const { shape, mean, shapeError, scaleError } = estimateGamma(sample, false);
  const scale = checkScale("fitGamma", "scale", mean / shape);
  return fitOf(sample, new Gamma({ shape, scale }), { shape: shape * shapeError, scale: scale * scaleError });
}
