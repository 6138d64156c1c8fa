import { finite } from "@dist/core";
import { estimateNormal } from "@dist/special-functions/kernels";
import { checkData, checkScale, type Fit, fitOf } from "../../shared/fit";
import { Normal } from "./index";

/** The maximum-likelihood normal, for finite data that are not all equal. Its variance divides by n, not n - 1. */
export function fitNormal(data: ArrayLike<number>): Fit<Normal, "mean" | "sd"> {
  const sample = checkData("fitNormal", data, finite);
  const { mean, sd } = estimateNormal(sample);
  checkScale("fitNormal", "sd", sd);
  const standardErrors = { mean: sd / Math.sqrt(data.length), sd: sd / Math.sqrt(2 * data.length) };
  return fitOf(sample, new Normal({ mean, sd }), standardErrors);
}
