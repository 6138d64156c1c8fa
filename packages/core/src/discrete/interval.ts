import { MIN_NORMAL } from "../evaluator";
import { timesExp } from "../numerics/exp";
import { sumEach } from "../numerics/sum";
import { warn } from "../warnings";
import { sumBetween } from "./sum";
import type { DiscreteValues } from "./values";

/** Up to this many rough masses are added one by one. */
const MAX_ROUGH = 1e6;

/** A difference that keeps this share of its tail has lost at most three bits. */
const KEPT_SHARE = 0.125;

/** P[a < X <= b] for whole a < b in the support, where it is a `difference` that cancels against the tail `whole`. */
export function sumOfMasses(values: DiscreteValues, a: number, b: number, difference: number, whole: number): number {
  const { law } = values;
  if (b === Infinity || a === -Infinity || whole === 0) return difference;
  // Masses that underflow can still add up to a probability that does not.
  const width = whole * Number.EPSILON < (b - a) * MIN_NORMAL ? b - a : 1;
  const term = (k: number): number => {
    if (width === 1) return values.density(k, false);
    const point = Math.max(k, law.low);
    return law.scaledPdf ? law.scaledPdf(point, width) : timesExp(width, law.logpdf(point));
  };
  const sum = sumBetween(term, a, b) / width;
  // A long sum takes the masses to be smooth. Those of a user's law may not be.
  if (Math.abs(sum - difference) <= 1e-12 * whole + 4 * Number.MIN_VALUE) return sum;
  if (b - a <= MAX_ROUGH && Math.max(-a, b) <= Number.MAX_SAFE_INTEGER) return sumEach(term, a, b) / width;
  if (difference < KEPT_SHARE * whole) {
    const errorBound = (whole * 1e-15).toPrecision(1);
    warn(`probability: the masses from ${a} to ${b} are too rough to sum, so the result may be off by ${errorBound}`);
  }
  return difference;
}
