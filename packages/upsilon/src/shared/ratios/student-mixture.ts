/**
 * The doubly non-central t as a Poisson mixture. Given a count j of mean ncp2 / 2, the chi-square is central with
 * k = df + 2j degrees of freedom, and the ratio is a non-central t over √(k / df). Every term is positive.
 */

import type { TailAndDensity } from "@dist/special-functions/internal";
import { NEGLIGIBLE_SHARE, ScaledSum, walkOutwards } from "@dist/special-functions/internal";
import { findRoot, scaled, Tail, type Wide, wide } from "@dist/special-functions/kernels";
import { countAt, indexNear, logShareAt } from "../poisson-lattice";
import type { Ratio } from "./moments";
import { likeliestRoot, studentPointAt } from "./student";

/**
 * The most terms on each side of the peak. Most sums take 30, but with x and the shift of opposite signs, up to 3000.
 */
const MAX_TERMS = 10000;

/** The likeliest count j, given the value x. Successive terms of the density have a ratio of about S² ncp / 2j. */
function likeliestCount(x: number, { shift, df, ncp }: Ratio): number {
  const excess = (count: number): number => {
    const k = df + 2 * count;
    const s = likeliestRoot(x * Math.sqrt(k / df), k, shift.high);
    return count - 0.5 * ncp * s * s;
  };
  const bound = 1 + 2 * ncp + Math.sqrt(ncp) * (Math.abs(shift.high) + Math.sqrt(df + 1));
  return findRoot(excess, 0, bound, 0.25);
}

function pointGiven(count: Wide, x: Wide, { shift, df }: Ratio): TailAndDensity {
  const k = count.times(2).plus(df);
  const stretch = k.over(df).sqrt();
  const { tail, density } = studentPointAt(x.times(stretch), k, shift);
  return { tail, density: density.times(stretch.high) };
}

/** The formulas of a ratio whose shift is a constant, for |x| up to 1e50. */
export function mixturePointAt(x: Wide, ratio: Ratio): TailAndDensity {
  const mean = ratio.ncp / 2;
  // A tail is monotone in the count, so the one that is smaller at the median count is at most about 3/4 in all.
  const middle = pointGiven(wide(Math.floor(mean + 1 / 3)), x, ratio);
  if (mean === 0) return middle;
  const upper = middle.tail.isUpper;

  const [tails, densities] = [new ScaledSum(NEGLIGIBLE_SHARE), new ScaledSum(NEGLIGIBLE_SHARE)];
  const add = (index: number): boolean => {
    const { tail, density } = pointGiven(countAt(index), x, ratio);
    const share = scaled(1, logShareAt(index, wide(mean), 0));
    const countsInTail = tails.add(share.times(tail.on(upper)));
    return densities.add(share.times(density)) || countsInTail;
  };
  const walk = (from: number, step: number): void =>
    walkOutwards((index) => index > 0 && add(index), from, step, MAX_TERMS, "the Poisson mixture");
  const peak = indexNear(Math.floor(likeliestCount(x.high, ratio)));
  walk(peak, -1);
  // At a tiny df, the count 0 is a second peak. So it is always added.
  add(0);
  walk(peak + 1, 1);
  // At 0, every count gives the same tail.
  return { tail: x.high === 0 ? middle.tail : new Tail(upper, tails.total()), density: densities.total() };
}
