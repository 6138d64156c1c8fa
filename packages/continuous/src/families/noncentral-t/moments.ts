import { above } from "@dist/core";
import { squaredChiMean } from "@dist/special-functions/internal";
import { type Summaries, wide } from "@dist/special-functions/kernels";

/**
 * The moments of (Z + δ) / S, for a finite df. Raw moments would cancel by up to df³, so these are the cumulants of
 * V = 1 / S, scaled to a mean square of 1, with their leading terms cancelled algebraically.
 */
export function noncentralTMoments(df: number, ncp: number): Summaries {
  const mean = above("df", df, 1) ?? ncp * Math.sqrt(df / (df - 1) / squaredChiMean(wide(df - 1)).square.high);
  const [noVariance, noSkewness, noKurtosis] = [2, 3, 4].map((bound) => above("df", df, bound));
  if (noVariance) return { mean, variance: noVariance, skewness: noSkewness, kurtosisExcess: noKurtosis };

  const k = df - 2;
  const { square, rest } = squaredChiMean(wide(k));
  const second = wide(0.5).minus(rest.over(2)).over(k);
  const third = (1 / (k - 1) + rest.high) / k;
  const fourth = wide(1)
    .over(k - 2)
    .minus(rest)
    .over(k - 1)
    .times(2)
    .minus(second.times(second).times(6)).high;
  const mixed = (2 * (1 / (k - 2) + second.high)) / (k - 1);
  const lambda = ncp * ncp;
  const spread = 1 + lambda * second.high;
  return {
    mean,
    variance: (df / k) * spread,
    skewness: noSkewness ?? (ncp * Math.sqrt(square.high / spread) * (3 / (k - 1) + lambda * third)) / spread,
    kurtosisExcess: noKurtosis ?? (6 / (k - 2) + lambda * (6 * mixed + lambda * fourth)) / (spread * spread),
  };
}
