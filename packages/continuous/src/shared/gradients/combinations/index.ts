/**
 * The derivatives of what `truncate`, `affine` and `mixture` make, by the chain rule from those of their parts. Each
 * gives the engine a `LawDerivatives`, as a family does, so a part may itself be a combination.
 */
import type { ContinuousDistribution } from "@dist/core";
import { affineBehind, combinationOf, countOf, layoutOf } from "@dist/special-functions/internal";
import { withDefaults } from "../defaults";
import type { CompleteDerivatives } from "../protocol";
import { derivativesFromMethods, listedDerivatives } from "../sources";
import { affineRules } from "./affine";
import { locationScaleRules } from "./location-scale";
import { mixtureRules } from "./mixture";
import { ExtendedLaw, Part } from "./part";
import { derivativesByRules } from "./rules";
import { TruncationRules } from "./truncation";

function partOf(owner: string, d: ContinuousDistribution): Part {
  const given = listedDerivatives(d) ?? combinedDerivatives(owner, d) ?? derivativesFromMethods(owner, d);
  return new Part(d, withDefaults(owner, d, given), countOf(layoutOf(owner, d)));
}

/** The derivatives of a member of a family that `locationScale` has widened, or nothing for any other distribution. */
function widenedDerivatives(owner: string, d: ContinuousDistribution): CompleteDerivatives | undefined {
  const moved = affineBehind(d);
  if (!moved) return undefined;
  const whole = new ExtendedLaw(d);
  const rules = affineRules(whole, partOf(owner, moved.of), moved.shift, moved.scale);
  return derivativesByRules(whole, locationScaleRules(rules, layoutOf(owner, d), layoutOf(owner, moved.of)));
}

/** The derivatives of a combination with valid parameters, or nothing for any other distribution. */
export function combinedDerivatives(owner: string, d: ContinuousDistribution): CompleteDerivatives | undefined {
  const combination = combinationOf(d);
  if (!combination) return widenedDerivatives(owner, d);
  const { name, params } = combination;
  const whole = new ExtendedLaw(d);
  if (name === "Mixture") {
    const parts = params.components.map((component) => partOf(owner, component));
    return derivativesByRules(whole, mixtureRules(parts, params.weights));
  }
  const part = partOf(owner, params.of);
  const rules =
    name === "Affine"
      ? affineRules(whole, part, params.shift, params.scale)
      : new TruncationRules(whole, part, params.low, params.high);
  return derivativesByRules(whole, rules);
}
