/** From a distribution to its component, and from a combined law back to a distribution. */

import type { AnyDistribution, ContinuousLaw, DiscreteLaw, Distribution, Law, Policy, Problem } from "@dist/core";
import { ContinuousDistribution, checkNames, DiscreteDistribution, lawOf, wrongType } from "@dist/core";
import { isDistribution } from "@dist/core/internal";
import { markAsCombined } from "@dist/special-functions/internal";
import { isEmpirical } from "../data/empirical/is-empirical";
import { Component } from "./component";

/** The component behind an argument of `owner`, or a `TypeError` if that is no distribution. */
export function readComponent(owner: string, name: string, distribution: AnyDistribution): Component {
  if (!isDistribution(distribution)) throw wrongType(owner, name, "a distribution object", distribution);
  return new Component(lawOf(distribution), "pmf" in distribution);
}

/** A problem if the component's own policy has let bad parameters pass. */
export function hasLaw(name: string, { low }: Component): Problem | undefined {
  return Number.isNaN(low) ? `${name} has invalid parameters` : undefined;
}

/** The distribution of a combined law. It is of the kind of `model`, whose policy fills the gaps in `policy`. */
export function wrap<Params extends object>(
  name: string,
  params: Params,
  law: Law | Problem,
  model: Distribution | undefined,
  policy: Policy = {},
): Distribution<Params> {
  checkNames(name, "the policy", policy, ["domainError", "outsideSupport", "discreteQuantile"]);
  const stated = Object.entries(policy).filter(([, value]) => value !== undefined);
  const merged = { ...model?.policy, ...Object.fromEntries(stated) };
  markAsCombined(params);
  if (typeof law !== "string" && isEmpirical(law)) return law.asDistribution(name, params, merged);
  return model !== undefined && "pmf" in model
    ? new DiscreteDistribution(name, params, law as DiscreteLaw | Problem, merged)
    : new ContinuousDistribution(name, params, law as ContinuousLaw | Problem, merged);
}
