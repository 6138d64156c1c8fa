import { ContinuousEvaluator } from "../continuous/evaluator";
import { continuousBase } from "../continuous/member";
import { DiscreteDistribution } from "../discrete/distribution";
import { DiscreteEvaluator } from "../discrete/evaluator";
import type { DiscreteLaw } from "../discrete/law";
import type { ContinuousLaw } from "../law";
import type { Descriptor, Family, ParameterList } from "./family";

/** A family of distributions with densities, for `classOf`, `densityOf` and their kin. */
export function defineFamily<const P extends ParameterList, Values extends unknown[]>(
  descriptor: Descriptor<P, Values, ContinuousLaw>,
): Family<P, Values, ContinuousLaw, false> {
  return { ...descriptor, isDiscrete: false, base: continuousBase, evaluator: ContinuousEvaluator };
}

/** A family of distributions on the whole numbers, for `classOf`, `densityOf` and their kin. */
export function defineDiscreteFamily<const P extends ParameterList, Values extends unknown[]>(
  descriptor: Descriptor<P, Values, DiscreteLaw>,
): Family<P, Values, DiscreteLaw, true> {
  return { ...descriptor, isDiscrete: true, base: () => DiscreteDistribution, evaluator: DiscreteEvaluator };
}
