import { finite } from "@dist/core";
import { carry, exponentOf, ldexp } from "@dist/special-functions/kernels";
import { Normal } from "../normal/normal";
import { checkData, checkScale, type Fit, fitOf, meanOf } from "./fit";

/** The maximum-likelihood normal, for finite data that are not all equal. Its variance divides by n, not n - 1. */
export function fitNormal(data: ArrayLike<number>): Fit<Normal, "mean" | "sd"> {
  const [least, greatest] = checkData("fitNormal", data, finite);
  // An exact change of unit, which puts the largest value near 2^400: no square overflows, and none that counts is lost.
  const shift = Math.min(400 - exponentOf(Math.max(-least, greatest)), 1000);
  const factor = ldexp(1, shift);
  const centre = meanOf(data, (x) => x * factor);
  const centreLow = carry.low;
  const variance = meanOf(data, (x) => {
    const gap = x * factor - centre - centreLow;
    return gap * gap;
  });
  const sd = checkScale("fitNormal", "sd", Math.sqrt(variance) / factor);
  const standardErrors = { mean: sd / Math.sqrt(data.length), sd: sd / Math.sqrt(2 * data.length) };
  return fitOf(data, new Normal({ mean: centre / factor, sd }), standardErrors);
}
