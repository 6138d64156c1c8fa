import { sumOf } from "@dist/special-functions/internal";
import { wide } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Categorical, categorical } from "./index";

/**
 * The derivatives of log(weights[k] / total). That in weights[k] is 1 / weights[k] - 1 / total, which is formed from
 * the sum of the other weights so that it does not cancel.
 */
function scoreInWeights(weights: readonly number[], k: number): number[] {
  const others = weights.reduce((sum, weight, i) => (i === k ? sum : sum.plus(weight)), wide(0)).high;
  const total = others + weights[k];
  const own = others / total > 1e-300 ? others / total / weights[k] : others / weights[k] / total;
  return weights.map((_, i) => (i === k ? own : -1 / total));
}

/** The gradient of `Categorical`, with a partial for each weight. */
export const categoricalGradient: FamilyGradient<Categorical> = {
  family: categorical,
  score:
    ({ params: { weights } }) =>
    (k) =>
      scoreInWeights(weights, k),
  emptyCounts({ params: { weights } }) {
    const partial = 1 / sumOf(weights);
    return weights.flatMap((weight, count) => (weight === 0 ? [{ count, index: count, partial }] : []));
  },
};
