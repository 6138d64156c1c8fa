import { exponentOf, ldexp } from "../../arithmetic/binary";
import { deviance } from "../../arithmetic/deviance";
import { carry, divideWide, normalize, productError } from "../../arithmetic/double-double";
import { logMinusDigamma } from "../../functions/gamma/digamma";
import { trigammaExcess } from "../../functions/gamma/trigamma-excess";
import { findRoot } from "../../numerics/roots";
import { type Sample, sampleMean } from "./mean";

/**
 * A gamma fit of data or of their reciprocals.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export interface GammaEstimate {
  readonly shape: number;
  /** The arithmetic mean of the data, or the harmonic mean if their reciprocals were fitted. */
  readonly mean: number;
  /** The standard error of the shape, relative to it. */
  readonly shapeError: number;
  /** The standard error of the scale, relative to it. */
  readonly scaleError: number;
}

/** The number (high + low) 2^shift. The shift is 0 unless it lies below 2^-900. */
interface Ratio {
  readonly high: number;
  readonly low: number;
  readonly shift: number;
}

/** The quotient of two positive doubles. Between 1e-140 and 1e140 they need no scaling to keep its low word. */
function ratioOf(top: number, bottom: number): Ratio {
  if (Math.min(top, bottom) > 1e-140 && Math.max(top, bottom) < 1e140) {
    const high = top / bottom;
    return { high, low: (top - high * bottom - productError(high, bottom, high * bottom)) / bottom, shift: 0 };
  }
  const exponent = exponentOf(top) - exponentOf(bottom);
  const high = divideWide(ldexp(top, -exponentOf(top)), 0, ldexp(bottom, -exponentOf(bottom)), 0);
  const low = carry.low;
  const shift = Math.min(0, exponent + exponentOf(high) + 900);
  return { high: ldexp(high, exponent - shift), low: ldexp(low, exponent - shift), shift };
}

/**
 * The maximum-likelihood gamma of positive data that are not all equal, or of their `reciprocals`.
 * The shape solves log a - ψ(a) = log(mean z) - mean(log z), where z is x / c or c / x for any c. The right side is
 * about 1/2a, so taken as it stands it loses log₁₀ a digits. With c at the mean, it is a mean of positive deviances.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function estimateGamma(sample: Sample, reciprocals: boolean): GammaEstimate {
  const meanAbout = (c: number, term: (z: Ratio) => number): number =>
    sampleMean(sample, (x) => term(reciprocals ? ratioOf(c, x) : ratioOf(x, c))).high;

  // Relative to the end that dominates it, the mean cannot overflow.
  const end = reciprocals ? sample.least : sample.greatest;
  const share = meanAbout(end, (z) => z.high);
  const centre = reciprocals ? end / share : end * share;

  // The centre was rounded, which shows when the data differ only in their last digits.
  const excess = meanAbout(centre, (z) => z.high - 1 + z.low);
  const meanDeviance = meanAbout(centre, (z) => deviance(1, z.high, z.low) - z.shift * Math.LN2);
  const spread = meanDeviance - deviance(1, normalize(1, excess), carry.low);

  // 1/2a < log a - ψ(a) < 1/a brackets the root.
  const shape = findRoot((a) => logMinusDigamma(a) - spread, 0.49 / spread, 1.01 / spread);
  const information = trigammaExcess(shape);
  const shapeError = 1 / Math.sqrt(sample.count * shape * information);
  return {
    shape,
    mean: reciprocals ? centre - (centre * excess) / (1 + excess) : centre + centre * excess,
    shapeError,
    scaleError: shapeError * Math.sqrt(1 + information),
  };
}
