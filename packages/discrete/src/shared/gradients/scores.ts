/** The derivatives of each family's log mass in its real parameters, at a count that has some probability. */
import type { Family } from "@dist/core";
import { log1p, logMinusDigammaDrop, logOf, type Wide, wide } from "@dist/special-functions/kernels";
import { bernoulli } from "../../families/bernoulli/index";
import { betaBinomial } from "../../families/beta-binomial/index";
import { binomial } from "../../families/binomial/index";
import { categorical } from "../../families/categorical/index";
import { discreteUniform } from "../../families/discrete-uniform/index";
import { geometric } from "../../families/geometric/index";
import { hypergeometric } from "../../families/hypergeometric/index";
import { mannWhitney } from "../../families/mann-whitney/index";
import { negativeBinomial } from "../../families/negative-binomial/index";
import { poisson } from "../../families/poisson/index";
import { signedRank } from "../../families/signed-rank/index";

/** The partials at a count, in the order of the parameters. */
export type Score = (k: number) => number[];

/** successes (1 - p) - failures p, which cancels near the mean. */
function surplus(successes: number, failures: number, p: number): Wide {
  return wide(1).minus(p).times(successes).minus(wide(p).times(failures));
}

/** successes / p - failures / (1 - p). A count of 0 adds nothing, even at a p of 0 or 1. */
function inChance(successes: number, failures: number, p: number): number {
  if (successes === 0) return failures === 0 ? 0 : -failures / (1 - p);
  return failures === 0 ? successes / p : surplus(successes, failures, p).high / (1 - p) / p;
}

/** ψ(r + k) - ψ(r) + log p, with the logarithms in the two ψ joined to the third. */
function inSuccesses(r: number, k: number, p: number): number {
  const shortfall = surplus(r, k, p).high / r;
  const logs =
    Math.abs(shortfall) < 0.5 ? log1p(-shortfall) : wide(r).plus(k).log().minus(logOf(r)).plus(logOf(p)).high;
  return logs + logMinusDigammaDrop(r, k);
}

/** ψ(a + successes) - ψ(a) - ψ(a + b + trials) + ψ(a + b), for the shape a that favours successes. */
function inShape(a: number, b: number, successes: number, failures: number): number {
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
  // The four terms pair up in two ways. The way with the smaller differences cancels less.
  const [byCount, byShape] = [logMinusDigammaDrop(a, successes), logMinusDigammaDrop(a, b)];
  if (byCount <= byShape) return logs + (byCount - logMinusDigammaDrop(a + b, trials));
  return logs + (byShape - logMinusDigammaDrop(a + successes, b + failures));
}

function inWeights(weights: readonly number[], k: number): number[] {
  const others = weights.reduce((sum, weight, i) => (i === k ? sum : sum.plus(weight)), wide(0)).high;
  const total = others + weights[k];
  const own = others / total > 1e-300 ? others / total / weights[k] : others / weights[k] / total;
  return weights.map((_, i) => (i === k ? own : -1 / total));
}

/** The score of a member of one of this package's families; nothing for any other family. */
export function builtInScore(family: Family | undefined, params: object): Score | undefined {
  const { mean, trials, successes, p, alpha, beta } = params as Record<string, number>;
  switch (family) {
    case poisson:
      return (k) => [k === 0 ? -1 : (k - mean) / mean];
    case bernoulli:
      return (k) => [inChance(k, 1 - k, p)];
    case binomial:
      return (k) => [inChance(k, trials - k, p)];
    case geometric:
      return (k) => [inChance(1, k, p)];
    case negativeBinomial:
      return (k) => [inSuccesses(successes, k, p), inChance(successes, k, p)];
    case betaBinomial:
      return (k) => [inShape(alpha, beta, k, trials - k), inShape(beta, alpha, trials - k, k)];
    case categorical:
      return (k) => inWeights((params as { weights: number[] }).weights, k);
    case discreteUniform:
    case hypergeometric:
    case mannWhitney:
    case signedRank:
      return () => [];
    default:
      return undefined;
  }
}
