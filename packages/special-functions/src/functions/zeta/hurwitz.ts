/**
 * Hurwitz's zeta function, the sum of (a + k)^-s over k = 0, 1, …. The first terms are added one by one, and the rest
 * by the Euler–Maclaurin formula (DLMF 2.10.1).
 */
import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { addWide, carry, divideWide, multiplyWide } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log1p } from "../../arithmetic/log";
import { Scaled } from "../../arithmetic/scaled";
import { type Wide, wide } from "../../arithmetic/wide";
import { BERNOULLI_OVER_FACTORIAL } from "./bernoulli.generated";

/** From y = s + 9 on, the terms of the Euler–Maclaurin formula fall below 2^-60 within its table. */
export const EULER_MACLAURIN_MARGIN = 9;

/** The sum over k of (1 + k/y)^-s, less its integral y / (s - 1), for y >= s + 9 and s >= -1/2. */
export function eulerMaclaurinRemainder(s: number, y: number): number {
  let sum = 0;
  for (let j = BERNOULLI_OVER_FACTORIAL.length; j > 0; j--) {
    sum = BERNOULLI_OVER_FACTORIAL[j - 1] + sum * (((s + 2 * j - 1) / y) * ((s + 2 * j) / y));
  }
  return 0.5 + sum * (s / y);
}

/** (1 + k/a)^-s. The exponent is wide, since s would magnify its rounding. */
function relativeTerm(s: Wide, a: Wide, k: number): number {
  const ratio = divideWide(k, 0, a.high, a.low);
  const correction = carry.low / (1 + ratio);
  const logarithm = addWide(log1p(ratio), carry.low, correction, 0);
  return scaledExp(1, multiplyWide(logarithm, carry.low, -s.high, -s.low), carry.low);
}

/** ζ(s, a) as a^-s times a sum that starts at 1, so that it cannot underflow, for finite s > 1 and a > 0. */
export function scaledHurwitzZeta(s: Wide, a: Wide): Scaled {
  const exponent = a.log().times(s).negated();
  const excess = s.minus(1);
  const sum = new CompensatedSum();
  // Either y reaches its mark within 60 terms, or s is so large that the terms have died away by then.
  for (let k = 0; k < 200; k++) {
    const term = k === 0 ? 1 : relativeTerm(s, a, k);
    const y = a.high + k;
    if (y >= s.high + EULER_MACLAURIN_MARGIN) {
      if (y > 1e290) return new Scaled(1 / excess.high, a.log().times(excess).negated()).times(1 + excess.high / y / 2);
      const rest = a.plus(k).over(excess).plus(eulerMaclaurinRemainder(s.high, y)).times(term);
      sum.add(rest.high, rest.low);
      break;
    }
    sum.add(term);
    if (term * y < 1e-18 * excess.high && term < 1e-18) break;
  }
  return new Scaled(sum.value(), exponent);
}

/** ζ(s, a), the sum of (a + k)^-s over k = 0, 1, …, for s >= 1 and a > 0. It is Infinity at s = 1. */
export function hurwitzZeta(s: number, a: number): number {
  s = +s;
  a = +a;
  if (!(s >= 1 && a > 0)) return NaN;
  if (s === 1) return Infinity;
  if (s > 1e20 || a === Infinity) return a > 1 ? 0 : a === 1 ? 1 : Infinity;
  return scaledHurwitzZeta(wide(s), wide(a)).value();
}
