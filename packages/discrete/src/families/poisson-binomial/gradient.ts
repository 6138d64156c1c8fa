/**
 * Write P for the masses, and Q for those without one trial, whose chance is p = 1 - q. Then P(k) = q Q(k) + p Q(k - 1),
 * and the score in p is (Q(k - 1) - Q(k)) / P(k). Solving for Q gives an alternating series in the masses below k, and
 * another in those above it. The masses are log-concave, so the terms of one of the two fall from the start.
 */
import { lawOf } from "@dist/core";
import { type Wide, wide } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type PoissonBinomial, poissonBinomial } from "./index";
import { PoissonBinomialLaw } from "./law";

/** The score is a small difference near the mean, so the series goes on beyond the digits of a double. */
const NEGLIGIBLE_TERM = 1e-22;

/** The ratio of each mass on one side of k to the one before it, outwards. Each is found once for all the trials. */
function ratiosFrom(law: PoissonBinomialLaw, k: number, side: number): (step: number) => Wide {
  const known: Wide[] = [];
  return (step) => {
    known[step] ??= law.massRatio(k + side * (step + 1), k + side * step);
    return known[step];
  };
}

/**
 * The score, from the ratios below k with `own` = p and `other` = q. From the ratios above k, with the two swapped, it
 * gives minus the score.
 */
function scoreFromSide(ratio: (step: number) => Wide, own: Wide, other: Wide): number {
  const factor = own.over(other).negated();
  let term = wide(1);
  let sum = term;
  // The ratio past the end of the support is 0, which ends the loop there at the latest.
  for (let step = 1; own.high > 0 && ratio(0).high > 0 && Math.abs(term.high) > NEGLIGIBLE_TERM; step++) {
    term = term.times(ratio(step).times(factor));
    sum = sum.plus(term);
  }
  return ratio(0).times(sum).over(other).minus(1).over(other).high;
}

function scoreInChances(law: PoissonBinomialLaw, chances: readonly number[], k: number): number[] {
  const [below, above] = [ratiosFrom(law, k, -1), ratiosFrom(law, k, 1)];
  return chances.map((chance) => {
    // Where 1 / p and the ratio below k are both huge, the score is about the smaller of them.
    if (Math.min(1 / chance, below(0).high) === Infinity) return Infinity;
    const [p, q] = [wide(chance), wide(1).minus(chance)];
    const fallsBelow = chance === 0 || chance * below(0).high < q.high;
    return fallsBelow ? scoreFromSide(below, p, q) : 0 - scoreFromSide(above, q, p);
  });
}

/** The gradient of `PoissonBinomial`, with a partial for each chance. */
export const poissonBinomialGradient: FamilyGradient<PoissonBinomial> = {
  family: poissonBinomial,
  score(d) {
    const law = lawOf(d);
    const { p } = d.params;
    return (k) =>
      law instanceof PoissonBinomialLaw ? scoreInChances(law, p, k) : p.map((chance) => (chance === 1 ? 1 : -1));
  },
  emptyCounts(d) {
    const [low, high] = d.support();
    return d.params.p.flatMap((chance, index) => {
      if (chance === 0) return [{ count: high + 1, index, partial: d.pmf(high) }];
      return chance === 1 ? [{ count: low - 1, index, partial: -d.pmf(low) }] : [];
    });
  },
};
