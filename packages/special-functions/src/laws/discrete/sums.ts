/**
 * Moments and entropy as sums of masses, outwards from the median. The masses of each interval are checked against the
 * difference of the tails at its ends, so no peak is missed, however far out it lies.
 */
import { ConvergenceError, sumBetween } from "@dist/core";
import { log, log1p } from "../../arithmetic/log";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import { NEGLIGIBLE_SHARE } from "../../numerics/trapezoid";
import type { ScaledFormulas } from "../scaled-law";

/** How far the masses of an interval may differ from the fall of the tail across it, as a share of the tail. */
const MISMATCH = 1e-12;

/** An interval of this length is added term by term, so halving it would find nothing new. */
const SHORT = 64;

/** The farthest point that is looked at, and enough doublings and halvings to get there. */
const FAR = 1e307;
const MAX_STRETCHES = 5000;

/** What multiplies each mass in a sum. It is never negative. */
interface Weight {
  at(k: number, mass: Scaled): Scaled;
  /** Roughly an upper bound on the weighted sum of masses that total `tail` and lie no farther out than k. */
  bound(k: number, tail: Scaled): Scaled;
}

/** P[X > k] if `upper`, else P[X <= k], at any whole k. */
function tailAt(law: ScaledFormulas, k: number, upper: boolean): Scaled {
  return k >= law.low && k < law.high ? law.smallerTail(k).on(upper) : scaled(+(k < law.low === upper));
}

/** The sum of the weighted masses above `centre` if `upper`, else of those up to and including it. */
function sumSide(law: ScaledFormulas, centre: number, upper: boolean, weight: Weight): Scaled {
  const end = upper ? Math.min(law.high, FAR) : Math.max(law.low - 1, -FAR);
  let sum = scaled(0);
  let near = centre;
  let tail = tailAt(law, near, upper);
  let length = Math.max(SHORT, Math.ceil(256 * Number.EPSILON * Math.abs(centre)));
  const isIdleTo = (k: number): boolean =>
    !sum.isZero() && tail.times(weight.bound(k, tail)).over(sum).value() < NEGLIGIBLE_SHARE;
  for (let i = 0; i < MAX_STRETCHES; i++) {
    if (tail.isZero() || isIdleTo(end)) return sum;
    if (near === end) throw new ConvergenceError("a tail is too heavy for the doubles to tell the sum over it");
    const far = upper ? Math.min(near + length, end) : Math.max(near - length, end);
    const farTail = tailAt(law, far, upper);
    if (!isIdleTo(far)) {
      const [a, b] = upper ? [near, far] : [far, near];
      const found = sumBetween((k) => law.density(k).over(tail).value(), a, b, 1);
      if (!(Math.abs(found + farTail.over(tail).value() - 1) <= MISMATCH)) {
        if (b - a <= SHORT) throw new ConvergenceError(`the masses from ${a + 1} to ${b} disagree with the tails`);
        length = Math.ceil((b - a) / 2);
        continue;
      }
      const unit = tail.times(weight.bound(far, tail));
      const term = (k: number): number => {
        const mass = law.density(k);
        return mass.isZero() ? 0 : mass.times(weight.at(k, mass)).over(unit).value();
      };
      sum = sum.plus(unit.times(Math.max(0, sumBetween(term, a, b, 1))));
    }
    [near, tail] = [far, farTail];
    length = Math.max(length, Math.min(2 * length, Math.abs(near - centre)));
  }
  throw new ConvergenceError(`the masses around ${near} are too rough to sum`);
}

/**
 * The means of |X - median - offset|^order over the counts above that point, and over the rest, for a whole order from 1 up.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function sideMoments(law: ScaledFormulas, median: number, offset: number, order: number): [Scaled, Scaled] {
  const power = (distance: number): Scaled => {
    let product = scaled(distance);
    for (let i = 1; i < order; i++) product = product.times(distance);
    return product;
  };
  const weight: Weight = {
    at: (k) => power(Math.abs(k - median - offset)),
    bound: (k) => power(Math.abs(k - median - offset) + 1),
  };
  const centre = median + Math.floor(offset);
  return [sumSide(law, centre, true, weight), sumSide(law, centre, false, weight)];
}

/** The entropy, in nats. */
export function sumEntropy(law: ScaledFormulas, median: number): number {
  // The logarithm of a mass near 1 has its digits only in the other masses.
  const others = tailAt(law, median - 1, false).value() + tailAt(law, median, true).value();
  const weight: Weight = {
    at: (k, mass) => scaled(Math.abs(k === median && others < 0.5 ? log1p(-others) : mass.log().high)),
    bound: (k, tail) => scaled(1 + log(1 + Math.abs(k - median)) - tail.log().high),
  };
  return sumSide(law, median, true, weight).value() + sumSide(law, median, false, weight).value();
}
