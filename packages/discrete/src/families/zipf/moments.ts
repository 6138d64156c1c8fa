/** The moments of Zipf's law. They are taken about 1, where a large exponent puts nearly all the mass. */
import { above, type Problem } from "@dist/core";
import { logOf, type Summaries, type Wide, wide } from "@dist/special-functions/kernels";
import { logSmoothSum, NEGLIGIBLE_TERM, smoothFrom } from "./power-sum";

/** The sum of (j - 1)^order j⁻ˢ from 2 to `max`. The smooth part expands the power by the binomial theorem. */
function sumAboutOne(s: number, max: number, order: number): Wide {
  const start = smoothFrom(s);
  let sum = wide(0);
  let term = wide(1);
  for (let j = 2; j <= Math.min(start, max) && term.high > NEGLIGIBLE_TERM * sum.high; j++) {
    term = logOf(j - 1)
      .times(order)
      .minus(logOf(j).times(s))
      .exp();
    sum = sum.plus(term);
  }
  for (let power = order, coefficient = 1; power >= 0 && max > start; power--) {
    sum = sum.plus(logSmoothSum(wide(s).minus(power), start, max).exp().times(coefficient));
    coefficient = (-coefficient * power) / (order - power + 1);
  }
  return sum;
}

/** The mean, variance, skewness and excess kurtosis, where they exist. `total` is the sum of all the weights j⁻ˢ. */
export function zipfMoments(s: number, max: number, total: Wide): Summaries {
  const lack = (order: number): Problem | undefined => (max < Infinity ? undefined : above("exponent", s, order + 1));
  const [m1, m2, m3, m4] = [1, 2, 3, 4].map((order) =>
    lack(order) ? wide(NaN) : sumAboutOne(s, max, order).over(total),
  );
  const variance = m2.minus(m1.times(m1));
  const third = m3.minus(m1.times(m2.plus(variance.times(2))));
  const fourth = m4.minus(m1.times(m3)).minus(variance.times(m2).plus(third.times(m1)).times(3));
  return {
    mean: lack(1) ?? m1.plus(1).high,
    variance: lack(2) ?? variance.high,
    skewness: lack(3) ?? (s === 0 ? 0 : third.over(variance).high / Math.sqrt(variance.high)),
    kurtosisExcess: lack(4) ?? fourth.over(variance).over(variance).high,
  };
}
