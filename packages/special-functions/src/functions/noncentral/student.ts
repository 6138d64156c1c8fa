/**
 * The non-central t: T = (Z + δ) / S, where Z is standard normal and S² is a chi-squared variable over its df. Where x
 * has the sign of δ, the law is a Poisson mixture of beta laws. On the other side of 0 that series alternates and
 * cancels, so `AcrossZero` integrates over S instead.
 */
import { NORMAL_PEAK } from "../../arithmetic/constants";
import { sumError } from "../../arithmetic/double-double";
import { expInRange } from "../../arithmetic/exp";
import { Scaled } from "../../arithmetic/scaled";
import { Tail } from "../../arithmetic/tail";
import { wide } from "../../arithmetic/wide";
import { LOWEST_SAMPLED_PEAK } from "../../numerics/poisson-mixture";
import { normalDensityAt, normalTailAt } from "../erf/normal-at";
import { normalTailDivisor } from "../erf/normal-tail";
import { peakOf, sumMixture } from "./mixture";
import { isTooLarge, type NoncentralPoint } from "./point";
import { AcrossZero } from "./student-across-zero";
import { StudentComponents } from "./student-components";
import type { Mixture, Sums } from "./terms";

/** A smaller δ changes no result, and its square would soon underflow. */
const LEAST_SHIFT = 1e-100;

const components = /* @__PURE__ */ new StudentComponents();

/**
 * (first + second) × share, for a share near 1. Where the exponents are close it allocates only one object, which saves
 * a sixth of a call.
 */
function blend(first: Scaled, second: Scaled, share: number): Scaled {
  const from = first.exponent;
  const to = second.exponent;
  const gap = to.high - from.high;
  if (Math.abs(gap) < 200 && Math.abs(from.high) < 1e9 && first.factor > 1e-200 && first.factor < 1e200) {
    const ratio = expInRange(gap, sumError(to.high, -from.high, gap) + (to.low - from.low));
    const factor = share * (first.factor + second.factor * ratio);
    if (factor < 1e300) return new Scaled(factor, from);
  }
  return first.plus(second).times(share);
}

function withInfiniteDf(x: number, shift: number): NoncentralPoint {
  const z = wide(x).minus(shift);
  const density = normalDensityAt(z);
  const slope = NORMAL_PEAK * normalTailDivisor(Math.abs(z.high));
  return { tail: normalTailAt(z), density, ncpDensity: density, slope };
}

/**
 * The law for positive x and δ. P[T > x] is half the mixture of upper beta tails at the odds x² / df, over both the
 * whole and the half-whole n, with the Poisson mean δ² / 2 (Lenth, 1989). P[T <= x] is the same mixture of lower tails,
 * plus P[T <= 0]. Every term is positive.
 */
class BesideShift implements NoncentralPoint {
  readonly tail: Tail;
  private readonly whole: Sums;
  private readonly halves: Sums;

  constructor(
    private readonly x: number,
    private readonly df: number,
    private readonly shift: number,
    upper: boolean,
    isMirrored: boolean,
  ) {
    const mean = wide(shift).times(shift / 2);
    const mixture: Mixture = { components: components.atStatistic(x, df), mean, first: 0 };
    this.whole = sumMixture(mixture, upper);
    // Far from n = 0, the whole and the half-whole n are two trapezoid rules for the same integral.
    const isSmooth = peakOf(mixture) >= LOWEST_SAMPLED_PEAK;
    this.halves = isSmooth ? this.whole : sumMixture({ components, mean, first: 0.5 }, upper);
    const positive = blend(this.whole.tail, this.halves.tail, 0.5);
    this.tail = new Tail(upper !== isMirrored, upper ? positive : blend(positive, normalTailAt(wide(shift)).size, 1));
  }

  get density(): Scaled {
    return blend(this.whole.density, this.halves.density, 1).over(this.x);
  }

  get ncpDensity(): Scaled {
    const increments = this.whole.increment.plus(this.halves.increment).times(this.shift / 2);
    return increments.plus(
      normalDensityAt(wide(this.shift)).times(components.atStatistic(this.x, this.df).moveTo(0.5).tail(true)),
    );
  }

  get slope(): number {
    return 2 * (this.whole.slope / this.x);
  }
}

/**
 * The non-central t at a finite x, for a df above 0 or Infinity and an ncp of at most 1e7 in size. Its `ncpDensity`
 * is also the density at ncp of the lambda-prime variable Z + x S.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function noncentralStudentPoint(x: number, df: number, ncp: number): NoncentralPoint {
  if (df === Infinity) return withInfiniteDf(x, ncp);
  const shift = Math.abs(ncp) < LEAST_SHIFT ? 0 : Math.abs(ncp);
  // -T has the other sign of δ.
  const isMirrored = shift === 0 ? x > 0 : ncp < 0;
  const size = Math.abs(x);
  if (x === 0 || x > 0 === isMirrored) return new AcrossZero(size, df, shift, isMirrored);
  const upper = size * (df / (df + 1 / 3)) > shift;
  const point = new BesideShift(size, df, shift, upper, isMirrored);
  return isTooLarge(point.tail) ? new BesideShift(size, df, shift, !upper, isMirrored) : point;
}
