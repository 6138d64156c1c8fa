/** The moments of the non-central chi-squared and F laws, as sums of positive terms that stay within the doubles. */
import { above } from "@dist/core";
import type { Summaries } from "@dist/special-functions/kernels";

/** The moments of half a non-central chi-squared variable, whose rth cumulant is (r - 1)! (shape + r ncp / 2). */
export function noncentralGammaMoments(
  shape: number,
  ncp: number,
): Record<"mean" | "variance" | "skewness" | "kurtosisExcess", number> {
  const variance = shape + ncp;
  return {
    mean: shape + ncp / 2,
    variance,
    skewness: (2 + ncp / variance) / Math.sqrt(variance),
    kurtosisExcess: (6 * (1 + ncp / variance)) / variance,
  };
}

/**
 * The moments of the non-central F, where a and b are half of each df, and b may be Infinity. Divided by its mean, F is
 * (1 + U)(1 + W) for independent U and W of mean 0. So its cumulants are those of U + W + UW. Below, u, w and uw are
 * the standard deviations of those three parts, over that of their sum.
 */
export function noncentralFMoments(a: number, b: number, ncp: number): Summaries {
  const [noMean, noVariance, noSkewness, noKurtosis] = [2, 4, 6, 8].map((bound) => above("df2", 2 * b, bound));
  const top = noncentralGammaMoments(a, ncp);
  const mean = (top.mean / a) * (1 + 1 / (b - 1));
  const deviationU = Math.sqrt(top.variance) / top.mean;
  const varianceW = 1 / (b - 2);
  const deviationW = Math.sqrt(varianceW);
  const ratio = deviationW / deviationU;
  const relative = Math.sqrt(1 + varianceW + ratio * ratio);
  const [u, w, uw] = [1 / relative, ratio / relative, deviationW / relative];
  const [skewU, excessU] = [top.skewness, top.kurtosisExcess];
  const skewW = 4 * deviationW * (1 + 1 / (b - 3));
  const excessW = (30 + 24 / (b - 3)) / (b - 4);

  const skewness =
    skewU * u * (u * u + 3 * uw * uw) + skewW * w * (w * w + 3 * uw * uw) + uw * (6 * u * w + skewU * skewW * uw * uw);
  const own = excessU * u * u * (u * u + 6 * uw * uw) + excessW * w * w * (w * w + 6 * uw * uw);
  const skewed = 12 * uw * (u * w * (skewU * u + skewW * w + skewU * skewW * uw) + uw * (u * u + w * w));
  const joint = 4 * (skewU * (excessW + 3) * w + skewW * (excessU + 3) * u) + ((excessU + 3) * (excessW + 3) - 3) * uw;
  const standardDeviation = mean * deviationU * relative;
  return {
    mean: noMean ?? mean,
    standardDeviation: noVariance ?? standardDeviation,
    skewness: noSkewness ?? skewness,
    kurtosisExcess: noKurtosis ?? (excessU < Infinity ? own + skewed + joint * uw * uw * uw : Infinity),
  };
}
