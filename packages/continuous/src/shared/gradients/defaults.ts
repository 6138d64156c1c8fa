/** Fills in the derivatives that a law leaves out, from those that it states. */

import { type ContinuousDistribution, type ContinuousLaw, lawOf } from "@dist/core";
import { countOf, layoutOf } from "@dist/special-functions/internal";
import type { Tail } from "@dist/special-functions/kernels";
import { type CompleteDerivatives, formulasOf, type LawDerivatives, type QuantileDerivatives } from "./protocol";
import { ScoreIntegrals } from "./score-integrals";
import { type Signed, signed } from "./signed";
import { atSolvedQuantile } from "./solved-quantile";

/** The derivatives of `d`, with a numerical default for each one that `given` lacks. Errors name `owner`. */
export function withDefaults(owner: string, d: ContinuousDistribution, given: LawDerivatives): CompleteDerivatives {
  if (given.dxdTheta && given.atQuantile) return given as CompleteDerivatives;
  const law = lawOf(d) as ContinuousLaw;
  const count = countOf(layoutOf(owner, d));
  const endGradient = (upper: boolean): number[] =>
    given.endGradient && Number.isFinite(upper ? law.high : law.low)
      ? given.endGradient(upper)
      : new Array(count).fill(0);
  const integrals = new ScoreIntegrals(owner, d.name, law, given, endGradient);

  const score = (x: number): Signed[] => given.score(x);
  const dxdTheta = (x: number): Signed[] => given.dxdTheta?.(x) ?? integrals.dxdTheta(x);
  const atOwnQuantile = (tail: Tail): QuantileDerivatives => {
    const found = atSolvedQuantile(formulasOf(law), { score, dxdTheta: ({ high }) => dxdTheta(high) }, tail);
    if (found.dxdTheta.length > 0) return found;
    // The quantile is a finite end of the support, and moves with it.
    return { ...found, dxdTheta: endGradient(tail.isUpper).map((partial) => signed(partial)) };
  };
  return {
    score,
    dxdTheta,
    atQuantile: (tail) => given.atQuantile?.(tail) ?? atOwnQuantile(tail),
    specialCase: (method, x) =>
      given.specialCase?.(method, x) ?? (given.dxdTheta ? undefined : integrals.partialsInGap(method, x)),
  };
}
