/**
 * The limits on the parameters of products and ratios of chi-squares. Within them, a wide number holds the exponent of
 * any tail to a few eps, so the terms of a mixture can still be compared far out.
 */
import { type Interval, mustBe, type Problem } from "@dist/core";

const MIN_DF = 1e-6;

/** The most degrees of freedom that are finite. */
export const MAX_DF = 1e9;

/** The degrees of freedom of a chi-square. */
export const DF: Interval = { low: MIN_DF, high: MAX_DF };

/** The non-centrality of a chi-square. */
export const NCP: Interval = { low: 0, high: 1e9 };

/** The most terms or factors. */
export const MAX_FACTORS = 1000;

/** The largest shift of a numerator, in standard deviations of its normal part. It is that of the non-central t. */
export const MAX_SHIFT = 1e5;

/** The shift of a numerator. */
export const SHIFT: Interval = { low: -MAX_SHIFT, high: MAX_SHIFT };

const DF_TEXT = "from 1e-6 to 1e9, or Infinity";

/** The degrees of freedom of a chi-square. `gapProblem` refuses those between `DF` and Infinity. */
export const DF_OR_INFINITY: Interval = { low: MIN_DF, high: Infinity, text: DF_TEXT };

/** A parameter that only scales the variable. */
export const UNIT: Interval = { low: 1e-100, high: 1e100 };

/** A problem if the degrees of freedom are finite but above the limit of `DF`. */
export function gapProblem(name: string, df: number): Problem | undefined {
  return df <= MAX_DF || df === Infinity ? undefined : mustBe(name, DF_TEXT, df);
}
