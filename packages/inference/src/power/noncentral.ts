/** The outcome of a test whose statistic has a non-central distribution under the alternative. */
import { refuse } from "../shared/options";
import type { Outcome } from "./solve";

/** The largest non-centrality that the chi-squared and F distributions take. */
export const MAX_NCP = 1e9;

/**
 * The outcome at a non-centrality of any size. Past the `limit` of the distribution, the outcome at the limit stands in,
 * provided that it is already certain to the last bit.
 */
export function outcomeWithin(owner: string, ncp: number, limit: number, outcomeAt: (ncp: number) => Outcome): Outcome {
  if (Math.abs(ncp) <= limit) return outcomeAt(ncp);
  const outcome = outcomeAt(Math.sign(ncp) * limit);
  if (outcome.rejects() === 0 || outcome.misses() < Number.EPSILON / 4) return outcome;
  return refuse(owner, `this needs a non-centrality of ${ncp}, but the most that can be computed is ${limit}`);
}
