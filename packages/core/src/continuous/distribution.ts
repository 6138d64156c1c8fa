import { Distribution } from "../distribution";
import type { Problem } from "../domains";
import type { ContinuousLaw } from "../law";
import { type Policy, resolvePolicy } from "../policy";
import { ContinuousEvaluator } from "./evaluator";

/** A distribution with a density. A subclass hands over its name, its parameters and their law, or what is wrong. */
export class ContinuousDistribution<Params extends object = object> extends Distribution<Params, ContinuousLaw> {
  /** @internal Other copies of the package recognise the class by this name. */
  static override get "~dist"(): string {
    return "ContinuousDistribution";
  }

  constructor(name: string, params: Params, law: ContinuousLaw | Problem, policy?: Policy) {
    super(name, params, law, resolvePolicy(name, "extend", policy), ContinuousEvaluator);
  }
}
