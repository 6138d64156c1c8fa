/**
 * The farthest tail of an upsilon variable. Beyond a tilt of 2^32 the log tail is below -9e18, so a double holds only
 * its leading term. That is the large-deviation rate: the sum of the log densities of the summands, each at its
 * likeliest value given x.
 */
import { deviance, findRoot, log, productError, wide } from "@dist/special-functions/kernels";
import type { UpperTail } from "./line";
import { peakOf, type UpsilonSum } from "./tilt";

/** The tilt from which these formulas hold. */
export const FAR_TILT = 4294967296;

/** Past this point the log tail has overflowed, and the tilt is proportional to x. */
const HUGE = 1e200;

/** The x that has the tilt c: the sum of the summands' likeliest values. */
function pointAt({ terms, shift }: UpsilonSum, c: number): number {
  return terms.reduce((x, term) => x + term.t * peakOf(term, c), shift.high + c);
}

/** √(-2 log tail) at `pointAt(c)`, with c² taken out so that nothing overflows. */
function deviateAt({ terms }: UpsilonSum, c: number): number {
  let ratio = 1;
  for (const term of terms) {
    const y = peakOf(term, c);
    const isNearOne = y > 0.5 && y < 2;
    const rate = isNearOne ? deviance(1, y * y, productError(y, y, y * y)) / c : y * (y / c) - (1 + 2 * log(y)) / c;
    ratio += (term.df * rate) / c;
  }
  return c * Math.sqrt(ratio);
}

/** The tilt at which `measure`, which is at least the tilt, reaches `target`. */
function solve(measure: (c: number) => number, target: number): number {
  return findRoot((c) => measure(c) / target - 1, FAR_TILT / 2, 2 * target);
}

/** The upper tail and the density at an x whose tilt is beyond `FAR_TILT`. */
export function evaluateFarTail(sum: UpsilonSum, x: number): UpperTail {
  const bounded = Math.min(x, HUGE);
  const start = pointAt(sum, 0);
  const c = solve((tilt) => pointAt(sum, tilt) - start, bounded - start);
  const deviate = deviateAt(sum, c);
  return { exponent: wide(-0.5 * deviate * deviate), tail: 1, density: x > HUGE ? x * Math.min(1, c / HUGE) : c };
}

/** The x whose log tail is -deviate² / 2, if its tilt is beyond `FAR_TILT`. */
export function farPoint(sum: UpsilonSum, deviate: number): number {
  return pointAt(
    sum,
    solve((c) => deviateAt(sum, c), deviate),
  );
}
