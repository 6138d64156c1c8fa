/**
 * Moments and entropy by quadrature, over intervals that grow geometrically outwards from the median. A moment is found
 * from the tail, as E |X - c|ⁿ = ∫ n uⁿ⁻¹ P[|X - c| > u] du on each side of c, and the entropy as -∫ f log f. A tail
 * that is still a power at the end of the doubles has the rest of its integral added in closed form.
 */
import { ConvergenceError, integrate, type Problem } from "@dist/core";
import { exp } from "../arithmetic/exp";
import { log } from "../arithmetic/log";
import { type Scaled, scaled } from "../arithmetic/scaled";
import { logRatio } from "../arithmetic/standardize";
import { NEGLIGIBLE_SHARE } from "../numerics/trapezoid";
import type { ScaledFormulas } from "./scaled-law";

/**
 * Where a law lives: its median, and the length in which distances are measured.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export interface Bulk {
  readonly centre: number;
  readonly unit: number;
}

/** Each interval reaches this many times as far from the centre as the last. */
const GROWTH = 4;

/**
 * The first interval is cut at distances that shrink by this factor, or the rule could miss a sharp fall near the
 * centre.
 */
const SHRINKAGE = 64;

/** A tail that drops to 0 from below this has underflowed, and not ended. */
const UNDERFLOWING = 1e-280;

/** The farthest distance that is looked at, and enough intervals to get there from the smallest. */
const FAR = 1e307;
const MAX_INTERVALS = 2200;

/** One side of a law, by distance from a centre. */
class Side {
  /** The distance to the end of the support. */
  private readonly length: number;

  constructor(
    private readonly law: ScaledFormulas,
    private readonly bulk: Bulk,
    private readonly upper: boolean,
  ) {
    this.length = upper ? law.high - bulk.centre : bulk.centre - law.low;
  }

  /**
   * The mean of (distance / unit)^order over this side, as the integral of order u^(order - 1) times the tail. Tails
   * are bounded and continuous, so poles and spikes of the density do no harm.
   */
  moment(order: number): number | Problem {
    const { centre, unit } = this.bulk;
    const weighted = (size: Scaled, distance: number, power: number): Scaled =>
      power === 0 ? size : weighted(size.times(scaled(distance).over(unit)), distance, power - 1);
    const integrand = (x: number, width: number): number => {
      const size = this.law.smallerTail(x).on(this.upper);
      return order * weighted(weighted(size, width, 1), Math.abs(x - centre), order - 1).value();
    };
    const index = this.length === Infinity ? this.tailIndex() : NaN;
    if (index <= order * (1 + 1e-14)) return `a tail falls only as the power -${Number(index.toPrecision(12))} of x`;
    let sum = 0;
    let isUnderflowing = false;
    for (let i = 0, distance = 0; i < MAX_INTERVALS; i++) {
      const tail = this.tailAt(distance);
      if (tail.isZero()) {
        if (isUnderflowing && distance < this.length) break;
        return sum;
      }
      isUnderflowing = tail.value() < UNDERFLOWING && weighted(tail, distance, order).value() > NEGLIGIBLE_SHARE * sum;
      // Up to this distance, even all the remaining probability would add nothing to the moment.
      const negligibleUpTo = exp(log(unit) + (log(NEGLIGIBLE_SHARE * sum) - tail.log().high) / order);
      if (negligibleUpTo >= this.length) return sum;
      if (distance === FAR) {
        if (Number.isNaN(index)) break;
        return sum + (order * weighted(tail, FAR, order).value()) / (index - order);
      }
      const canSkip = negligibleUpTo > 2 * distance;
      const next = Math.min(canSkip ? negligibleUpTo : Math.max(GROWTH * distance, unit), FAR);
      const cuts = distance === 0 ? this.innerCuts(order) : [];
      if (!canSkip) sum += this.integral(integrand, [distance, ...cuts, next], sum);
      distance = next;
    }
    throw new ConvergenceError(`a tail is too heavy for the doubles to tell the moment of order ${order}`);
  }

  /** The integral over this side of the density times `term` of its logarithm, in the law's unit. */
  densityIntegral(term: (logDensity: number) => number): number {
    const { unit } = this.bulk;
    const integrand = (x: number, width: number): number => {
      const density = this.law.density(x);
      return density.isZero() ? 0 : density.times(width).value() * term(density.times(unit).log().high);
    };
    let sum = 0;
    for (let distance = 0; this.tailAt(distance).value() > NEGLIGIBLE_SHARE / 1000; ) {
      if (distance === FAR) throw new ConvergenceError("a tail is too heavy for the doubles to tell the entropy");
      const next = Math.min(Math.max(GROWTH * distance, unit), FAR);
      sum += this.integral(integrand, [distance, next], 0.5);
      distance = next;
    }
    return sum;
  }

  private pointAt(distance: number): number {
    const { low, high } = this.law;
    if (distance >= this.length) return this.upper ? high : low;
    return Math.max(low, Math.min(this.bulk.centre + (this.upper ? distance : -distance), high));
  }

  private tailAt(distance: number): Scaled {
    const x = this.pointAt(distance);
    if (x > this.law.low && x < this.law.high) return this.law.smallerTail(x).on(this.upper);
    return scaled(+(x <= this.law.low === this.upper));
  }

  /** Rising distances below the unit. A power of the distance is 0 at the centre, and would hide a spike there. */
  private innerCuts(order: number): number[] {
    const { centre, unit } = this.bulk;
    const nearest = Math.max(unit * exp(log(10 * NEGLIGIBLE_SHARE) / order), 64 * Number.EPSILON * Math.abs(centre));
    const cuts: number[] = [];
    for (let cut = unit / SHRINKAGE; order > 1 && cut > nearest; cut /= SHRINKAGE) cuts.unshift(cut);
    return cuts;
  }

  private integral(f: (x: number, width: number) => number, distances: readonly number[], scale: number): number {
    const points = distances.map((distance) => this.pointAt(distance));
    return integrate(f, this.upper ? points : points.reverse(), { scale, within: [this.law.low, this.law.high] });
  }

  /** The α for which the tail is a constant times distance^-α at the end of the doubles; NaN if there is none. */
  private tailIndex(): number {
    const stride = Math.sqrt(Math.sqrt(FAR)) / Math.sqrt(Math.sqrt(this.bulk.unit));
    const slopeBefore = (far: number): number => {
      const fall = this.tailAt(far / stride).over(this.tailAt(far));
      return fall.log().over(logRatio(far, far / stride)).high;
    };
    const index = slopeBefore(FAR);
    return Math.abs(slopeBefore(FAR / stride) - index) < 1e-15 * index ? index : NaN;
  }
}

/**
 * The mean of ((X - centre) / unit)^order for a whole order from 1 up, or why there is none.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function momentAbout(law: ScaledFormulas, bulk: Bulk, order: number): number | Problem {
  const above = new Side(law, bulk, true).moment(order);
  if (typeof above === "string") return above;
  const below = new Side(law, bulk, false).moment(order);
  return typeof below === "string" ? below : above + (order % 2 ? -below : below);
}

/** The differential entropy. */
export function integrateEntropy(law: ScaledFormulas, bulk: Bulk): number {
  const integral = (term: (logDensity: number) => number): number =>
    new Side(law, bulk, false).densityIntegral(term) + new Side(law, bulk, true).densityIntegral(term);
  const mass = integral(() => 1);
  if (Math.abs(mass - 1) > 1e-13) throw new ConvergenceError(`the quadrature finds ${mass} of the probability, not 1`);
  return log(bulk.unit) - integral((logDensity) => logDensity);
}
