/**
 * Sums of j⁻ˢ over a range (after, last] of whole numbers. The first terms are added one by one, and the rest come from
 * Euler and Maclaurin's formula (DLMF 2.10.1). `hurwitzZeta` does not serve: a finite range would be a difference that
 * cancels and has no value for s <= 1, and the moments and the lower tails need more digits than a double has.
 *
 * The range leaves `after` out, so that it is exact even past 2^53, where after + 1 is no double.
 */
import { BERNOULLI_OVER_FACTORIAL, CompensatedSum } from "@dist/special-functions/internal";
import { expExcess, expm1, log, logOf, type Wide, wide } from "@dist/special-functions/kernels";

/** How many of the Bernoulli numbers the formula takes. */
const CORRECTIONS = 8;

/** Only a large s makes a term this small a share of the sum, and the later terms then fall geometrically. */
export const NEGLIGIBLE_TERM = 1e-21;

/** From here on, the first term that the formula leaves out is under 1e-19 of the sum. */
export function smoothFrom(s: number): number {
  return 16 + Math.ceil(2 * s);
}

/** What an end at x adds to the formula, over x⁻ˢ and but for its half term; and the derivative of that in s. */
function endCorrection(s: number, x: number): [value: number, slope: number] {
  let [value, slope, rising, risingSlope] = [0, 0, s / x, 1 / x];
  for (let i = 0; i < CORRECTIONS; i++) {
    value += BERNOULLI_OVER_FACTORIAL[i] * rising;
    slope += BERNOULLI_OVER_FACTORIAL[i] * risingSlope;
    const growth = ((s + 2 * i + 1) * (s + 2 * i + 2)) / (x * x);
    risingSlope = risingSlope * growth + (rising * (2 * s + 4 * i + 3)) / (x * x);
    rising *= growth;
  }
  return [value, slope];
}

/** log(last / after), with relative accuracy. */
function logSpan(after: number, last: number): Wide {
  return wide(last).minus(after).over(after).log1p();
}

/** The logarithm of the sum, for `after` from `smoothFrom(s)` up. Here s may be as low as -4, as moments need. */
export function logSmoothSum(s: Wide, after: number, last: number): Wide {
  const rise = wide(1).minus(s);
  // The integral and the corrections are in units of after^(1 - s), which keeps them among the doubles.
  let ends = wide(endCorrection(s.high, after)[0]).minus(0.5);
  let integral: Wide;
  if (last === Infinity) integral = wide(-1).over(rise);
  else {
    const span = logSpan(after, last);
    integral = rise.high === 0 ? span : span.times(rise).expm1().over(rise);
    const lastTerm = span.times(s).negated().exp();
    ends = ends.plus(lastTerm.times(wide(0.5).minus(endCorrection(s.high, last)[0])));
  }
  return integral.plus(ends.over(after)).log().plus(logOf(after).times(rise));
}

/** The logarithm of the sum, for s >= 0 and 0 <= after < last. `last` may be Infinity if s > 1. */
export function logPowerSum(s: number, after: number, last: number): Wide {
  const start = smoothFrom(s);
  if (after >= start) return logSmoothSum(wide(s), after, last);
  const logFirst = logOf(after + 1).times(-s);
  const sum = new CompensatedSum(1);
  let term = wide(1);
  for (let j = after + 2; j <= Math.min(start, last) && term.high > NEGLIGIBLE_TERM; j++) {
    term = logOf(j).times(-s).minus(logFirst).exp();
    sum.add(term.high, term.low);
  }
  const rest = last > start ? logSmoothSum(wide(s), start, last).minus(logFirst).exp() : 0;
  return sum.toWide().plus(rest).log().plus(logFirst);
}

/** The mean of a variable on [0, 1] whose density is in proportion to e^(rate x). */
function tiltedMean(rate: number): number {
  if (Math.abs(rate) > 2) return -1 / expm1(-rate) - 1 / rate;
  return rate === 0 ? 0.5 : expExcess(-rate) / (-rate * expm1(-rate));
}

/** The sum of j⁻ˢ log j from 1 to `last`, which is minus the derivative in s of the sum above. */
export function sumOfLogs(s: number, last: number): number {
  const start = smoothFrom(s);
  const power = (j: number): number => logOf(j).times(-s).exp().high;
  const sum = new CompensatedSum();
  for (let j = 2, term = 1; j <= Math.min(start, last) && term > NEGLIGIBLE_TERM * sum.high; j++) {
    term = power(j) * log(j);
    sum.add(term);
  }
  if (last <= start) return sum.value();
  const end = (x: number): number => {
    const [value, slope] = endCorrection(s, x);
    return power(x) * (log(x) * (value - 0.5) - slope);
  };
  // The integral of x⁻ˢ log x is that of x⁻ˢ, times the mean of log x under it.
  const span = last === Infinity ? wide(Infinity) : logSpan(start, last);
  const rate = span.times(wide(1).minus(s));
  const integral = last === Infinity ? 1 / (s - 1) : s === 1 ? span.high : rate.expm1().high / (1 - s);
  const meanLog = log(start) + (last === Infinity ? 1 / (s - 1) : span.high * tiltedMean(rate.high));
  sum.add(start * power(start) * integral * meanLog);
  sum.add(end(start) - (last === Infinity ? 0 : end(last)));
  return sum.value();
}
