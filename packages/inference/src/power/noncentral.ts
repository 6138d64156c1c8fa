/** The outcome of a test whose statistic has a non-central distribution under the alternative. */
import { refuse } from "../shared/options";
import type { Tails } from "../shared/p-value";
import type { Outcome } from "./solve";

/** The largest non-centrality that the chi-squared and F distributions take. */
export const MAX_NCP = 1e9;

/** Beyond this critical value, the tails of t and of F are one power of it, whatever their non-centrality. */
const MAX_CRITICAL = 1e100;

/** The outcome of a test that rejects above a critical value. */
export function outcomeAbove(statistic: Tails, critical: number): Outcome {
  return { rejects: () => statistic.sf(critical), misses: () => statistic.cdf(critical) };
}

/**
 * The outcome of a test whose critical value cuts off `tail` of the statistic's null distribution. With few degrees of
 * freedom that value can overflow. But far out the power is in proportion to the level, so a nearer value gives it.
 */
export function outcomeAtLevel(
  underNull: { sf(x: number): number; isf(q: number): number },
  tail: number,
  outcomeAt: (critical: number) => Outcome,
): Outcome {
  const critical = underNull.isf(tail);
  if (critical <= MAX_CRITICAL) return outcomeAt(critical);
  const power = (outcomeAt(MAX_CRITICAL).rejects() / underNull.sf(MAX_CRITICAL)) * tail;
  return { rejects: () => power, misses: () => 1 - power };
}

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
