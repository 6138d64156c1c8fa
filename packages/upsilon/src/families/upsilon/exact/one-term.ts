/**
 * The law of Z + t S, where S² is a chi-square over its df. It is at most x exactly when (x - Z) / S is at least t, and
 * that ratio is a non-central t variable with the non-centrality x. Unlike a line of integration, this needs no
 * preparation.
 */

import type { TailAndDensity } from "@dist/special-functions/internal";
import { noncentralStudentPoint } from "@dist/special-functions/internal";
import { normalDensityAt, type Scaled, type Tail, wide } from "@dist/special-functions/kernels";
import { deviateOf } from "../../../shared/deviate";
import type { Term } from "../terms";

/** The largest size of x that the non-central t takes. */
export const ONE_TERM_REACH = 1e5;

/** The law at x. The density is worked out only if it is asked for. */
export class OneTermPoint implements TailAndDensity {
  readonly tail: Tail;
  private readonly student: ReturnType<typeof noncentralStudentPoint>;

  constructor({ df, t }: Term, x: number) {
    this.student = noncentralStudentPoint(t, df, x);
    this.tail = this.student.tail.flipped();
  }

  get density(): Scaled {
    return this.student.ncpDensity;
  }
}

/** Roughly the point with that tail, taking S for normal. */
export function guessOneTerm({ df, t }: Term, tail: Tail): number {
  const z = deviateOf(tail);
  const mean = (t * df) / (df + 0.25);
  const x = mean + z * Math.sqrt(1 + (t * t) / (2 * df + 0.5));
  // S is never negative, so on that side the point is never beyond the normal variable's own.
  return t > 0 ? Math.max(x, z) : Math.min(x, z);
}

/**
 * A multiple of the density's slope, for a df from 1 up. Integrating by parts makes it the difference of the densities
 * with one df fewer and one more, at the same t / √df. Beside a sharp corner, that cancels far less than a line does.
 */
export function slopeOfOneTerm({ df, t }: Term, x: number): number {
  const densityAt = (other: number): Scaled =>
    other === 0 ? normalDensityAt(wide(x)) : new OneTermPoint({ df: other, t: t * Math.sqrt(other / df) }, x).density;
  return (
    Math.sign(t) *
    (densityAt(df - 1)
      .over(densityAt(df + 1))
      .value() -
      1)
  );
}
