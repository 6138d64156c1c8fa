import type { DiscreteLaw, ParamsOf, Problem } from "@dist/core";
import { defineDiscreteFamily, positive } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { runningSums } from "../../shared/masses/running-sums";
import { PointMass } from "../../shared/point-mass";
import { CategoricalLaw } from "./law";

function lawOfWeights(given: readonly number[]): DiscreteLaw | Problem {
  const weights = Float64Array.from(given);
  const upTo = runningSums(weights);
  const total = upTo[upTo.length - 1] ?? 0;
  const problem = positive("the sum of the weights", total);
  if (problem) return problem;
  const low = weights.findIndex((weight) => weight > 0);
  let high = weights.length - 1;
  while (weights[high] === 0) high--;
  return low === high ? new PointMass(low, [0, weights.length - 1]) : new CategoricalLaw(weights, upTo, low, high);
}

/** The descriptor of `Categorical`. */
export const categorical = /* @__PURE__ */ defineDiscreteFamily({
  name: "Categorical",
  params: {
    /** The weights of 0, 1, 2, …: none negative, with a positive finite sum, which need not be 1. */
    weights: { domain: "nonnegative", vector: true },
  },
  law: lawOfWeights,
});

/** The parameters of `Categorical`. */
export type CategoricalParams = ParamsOf<typeof categorical>;

/** An index of `weights`, from 0, with a chance in proportion to its weight. */
export class Categorical extends /* @__PURE__ */ builtInClassOf(categorical) {}
