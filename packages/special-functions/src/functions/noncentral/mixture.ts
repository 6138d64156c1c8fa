/**
 * Poisson mixtures of gamma or beta laws, which give the non-central chi-squared, F and beta, and one side of the
 * non-central t. A tail is Σ w(n) Q(n), for Poisson weights w and the tails Q of the components.
 *
 * In a far tail the largest term lies nowhere near the largest weight, so the sum starts from the largest term itself
 * and goes outwards. A few hundred terms of moderate size are summed by recurrence, and any others by sampling the
 * terms at a stride.
 */
import { suitsRecurrence, sumByRecurrence } from "./by-recurrence";
import { sumByStrides } from "./by-strides";
import { hypotenuse } from "./point";
import type { Mixture, Sums } from "./terms";

/** With a peak below this, the sum may start from the first component instead, if that has a closed form. */
const NEAR_LOWEST = 6;

/** Roughly the n at which weight × increment is largest: the root of n (n + shape) = mean x (base + growth n). */
export function peakOf({ components, mean, first }: Mixture): number {
  const { shape, x, base, growth } = components;
  const half = 0.5 * (shape - mean.high * (x * growth));
  const root = Math.sqrt(mean.high) * Math.sqrt(x * base);
  const radius = root === 0 ? Math.abs(half) : hypotenuse(half, root);
  const peak = half > 0 ? root * (root / (half + radius)) : radius - half;
  return first + Math.max(0, Math.floor(peak - first));
}

/** The sums of a mixture, with the tails of one side. That side should not hold nearly all the probability. */
export function sumMixture(mixture: Mixture, upper: boolean): Sums {
  const peak = peakOf(mixture);
  const { components, first } = mixture;
  // Upper tails grow with n, so a recurrence from the first component only adds, and loses nothing.
  if (upper && peak > first && peak < NEAR_LOWEST && components.isQuick(first)) {
    components.moveTo(first);
    if (suitsRecurrence(mixture, first, upper)) return sumByRecurrence(mixture, first, upper);
  }
  components.moveTo(peak);
  return suitsRecurrence(mixture, peak, upper)
    ? sumByRecurrence(mixture, peak, upper)
    : sumByStrides(mixture, peak, upper);
}
