/**
 * A t vector is a normal one divided by s = √(χ² / df). So the probability of a box under the t is the mean, over s, of
 * the normal probability of s times the box. That is integrated in u = log s, where it has one peak for every df.
 */
import { log, log1p, type Scaled, scaled, type Wide, wide, wideExpExcess } from "@dist/special-functions/internal";
import { logGammaPeak } from "../shared/gamma-terms";
import { distanceTo, type Interval, WHOLE_LINE } from "./interval";
import { findPeak, type Peak, type Unimodal } from "./peak";

/** The density of u. */
export function logScaleDensity(df: number): (u: Wide) => Scaled {
  const logPeak = logGammaPeak(df / 2);
  return (u) => (u.high > 350 ? scaled(0) : scaled(2, logPeak.minus(wideExpExcess(u.times(2)).times(df / 2))));
}

/** The box times eᵘ. The factor comes in two halves, since it may underflow where its product with an end does not. */
export function stretched(sides: readonly Interval[], u: Wide): Interval[] {
  const root = u.times(0.5).exp();
  const stretch = (end: Wide): Wide => (Number.isFinite(end.high) ? end.times(root).times(root) : end);
  return sides.map(({ low, high }) => ({ low: stretch(low), high: stretch(high) }));
}

/** About the u at which the side that is farthest from the centre would put the peak. */
export function scaleGuess(sides: readonly Interval[], df: number): number {
  const distance = Math.max(...sides.map(({ low, high }) => distanceTo(low.high, high.high)));
  const ratio = (distance * distance) / df;
  return ratio < Infinity ? -0.5 * log1p(ratio) : 0.5 * log(df) - log(distance);
}

/** The peak of an integrand in u. */
export function findScalePeak(integrand: Unimodal, sides: readonly Interval[], df: number): Peak {
  return findPeak(integrand, WHOLE_LINE, wide(scaleGuess(sides, df)), 1 / Math.sqrt(df + 2));
}
