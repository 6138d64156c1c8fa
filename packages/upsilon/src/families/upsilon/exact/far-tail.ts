/**
 * Beyond a tilt of 2^32 the log tail is below -9e18, and a double holds only its leading term: the cost of putting
 * every summand at its most likely value.
 */
import { deviance, findRoot, log, productError, wide } from "@dist/special-functions/kernels";
import type { ScaledPair } from "./line";
import { peakOf, type Sum } from "./tilt";

/** The tilt from which these formulas hold. */
export const FAR_TILT = 4294967296;

/** Past this point the log tail has overflowed, and the tilt is proportional to x. */
const HUGE = 1e200;

function pointAt({ terms, shift }: Sum, c: number): number {
  return terms.reduce((x, term) => x + term.t * peakOf(term, c), shift.high + c);
}

/** √(-2 log tail) at `pointAt(c)`, with c² taken out so that nothing overflows. */
function deviateAt({ terms }: Sum, c: number): number {
  let ratio = 1;
  for (const term of terms) {
    const y = peakOf(term, c);
    const isNearOne = y > 0.5 && y < 2;
    const cost = isNearOne ? deviance(1, y * y, productError(y, y, y * y)) / c : y * (y / c) - (1 + 2 * log(y)) / c;
    ratio += (term.df * cost) / c;
  }
  return c * Math.sqrt(ratio);
}

/** The tilt at which `measure`, which is at least the tilt, reaches `target`. */
function solve(measure: (c: number) => number, target: number): number {
  return findRoot((c) => measure(c) / target - 1, FAR_TILT / 2, 2 * target);
}

/** The reading at an x whose tilt is beyond `FAR_TILT`. */
export function readFarTail(sum: Sum, x: number): ScaledPair {
  const bounded = Math.min(x, HUGE);
  const start = pointAt(sum, 0);
  const c = solve((tilt) => pointAt(sum, tilt) - start, bounded - start);
  const deviate = deviateAt(sum, c);
  return { exponent: wide(-0.5 * deviate * deviate), tail: 1, density: x > HUGE ? x * Math.min(1, c / HUGE) : c };
}

/** The x whose log tail is -deviate² / 2, if its tilt is beyond `FAR_TILT`. */
export function farPoint(sum: Sum, deviate: number): number {
  return pointAt(
    sum,
    solve((c) => deviateAt(sum, c), deviate),
  );
}
