/** The limits of the laws of ratios. Within them, wide exponents tell the terms of any tail apart. */
import { type Interval, mustBe, type Problem } from "@dist/core";
import { DF } from "../products/domains";

/** The largest shift of a numerator, in standard deviations of its normal part. It is that of the non-central t. */
export const MAX_SHIFT = 1e5;

const DF_TEXT = "from 1e-6 to 1e9, or Infinity";

/** The degrees of freedom of a chi-square. `gapProblem` refuses those between `DF` and Infinity. */
export const DF_OR_INFINITY: Interval = { low: DF.low, high: Infinity, text: DF_TEXT };

/** A number that only sets the unit of a law. */
export const UNIT: Interval = { low: 1e-100, high: 1e100 };

/** A problem if the degrees of freedom are finite but too many. */
export function gapProblem(name: string, df: number): Problem | undefined {
  return df <= DF.high || df === Infinity ? undefined : mustBe(name, DF_TEXT, df);
}
