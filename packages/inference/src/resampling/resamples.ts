/** What the procedures that resample have in common: their count of resamples, and the user's statistic. */
import { mustBe, readNumber, wrongType } from "@dist/core";
import { refuse } from "../shared/options";
import { type PValue, pValueOf } from "../shared/p-value";

const MAX_RESAMPLES = 1e8;

/** The number of resamples: a whole number from 2 to 100 million. */
export function readResamples(owner: string, value: unknown, byDefault: number): number {
  const resamples = value === undefined ? byDefault : readNumber(owner, "resamples", value);
  if (Number.isInteger(resamples) && resamples >= 2 && resamples <= MAX_RESAMPLES) return resamples;
  return refuse(owner, mustBe("resamples", `a whole number from 2 to ${MAX_RESAMPLES}`, resamples));
}

/** Throws a `TypeError` unless the user's statistic is a function. */
export function checkStatistic(owner: string, statistic: unknown): void {
  if (typeof statistic !== "function") throw wrongType(owner, "statistic", "a function", statistic);
}

/** What the user's statistic gave for `what`, such as "the data", if that is a number other than NaN. */
export function readStatisticOf(owner: string, what: string, value: unknown): number {
  if (typeof value !== "number") throw wrongType(owner, `the statistic of ${what}`, "a number", value);
  return Number.isNaN(value) ? refuse(owner, `the statistic of ${what} is NaN`) : value;
}

/**
 * The p-value when `hits` of the resamples are at least as extreme as the data. The data count as one more, so that the
 * test holds its level (Phipson and Smyth, "Permutation p-values should never be zero", 2010).
 */
export function simulatedShare(hits: number, resamples: number): PValue {
  return pValueOf((hits + 1) / (resamples + 1));
}
