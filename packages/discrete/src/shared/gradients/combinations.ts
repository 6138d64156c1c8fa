/**
 * The score of what `truncate`, `affine` and `mixture` make of counts. One recursion serves all three: each law gives
 * the probability of an interval and the partials of its logarithm, and the score at k is that of the interval [k, k].
 */
import type { DiscreteDistribution } from "@dist/core";
import { combinationOf } from "@dist/special-functions/internal";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import { type IntervalPartials, type OverInterval, summedOver } from "./interval-sums";
import type { Score } from "./protocol";

/** The partials of the log of the interval's probability, which must not be 0. */
function logPartials({ probability, centre, deviation, inflow }: IntervalPartials): number[] {
  return centre.map((each, i) => each + deviation[i] + overProbability(inflow[i], probability));
}

/** A partial divided by a probability that may be too small for a double. A partial of 0 stays 0. */
function overProbability(partial: number, probability: Scaled): number {
  return partial && Math.sign(partial) * scaled(Math.abs(partial)).over(probability).value();
}

/** The probability of an interval is divided by that of [low, high], so the partials of their logarithms are subtracted. */
function truncated(part: OverInterval, low: number, high: number): OverInterval {
  const kept = part(low, high);
  return (from, to) => {
    const { probability, centre, deviation, inflow } = part(Math.max(from, low), Math.min(to, high));
    return {
      probability: probability.isZero() ? probability : probability.over(kept.probability),
      centre: centre.map((each, i) => each - kept.centre[i]),
      deviation: deviation.map(
        (each, i) => each - kept.deviation[i] - overProbability(kept.inflow[i], kept.probability),
      ),
      inflow: inflow.map((each) => overProbability(each, kept.probability)),
    };
  };
}

/**
 * The probability is P = Σ wᵢ Pᵢ / Σ wᵢ, where the weights add up to 1. So the partials of log P in a component's
 * parameters are that component's own, times its share wᵢ Pᵢ / P, and the partial in wᵢ is Pᵢ / P - 1.
 */
function mixed(parts: readonly OverInterval[], weights: readonly number[]): OverInterval {
  return (from, to) => {
    const pieces = parts.map((part) => part(from, to));
    const total = pieces.reduce((sum, { probability }, i) => sum.plus(probability.times(weights[i])), scaled(0));
    const isEmpty = total.isZero();
    const ratios = pieces.map(({ probability }) =>
      isEmpty || probability.isZero() ? 0 : probability.over(total).value(),
    );
    const weighted = (i: number, value: number): number => weights[i] && weights[i] * value;
    const inComponents = (key: "centre" | "deviation"): number[] =>
      pieces.flatMap((piece, i) => piece[key].map((each) => weighted(i, ratios[i]) * each));
    // A heavy component's ratio is near 1, so its partial is formed from its differences from the others.
    const inWeights = ratios.map((ratio, j) =>
      weights[j] > 0.5 ? ratios.reduce((sum, other, i) => sum + weighted(i, ratio - other), 0) : ratio - 1,
    );
    return {
      probability: total,
      centre: [...inComponents("centre"), ...inWeights],
      deviation: [...inComponents("deviation"), ...weights.map(() => 0)],
      inflow: [
        ...pieces.flatMap(({ inflow }, i) => inflow.map((each) => weighted(i, each))),
        ...pieces.map(({ probability }) => (isEmpty ? probability.value() : 0)),
      ],
    };
  };
}

function overIntervalOf(owner: string, d: DiscreteDistribution): OverInterval {
  const combination = combinationOf(d);
  if (!combination) return summedOver(owner, d);
  const { name, params } = combination;
  if (name === "Mixture") {
    const parts = params.components.map((component) => overIntervalOf(owner, component));
    return mixed(parts, params.weights);
  }
  const part = overIntervalOf(owner, params.of);
  if (name === "Truncated") return truncated(part, Math.ceil(params.low), Math.floor(params.high));
  const { shift, scale } = params;
  return (from, to) => (scale > 0 ? part(from - shift, to - shift) : part(shift - to, shift - from));
}

/** A truncation sums its score once, and keeps the result here. */
const known = /* @__PURE__ */ new WeakMap<object, OverInterval>();

/** The score of a combination. It is not prepared until it is asked for, since the parameters may be invalid. */
export function combinedScore(owner: string, d: DiscreteDistribution): Score {
  return (k) => {
    const overInterval = known.get(d) ?? overIntervalOf(owner, d);
    known.set(d, overInterval);
    return logPartials(overInterval(k, k));
  };
}
