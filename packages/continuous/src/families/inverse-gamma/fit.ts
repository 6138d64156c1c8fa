import { positive } from "@dist/core";
import { estimateGamma } from "@dist/special-functions/kernels";
import { checkData, checkScale, type Fit, fitOf } from "../../shared/fit";
import { InverseGamma } from "./index";

/** The maximum-likelihood inverse gamma, for positive finite data that are not all equal. */
export function fitInverseGamma(data: ArrayLike<number>): Fit<InverseGamma, "shape" | "scale"> {
  const sample = checkData("fitInverseGamma", data, positive);
  const { shape, mean, shapeError, scaleError } = estimateGamma(sample, true);
  const scale = checkScale("fitInverseGamma", "scale", mean * shape);
  return fitOf(sample, new InverseGamma({ shape, scale }), { shape: shape * shapeError, scale: scale * scaleError });
}
