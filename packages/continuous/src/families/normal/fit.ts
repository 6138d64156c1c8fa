import { finite } from "@dist/core";
import { checkData, checkScale, type Fit, fitOf, refuseOptions } from "../../shared/fit";
import { normalEstimates } from "./estimate";
import { Normal } from "./index";

/** The maximum-likelihood normal, for finite data that are not all equal. Its variance divides by n, not n - 1. */
export function fitNormal(data: ArrayLike<number>): Fit<Normal, "mean" | "sd">;
export function fitNormal(data: ArrayLike<number>, options?: unknown): Fit<Normal, "mean" | "sd"> {
  refuseOptions("fitNormal", "Normal", options);
  const sample = checkData("fitNormal", data, finite);
  const { mean, sd } = normalEstimates(sample);
  checkScale("fitNormal", "sd", sd.value);
  return fitOf(sample, new Normal({ mean: mean.value, sd: sd.value }), { mean, sd });
}
