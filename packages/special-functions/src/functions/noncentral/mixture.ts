/** Poisson mixtures of gamma or beta laws: the non-central chi-squared, F and beta, and half of the non-central t. */
import { suitsRecurrence, sumByRecurrence } from "./by-recurrence";
import { sumByStrides } from "./by-strides";
import { hypotenuse } from "./point";
import type { Mixture, Sums } from "./terms";

const NEAR_LOWEST = 6;

/** The rung with about the largest weighted step: the root of n (n + shape) = mean x (base + growth n). */
export function peakOf({ ladder, mean, first }: Mixture): number {
  const { shape, x, base, growth } = ladder;
  const half = 0.5 * (shape - mean.high * (x * growth));
  const root = Math.sqrt(mean.high) * Math.sqrt(x * base);
  const radius = root === 0 ? Math.abs(half) : hypotenuse(half, root);
  const peak = half > 0 ? root * (root / (half + radius)) : radius - half;
  return first + Math.max(0, Math.floor(peak - first));
}

/** The sums of a mixture, with the tails of one side. That side should not hold nearly all the probability. */
export function sumMixture(mixture: Mixture, upper: boolean): Sums {
  const peak = peakOf(mixture);
  const { ladder, first } = mixture;
  // Upper tails only grow from the lowest rung, so a few steps from there lose nothing.
  if (upper && peak > first && peak < NEAR_LOWEST && ladder.isQuick(first)) {
    ladder.climbTo(first);
    if (suitsRecurrence(mixture, first, upper)) return sumByRecurrence(mixture, first, upper);
  }
  ladder.climbTo(peak);
  return suitsRecurrence(mixture, peak, upper)
    ? sumByRecurrence(mixture, peak, upper)
    : sumByStrides(mixture, peak, upper);
}
