/** A Poisson mixture from rungs that are each found afresh. It holds at any size, and its cost is bounded. */
import { ConvergenceError } from "@dist/core";
import { sumError } from "../../arithmetic/double-double";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import { type Mixture, NEGLIGIBLE, type Sums, weightOf } from "./terms";

/** From here the hump is clear of the lowest rung, so it may be sampled. */
export const LOWEST_SAMPLED_PEAK = 100;

const MAX_TERMS = 200;

/** Beyond this exponent a factor near 1 no longer shows in the logarithm, and the ratios of terms are noise. */
const BEYOND_RATIOS = 1e16;

/** A compensated sum, in units of an early term. */
class ScaledSum {
  private unit = scaled(0);
  private sum = 0;
  private lost = 0;

  /** Adds a term, and tells whether it counted. */
  add(term: Scaled): boolean {
    if (term.isZero()) return this.unit.isZero();
    const share = this.unit.isZero() ? Infinity : term.over(this.unit).value();
    if (share > 1e30) {
      [this.unit, this.sum, this.lost] = [term, 1, 0];
      return true;
    }
    this.lost += sumError(this.sum, share, this.sum + share);
    this.sum += share;
    return share > NEGLIGIBLE * this.sum;
  }

  total(stride: number): Scaled {
    return this.unit.times((this.sum + this.lost) * stride);
  }
}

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
  const stride = peak < LOWEST_SAMPLED_PEAK ? 1 : Math.floor(Math.sqrt(peak) / 2.1);
  const [tails, steps, densities] = [new ScaledSum(), new ScaledSum(), new ScaledSum()];
  const add = (n: number, weight: Scaled): boolean => {
    const step = weight.times(ladder.climbTo(n).step());
    steps.add(step);
    const countsInTail = tails.add(weight.times(ladder.tail(upper)));
    return densities.add(step.times(ladder.shape + n)) || countsInTail;
  };
  const walk = (from: number, by: number): void => {
    for (let n = from, count = 0; n > first && add(n, weightOf(n, mean)); n += by) {
      if (++count === MAX_TERMS) throw new ConvergenceError(`a Poisson mixture of mean ${mean.high} does not converge`);
    }
  };
  walk(peak, -stride);
  walk(peak + stride, stride);
  // Where both shapes of a beta law are tiny, the lowest rung is a hump of its own.
  add(first, weightOf(first, mean).over(stride));
  const [tail, density] = [tails.total(stride), densities.total(stride)];
  return { tail, step: steps.total(stride), density, slope: density.over(tail).value() };
}
