/**
 * A non-central chi-squared or beta law is a Poisson mixture: a central law whose first shape is a + n, where the count
 * n has the mean ncp / 2. Its score and its dx/dθ are the means of the central laws' over the distribution of n given
 * x. This file finds that distribution. A central law has the single term n = 0.
 */
import { LOWEST_SAMPLED_PEAK, poissonStride } from "@dist/special-functions/internal";
import { exp, logExcess, type Scaled, scaled, stirlingError, type Wide, wide } from "@dist/special-functions/kernels";

/** A number that is not negative, in two forms: with a low word, and as a size that cannot underflow. */
export interface WideAndScaled {
  readonly value: Wide;
  readonly size: Scaled;
}

/** A term of the mixture: its count n, and the probability of that count given x. */
export interface MixtureTerm {
  /** n minus the most probable count. A mean of these small numbers keeps digits that a mean of n would lose. */
  readonly offset: number;
  readonly n: number;
  readonly weight: number;
}

/** The most probable count, and the terms around it that are not negligible. */
export interface MixtureTerms {
  readonly peak: number;
  readonly each: readonly MixtureTerm[];
}

/** Beyond this peak, the spread of n is too small a part of n to affect a mean, and one term is enough. */
const HIGHEST_SPREAD_PEAK = 1e17;

/** log Γ(from + j) - log Γ(from) - j log(from), where `to` is from + j. By Stirling's formula, so nothing large cancels. */
function logRisingExcess(from: number, j: number, to: number): number {
  const fraction = j / from;
  if (Math.abs(fraction) < 0.5) {
    return (j - 0.5) * fraction - (to - 0.5) * logExcess(fraction) + (stirlingError(to) - stirlingError(from));
  }
  return (to - 0.5) * scaled(to).over(from).log().high - j + (stirlingError(to) - stirlingError(from));
}

/** The most probable count: the root of n (n + a) = rate, or of n (n + a) = rate (n + a + b) for a beta law. */
function peakOf(a: number, b: number, rate: Scaled): number {
  const isGamma = b === Infinity;
  const half = 0.5 * (isGamma ? a : a - rate.value());
  const root = exp(0.5 * (isGamma ? rate : rate.times(a + b)).log().high);
  const larger = Math.max(root, Math.abs(half));
  const smaller = Math.min(root, Math.abs(half)) / larger;
  const radius = larger * Math.sqrt(1 + smaller * smaller || 1);
  return Math.floor(half > 0 ? root * (root / (half + radius)) : radius - half);
}

/**
 * The logarithm of the weight of term n + 1 over that of term n. Its rounding error shifts the mean of n by that error
 * times the variance of n, so a large n needs wide arithmetic.
 */
function logWeightRatio(a: number, b: number, ncp: number, z: WideAndScaled, n: number): number {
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
 * The terms at a value z of a standard gamma variable (for which b is Infinity) or of a beta variable. Their weights
 * are proportional to (z ncp / 2)ⁿ Γ(a + b + n) / (n! Γ(a + n)).
 */
export function mixtureTermsAt(a: number, b: number, ncp: number, z: WideAndScaled): MixtureTerms {
  const isCentral = ncp === 0 || z.size.isZero();
  const peak = isCentral ? 0 : peakOf(a, b, z.size.times(ncp).over(2));
  if (isCentral || peak > HIGHEST_SPREAD_PEAK) return { peak, each: [{ offset: 0, n: peak, weight: 1 }] };
  const logRatio = logWeightRatio(a, b, ncp, z, peak);
  const stride = poissonStride(peak);
  const halfWidth = Math.ceil((10 * Math.sqrt(peak) + 25) / stride) * stride;
  const found: MixtureTerm[] = [];
  let total = 0;
  for (let offset = stride === 1 ? -peak : -halfWidth; offset <= halfWidth; offset += stride) {
    const n = peak + offset;
    if (n < 0) continue;
    const rising = (base: number): number => logRisingExcess(base + peak, offset, base + n);
    const weight = exp(offset * logRatio - rising(1) - rising(a) + (b === Infinity ? 0 : rising(a + b)));
    // The first two terms are always kept, since a small shape or a small x can give them huge scores.
    if (weight < 1e-20 && n > 1) continue;
    found.push({ offset, n, weight });
    total += weight;
  }
  return { peak, each: found.map((term) => ({ ...term, weight: term.weight / total })) };
}

/** The weighted mean of a function over the terms. */
export function meanOver<R extends MixtureTerm>(terms: readonly R[], f: (term: R) => number): number {
  let total = 0;
  for (const term of terms) if (term.weight > 0) total += term.weight * f(term);
  return total;
}
