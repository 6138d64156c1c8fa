/**
 * A non-central law is a central one whose first shape is a plus a Poisson count n. Given x, its scores and velocities
 * are the means of the central ones over the n that could have given x. A central law has the one rung n = 0.
 */
import { exp, logExcess, type Scaled, scaled, stirlingError, type Wide, wide } from "@dist/special-functions/kernels";

/** A number that is not negative: with a low word, and as a size that cannot underflow. */
export interface Amount {
  readonly value: Wide;
  readonly size: Scaled;
}

/** A count, and its probability given x. */
export interface Rung {
  /** The count is `peak` plus this. They are kept apart, so that a mean of counts keeps its digits. */
  readonly offset: number;
  readonly n: number;
  readonly weight: number;
}

/** The rungs that count, around the most probable one. */
export interface Rungs {
  readonly peak: number;
  readonly each: readonly Rung[];
}

/** From here the hump is clear of n = 0, so every (√peak / 2.1)th rung gives its means to the last bit. */
const LOWEST_SAMPLED_PEAK = 100;

/** Beyond this peak, the hump is as good as a point. */
const HIGHEST_SPREAD_PEAK = 1e17;

/** log Γ(from + j) - log Γ(from) - j log(from), where `to` is from + j. By Stirling's formula, so nothing large cancels. */
function logRisingExcess(from: number, j: number, to: number): number {
  const share = j / from;
  if (Math.abs(share) < 0.5) {
    return (j - 0.5) * share - (to - 0.5) * logExcess(share) + (stirlingError(to) - stirlingError(from));
  }
  return (to - 0.5) * scaled(to).over(from).log().high - j + (stirlingError(to) - stirlingError(from));
}

/** The root of n (n + a) = rate, or of n (n + a) = rate (n + a + b) for a beta law. */
function peakOf(a: number, b: number, rate: Scaled): number {
  const isGamma = b === Infinity;
  const half = 0.5 * (isGamma ? a : a - rate.value());
  const root = exp(0.5 * (isGamma ? rate : rate.times(a + b)).log().high);
  const larger = Math.max(root, Math.abs(half));
  const smaller = Math.min(root, Math.abs(half)) / larger;
  const radius = larger * Math.sqrt(1 + smaller * smaller || 1);
  return Math.floor(half > 0 ? root * (root / (half + radius)) : radius - half);
}

/** The logarithm of the weight of rung n + 1 over that of n. A wide hump magnifies its rounding by its variance. */
function logStep(a: number, b: number, ncp: number, z: Amount, n: number): number {
  const shape = wide(a).plus(n);
  const growth = b === Infinity ? wide(1) : shape.plus(b);
  if (n < LOWEST_SAMPLED_PEAK)
    return z.size
      .times(ncp)
      .times(growth.high)
      .over(2 * (n + 1))
      .over(shape.high)
      .log().high;
  return z.value
    .times(growth)
    .over(shape)
    .times(ncp / 2)
    .over(wide(n).plus(1))
    .log().high;
}

/**
 * The rungs at a standard gamma value z (b is Infinity), or at a beta value z. Their weights go as
 * (z ncp / 2)ⁿ Γ(a + b + n) / (n! Γ(a + n)).
 */
export function rungsAt(a: number, b: number, ncp: number, z: Amount): Rungs {
  const isCentral = ncp === 0 || z.size.isZero();
  const peak = isCentral ? 0 : peakOf(a, b, z.size.times(ncp).over(2));
  if (isCentral || peak > HIGHEST_SPREAD_PEAK) return { peak, each: [{ offset: 0, n: peak, weight: 1 }] };
  const logRatio = logStep(a, b, ncp, z, peak);
  const stride = peak < LOWEST_SAMPLED_PEAK ? 1 : Math.floor(Math.sqrt(peak) / 2.1);
  const reach = Math.ceil((10 * Math.sqrt(peak) + 25) / stride) * stride;
  const found: Rung[] = [];
  let total = 0;
  for (let offset = stride === 1 ? -peak : -reach; offset <= reach; offset += stride) {
    const n = peak + offset;
    if (n < 0) continue;
    const rising = (base: number): number => logRisingExcess(base + peak, offset, base + n);
    const weight = exp(offset * logRatio - rising(1) - rising(a) + (b === Infinity ? 0 : rising(a + b)));
    // The first two rungs stay, since a small shape or a small x can magnify them.
    if (weight < 1e-20 && n > 1) continue;
    found.push({ offset, n, weight });
    total += weight;
  }
  return { peak, each: found.map((rung) => ({ ...rung, weight: rung.weight / total })) };
}

/** The mean of a function of the rung. */
export function meanOver<R extends Rung>(rungs: readonly R[], f: (rung: R) => number): number {
  let sum = 0;
  for (const rung of rungs) if (rung.weight > 0) sum += rung.weight * f(rung);
  return sum;
}
