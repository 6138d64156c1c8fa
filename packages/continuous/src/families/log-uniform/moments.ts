/**
 * The central moments of a log-uniform variable. Those from its raw moments cancel entirely when the ends are close,
 * so the variable is first mapped linearly to a U in [-1, 1]. The density of U is proportional to 1 / (1 + t u), where
 * t = (max - min) / (max + min). Expanding that as a geometric series gives
 *
 *     E U = -t S₂ / S₀,   E U² = S₂ / S₀,   E U³ = -t S₄ / S₀,   E U⁴ = S₄ / S₀,
 *
 * where Sₖ is the sum of t²ⁱ / (2i + k + 1) over i = 0, 1, …, and so S₀ = atanh(t) / t.
 */
import { type Wide, wide } from "@dist/special-functions/kernels";

/** Below this t², S₄ is summed. Above it, S₄ follows from S₀ with little cancellation. */
const SERIES_LIMIT = 0.5;

/** The terms after this many add less than 2⁻⁶⁴. */
const SERIES_TERMS = 64;

/** S₀, S₂ and S₄, which are linked by Sₖ = 1 / (k + 1) + t² Sₖ₊₂. */
function sums(t: Wide, logWidth: Wide): [Wide, Wide, Wide] {
  const square = t.times(t);
  const third = wide(1).over(3);
  if (square.high > SERIES_LIMIT) {
    const s0 = logWidth.over(2).over(t);
    const s2 = s0.minus(1).over(square);
    return [s0, s2, s2.minus(third).over(square)];
  }
  let s4 = wide(0);
  for (let i = SERIES_TERMS; i >= 0; i--) s4 = s4.times(square).plus(wide(1).over(2 * i + 5));
  const s2 = s4.times(square).plus(third);
  return [s2.times(square).plus(1), s2, s4];
}

/** The moments of U, given log(max / min). */
export function standardMoments(logWidth: Wide): Record<"standardDeviation" | "skewness" | "kurtosisExcess", number> {
  const ratioMinusOne = logWidth.negated().expm1();
  const t = ratioMinusOne.negated().over(ratioMinusOne.plus(2));
  const [s0, s2, s4] = sums(t, logWidth);
  const [second, fourth] = [s2.over(s0), s4.over(s0)];
  const [mean, third] = [second.times(t).negated(), fourth.times(t).negated()];

  const meanSquared = mean.times(mean);
  const variance = second.minus(meanSquared);
  const centralThird = third.minus(mean.times(variance.times(3).plus(meanSquared)));
  const centralFourth = fourth.minus(
    mean.times(centralThird.times(4).plus(mean.times(variance.times(6).plus(meanSquared)))),
  );
  return {
    standardDeviation: variance.sqrt().high,
    skewness: centralThird.over(variance.times(variance.sqrt())).high,
    kurtosisExcess: centralFourth.over(variance.times(variance)).minus(3).high,
  };
}
