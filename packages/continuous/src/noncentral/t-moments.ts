import { above } from "@dist/core";
import { type Summaries, type Wide, wide } from "@dist/special-functions/kernels";

/** From this df, so many terms of the fraction give all the bits of a wide number. */
const FRACTION_START = 40;
const FRACTION_TERMS = 30;

/** For S² = χ² / k: the square of the mean of S, and the `rest` for which that is 1 - (1 - rest) / 2k. */
export function squaredChiMean(k: number): { square: Wide; rest: Wide } {
  const steps = Math.max(0, Math.ceil((FRACTION_START - k) / 2));
  const raised = wide(k).plus(2 * steps);
  // Brouncker's fraction for a squared ratio of gamma functions: 1 / (c + 9 / (c + 25 / …)), with c = 4k - 2.
  const quarter = raised.minus(0.5);
  let rest = wide(0);
  for (let odd = 2 * FRACTION_TERMS - 1; odd > 0; odd -= 2)
    rest = wide((odd * odd) / 4).over(quarter.plus(rest.over(4)));
  let square = rest.minus(1).over(2).over(raised).plus(1);
  if (steps === 0) return { square, rest };
  for (let i = 0; i < steps; i++) {
    const middle = wide(k).plus(2 * i + 1);
    square = square
      .times(wide(k).plus(2 * i))
      .times(middle.plus(1))
      .over(middle.times(middle));
  }
  return {
    square,
    rest: square
      .minus(1)
      .times(2 * k)
      .plus(1),
  };
}

/**
 * The moments of (Z + δ) / S, for a finite df. Raw moments would cancel by up to df³, so these are the cumulants of
 * V = 1 / S, scaled to a mean square of 1, with their leading terms taken out by hand.
 */
export function noncentralTMoments(df: number, ncp: number): Summaries {
  const mean = above("df", df, 1) ?? ncp * Math.sqrt(df / (df - 1) / squaredChiMean(df - 1).square.high);
  const [noVariance, noSkewness, noKurtosis] = [2, 3, 4].map((bound) => above("df", df, bound));
  if (noVariance) return { mean, variance: noVariance, skewness: noSkewness, kurtosisExcess: noKurtosis };

  const k = df - 2;
  const { square, rest } = squaredChiMean(k);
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
