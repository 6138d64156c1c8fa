/**
 * Sums a Poisson mixture by evaluating its terms one by one, at the stride that `poissonStride` allows. It holds for
 * parameters of any size, and needs a few dozen terms however large the non-centrality is.
 */

import type { Scaled } from "../../arithmetic/scaled";
import { ScaledSum } from "../../arithmetic/scaled-sum";
import { poissonStride } from "../../numerics/poisson-mixture";
import { walkOutwards } from "../../numerics/trapezoid";
import { type Mixture, type Sums, TERM_TOLERANCE, weightOf } from "./terms";

/** This is more terms than either side of the peak can need. */
const MAX_TERMS = 200;

/** Beyond this size of exponent, a modest factor no longer changes the logarithm, and ratios of terms are noise. */
const BEYOND_RATIOS = 1e16;

/** Laplace's approximation: the two largest terms times the peak's width. Only its logarithm is accurate. */
function sumByLaplace({ components, mean }: Mixture, peak: number, upper: boolean): Sums {
  const width = Math.sqrt(Math.max(1, peak));
  const [first, second] = [peak, peak + 1].map((n) => {
    const weight = weightOf(n, mean).times(width);
    const [tail, increment, tailRatio] = [
      components.moveTo(n).tail(upper),
      components.increment(),
      components.tailRatio(upper),
    ];
    const shape = components.shape + n;
    return { tail: weight.times(tail), increment: weight.times(increment), shape, slope: shape / tailRatio };
  });
  return {
    tail: first.tail.plus(second.tail),
    increment: first.increment.plus(second.increment),
    density: first.increment.times(first.shape).plus(second.increment.times(second.shape)),
    slope: second.slope,
  };
}

/** The sums of a mixture whose current component is the peak. */
export function sumByStrides(mixture: Mixture, peak: number, upper: boolean): Sums {
  const { components, mean, first } = mixture;
  if (weightOf(peak, mean).times(components.increment()).exponent.high < -BEYOND_RATIOS)
    return sumByLaplace(mixture, peak, upper);
  const stride = poissonStride(peak);
  const [tails, increments, densities] = [
    new ScaledSum(TERM_TOLERANCE),
    new ScaledSum(TERM_TOLERANCE),
    new ScaledSum(TERM_TOLERANCE),
  ];
  const add = (n: number, weight: Scaled): boolean => {
    const increment = weight.times(components.moveTo(n).increment());
    increments.add(increment);
    const countsInTail = tails.add(weight.times(components.tail(upper)));
    return densities.add(increment.times(components.shape + n)) || countsInTail;
  };
  const addTerm = (n: number): boolean => n > first && add(n, weightOf(n, mean));
  walkOutwards(addTerm, peak, -stride, MAX_TERMS, "a Poisson mixture");
  walkOutwards(addTerm, peak + stride, stride, MAX_TERMS, "a Poisson mixture");
  // Where both shapes of a beta law are tiny, the first component is a second peak. So it is always added.
  add(first, weightOf(first, mean).over(stride));
  const [tail, density] = [tails.total(stride), densities.total(stride)];
  return { tail, increment: increments.total(stride), density, slope: density.over(tail).value() };
}
