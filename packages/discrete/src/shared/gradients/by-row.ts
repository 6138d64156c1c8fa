import type { AnyDiscreteDistribution, DiscreteDistribution, Numbers, Policy } from "@dist/core";
import { type ClassOf, type Columns, gradientByRow } from "@dist/special-functions/internal";
import { ROW_FORMULAS } from "../../families/gradients";
import { logpmfGradient, type MassGradient } from "./gradient";

/**
 * The log mass of each row and its partial derivatives, where every row may have parameters of its own. `k` and each
 * parameter is a number, or a column with a number for each row. A bad row throws a `DomainError` that names it, unless
 * the `policy` says otherwise.
 */
export function logpmfGradientByRow<Family extends ClassOf<AnyDiscreteDistribution>>(
  Family: Family,
  k: Numbers,
  params: Columns<NonNullable<ConstructorParameters<Family>[0]>>,
  policy?: Policy,
): MassGradient<InstanceType<Family>, Float64Array> {
  return gradientByRow<DiscreteDistribution>(
    { owner: "logpmfGradientByRow", argument: "k", formulas: ROW_FORMULAS, gradient: logpmfGradient },
    Family as ClassOf<AnyDiscreteDistribution> as ClassOf<DiscreteDistribution>,
    k,
    params,
    policy,
  ) as never;
}
