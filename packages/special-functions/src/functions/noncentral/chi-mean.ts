/**
 * The mean of a chi variable, E χ = √2 Γ((k + 1) / 2) / Γ(k / 2), to the precision of wide numbers. Central moments
 * need that, because they subtract nearly equal raw moments. The square of this ratio of gamma functions has a
 * continued fraction that converges fast for large k, and a smaller k is raised by Γ(a + 1) = a Γ(a).
 */
import { type Wide, wide } from "../../arithmetic/wide";

/** From this df, so many terms of the fraction give all the bits of a wide number. */
const FRACTION_START = 40;
const FRACTION_TERMS = 30;

/**
 * For S² = χ² / k: the square of the mean of S, and the `rest` for which that is 1 - (1 - rest) / 2k.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function squaredChiMean(k: Wide): { square: Wide; rest: Wide } {
  const steps = Math.max(0, Math.ceil((FRACTION_START - k.high) / 2));
  const raised = k.plus(2 * steps);
  // Brouncker's fraction for a squared ratio of gamma functions: 1 / (c + 9 / (c + 25 / …)), with c = 4k - 2.
  const quarter = raised.minus(0.5);
  let rest = wide(0);
  for (let odd = 2 * FRACTION_TERMS - 1; odd > 0; odd -= 2)
    rest = wide((odd * odd) / 4).over(quarter.plus(rest.over(4)));
  let square = rest.minus(1).over(2).over(raised).plus(1);
  if (steps === 0) return { square, rest };
  for (let i = 0; i < steps; i++) {
    const middle = k.plus(2 * i + 1);
    square = square
      .times(k.plus(2 * i))
      .times(middle.plus(1))
      .over(middle.times(middle));
  }
  return {
    square,
    rest: square.minus(1).times(k.times(2)).plus(1),
  };
}
