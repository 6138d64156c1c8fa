/** Hurwitz's zeta function by the Euler–Maclaurin formula (DLMF 2.10.1), which starts far enough out to converge. */
import type { BigFloat } from "../precision/big-float";
import type { HighPrecision } from "../precision/high-precision";

/** The sum of (a + k)^-s over k = 0, 1, …, for s > 1. A negative a needs a whole s. */
export function hurwitzSum(hp: HighPrecision, s: BigFloat, a: BigFloat): BigFloat {
  let sum = hp(0);
  let y = hp(a);
  for (const start = s.add(hp.bits); y.lt(start); y = y.add(1)) {
    const term = y.pow(s.neg());
    sum = sum.add(term);
    if (y.gt(0) && term.mul(y.div(s.sub(1)).add(1)).exponent < sum.exponent - hp.bits) return sum;
  }
  const power = y.pow(s.neg());
  sum = sum.add(power.mul(y.div(s.sub(1)).add(0.5)));
  // The Bernoulli number B(2j) over (2j)! is ±2 ζ(2j) / (2π)^2j.
  const step = y.mul(hp.pi).mul(2).square();
  let weight = power.mul(s).mul(y).mul(2).div(step);
  for (let j = 1; j < hp.bits && !weight.isZero() && weight.exponent > sum.exponent - hp.bits; j++) {
    sum = sum.add(weight.mul(hp(2 * j).zeta()));
    const rising = s.add(2 * j - 1).mul(s.add(2 * j));
    weight = weight.mul(rising).div(step).neg();
  }
  return sum;
}
