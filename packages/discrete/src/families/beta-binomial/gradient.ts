import { logMinusDigammaDrop } from "@dist/special-functions/internal";
import { log1p, logOf, wide } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type BetaBinomial, betaBinomial } from "./index";

/**
 * The score in the shape a that favours successes: ψ(a + successes) - ψ(a) - ψ(a + b + trials) + ψ(a + b). Each ψ is
 * split into a logarithm and a small remainder, and the four logarithms are combined into one, since they nearly
 * cancel.
 */
function scoreInShape(a: number, b: number, successes: number, failures: number): number {
  const trials = successes + failures;
  const total = a + b + trials;
  const excess = wide(b).times(successes).minus(wide(a).times(failures)).high / total / a;
  const logs =
    Math.abs(excess) < 0.5
      ? log1p(excess)
      : logOf(a + successes)
          .minus(logOf(a))
          .plus(logOf(a + b))
          .minus(logOf(total)).high;
  // The four remainders pair up in two ways. The way with the smaller differences cancels less.
  const [byCount, byShape] = [logMinusDigammaDrop(a, successes), logMinusDigammaDrop(a, b)];
  if (byCount <= byShape) return logs + (byCount - logMinusDigammaDrop(a + b, trials));
  return logs + (byShape - logMinusDigammaDrop(a + successes, b + failures));
}

/** The gradient of `BetaBinomial` in its two shapes. */
export const betaBinomialGradient: FamilyGradient<BetaBinomial> = {
  family: betaBinomial,
  score:
    ({ params: { trials, alpha, beta } }) =>
    (k) => [scoreInShape(alpha, beta, k, trials - k), scoreInShape(beta, alpha, trials - k, k)],
};
