import { logMinusDigammaDrop } from "@dist/special-functions/internal";
import { log1p, logOf, wide } from "@dist/special-functions/kernels";
import { excessSuccesses, scoreInChance } from "../../shared/chance-score";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type NegativeBinomial, negativeBinomial } from "./index";

/**
 * The score in the number of successes r, which is ψ(r + k) - ψ(r) + log p. Each ψ is split into a logarithm and a
 * small remainder, and the three logarithms are combined into one, since they cancel near the mean.
 */
function scoreInSuccesses(r: number, k: number, p: number): number {
  const relativeExcess = excessSuccesses(r, k, p).high / r;
  const logs =
    Math.abs(relativeExcess) < 0.5 ? log1p(-relativeExcess) : wide(r).plus(k).log().minus(logOf(r)).plus(logOf(p)).high;
  return logs + logMinusDigammaDrop(r, k);
}

/** The gradient of `NegativeBinomial`, in the number of successes and in p. */
export const negativeBinomialGradient: FamilyGradient<NegativeBinomial> = {
  family: negativeBinomial,
  score:
    ({ params: { successes, p } }) =>
    (k) => [scoreInSuccesses(successes, k, p), scoreInChance(successes, k, p)],
};
