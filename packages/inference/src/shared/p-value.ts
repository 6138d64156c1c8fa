/** A p-value with its logarithm, from the tails of a statistic's null distribution. */
import { log, log1p, MIN_NORMAL, type Scaled, type Tail } from "@dist/special-functions/kernels";
import type { Alternative, TestResult } from "./result";

/** The two fields of a result that hold its p-value. Spread it into the record. */
export type PValue = Pick<TestResult, "pValue" | "logPValue">;

/** The methods of a distribution that give its tails. */
export interface Tails {
  cdf(x: number): number;
  logcdf(x: number): number;
  sf(x: number): number;
  logsf(x: number): number;
}

/** The p-value for a probability that has not underflowed. A sum that rounded to above 1 gives 1. */
export function pValueOf(probability: number): PValue {
  return probability >= 1 ? { pValue: 1, logPValue: 0 } : { pValue: probability, logPValue: log(probability) };
}

/** The p-value for a probability of any size, held as a factor and an exponent. */
export function pValueOfScaled(probability: Scaled): PValue {
  const pValue = probability.value();
  return pValue >= MIN_NORMAL ? pValueOf(pValue) : { pValue, logPValue: probability.log().high };
}

/** One less a probability. The logarithm keeps the digits of a small one. */
export function complementOf(probability: number): PValue {
  return { pValue: 1 - probability, logPValue: probability === 0 ? 0 : log1p(-probability) };
}

/** P[X ≤ x]. */
export function lowerTail(distribution: Tails, x: number): PValue {
  return { pValue: distribution.cdf(x), logPValue: distribution.logcdf(x) };
}

/** P[X > x]. For a count, P[X ≥ k] is the upper tail at k − 1. */
export function upperTail(distribution: Tails, x: number): PValue {
  return { pValue: distribution.sf(x), logPValue: distribution.logsf(x) };
}

/** Twice a tail, and at most 1. */
export function doubled({ pValue, logPValue }: PValue): PValue {
  return pValue >= MIN_NORMAL ? pValueOf(2 * pValue) : { pValue: 2 * pValue, logPValue: logPValue + Math.LN2 };
}

/**
 * The p-value for an alternative: the lower tail for `"less"`, the upper tail for `"greater"`, and else twice the
 * smaller of them. A tail is computed only if it is needed.
 */
export function sidedPValue(alternative: Alternative, lower: () => PValue, upper: () => PValue): PValue {
  if (alternative === "less") return lower();
  if (alternative === "greater") return upper();
  const below = lower();
  const above = upper();
  return doubled(below.logPValue < above.logPValue ? below : above);
}

/** The p-value of a statistic with a continuous null distribution. */
export function continuousPValue(alternative: Alternative, distribution: Tails, statistic: number): PValue {
  return sidedPValue(
    alternative,
    () => lowerTail(distribution, statistic),
    () => upperTail(distribution, statistic),
  );
}

/** The same from a kernel's `Tail`, such as `normalTailAt` gives, which holds both sides. */
export function pValueOfTail(alternative: Alternative, tail: Tail): PValue {
  const side = (upper: boolean): PValue => ({ pValue: tail.value(upper), logPValue: tail.log(upper).high });
  return sidedPValue(
    alternative,
    () => side(false),
    () => side(true),
  );
}
