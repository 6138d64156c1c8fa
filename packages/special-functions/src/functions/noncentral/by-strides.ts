/** A Poisson mixture from rungs that are each found afresh. It holds at any size, and its cost is bounded. */

import type { Scaled } from "../../arithmetic/scaled";
import { ScaledSum } from "../../arithmetic/scaled-sum";
import { poissonStride } from "../../numerics/poisson-mixture";
import { walkOutwards } from "../../numerics/trapezoid";
import { type Mixture, NEGLIGIBLE, type Sums, weightOf } from "./terms";

const MAX_TERMS = 200;

/** Beyond this exponent a factor near 1 no longer shows in the logarithm, and the ratios of terms are noise. */
const BEYOND_RATIOS = 1e16;

/** The two largest terms times the width of the hump, which is enough where only the logarithm can be told. */
function sumByLaplace({ ladder, mean }: Mixture, peak: number, upper: boolean): Sums {
  const width = Math.sqrt(Math.max(1, peak));
  const [first, second] = [peak, peak + 1].map((n) => {
    const weight = weightOf(n, mean).times(width);
    const [tail, step, reach] = [ladder.climbTo(n).tail(upper), ladder.step(), ladder.reach(upper)];
    const shape = ladder.shape + n;
    return { tail: weight.times(tail), step: weight.times(step), shape, slope: shape / reach };
  });
  return {
    tail: first.tail.plus(second.tail),
    step: first.step.plus(second.step),
    density: first.step.times(first.shape).plus(second.step.times(second.shape)),
    slope: second.slope,
  };
}

/**
 * The sums, with the ladder at the peak. The terms are a smooth hump whose variance is at least peak / 2, so every hth
 * term, times h, gives the whole sum to within exp(-π² peak / h²) (Trefethen and Weideman, 2014).
 */
export function sumByStrides(mixture: Mixture, peak: number, upper: boolean): Sums {
  const { ladder, mean, first } = mixture;
  if (weightOf(peak, mean).times(ladder.step()).exponent.high < -BEYOND_RATIOS)
    return sumByLaplace(mixture, peak, upper);
  const stride = poissonStride(peak);
  const [tails, steps, densities] = [new ScaledSum(NEGLIGIBLE), new ScaledSum(NEGLIGIBLE), new ScaledSum(NEGLIGIBLE)];
  const add = (n: number, weight: Scaled): boolean => {
    const step = weight.times(ladder.climbTo(n).step());
    steps.add(step);
    const countsInTail = tails.add(weight.times(ladder.tail(upper)));
    return densities.add(step.times(ladder.shape + n)) || countsInTail;
  };
  const addTerm = (n: number): boolean => n > first && add(n, weightOf(n, mean));
  walkOutwards(addTerm, peak, -stride, MAX_TERMS, "a Poisson mixture");
  walkOutwards(addTerm, peak + stride, stride, MAX_TERMS, "a Poisson mixture");
  // Where both shapes of a beta law are tiny, the lowest rung is a hump of its own.
  add(first, weightOf(first, mean).over(stride));
  const [tail, density] = [tails.total(stride), densities.total(stride)];
  return { tail, step: steps.total(stride), density, slope: density.over(tail).value() };
}
