import type { AnyDistribution, ContinuousDistribution, Numbers, Policy } from "@dist/core";
import { type ClassOf, type Columns, gradientByRow } from "@dist/special-functions/internal";
import type { Gamma, GammaParams } from "../../families/gamma/index";
import { ROW_FORMULAS } from "../../families/gradients";
import { logpdfGradient } from "./gradients";
import type { AnyGamma, Gradient } from "./types";

/** The log density of each row of a gamma model, and its partials: in `rate` if that was given, and else in `scale`. */
export function logpdfGradientByRow<Given extends keyof GammaParams>(
  Family: ClassOf<AnyGamma, GammaParams>,
  x: Numbers,
  params: Columns<GammaParams> & { readonly [Name in Given]?: Numbers },
  policy?: Policy,
): Gradient<Gamma<Given>, Float64Array>;
/**
 * The log density of each row and its partial derivatives, where every row may have parameters of its own. `x` and each
 * parameter is a number, or a column with a number for each row. A bad row throws a `DomainError` that names it, unless
 * the `policy` says otherwise.
 */
export function logpdfGradientByRow<Family extends ClassOf<AnyDistribution>>(
  Family: Family,
  x: Numbers,
  params: Columns<NonNullable<ConstructorParameters<Family>[0]>>,
  policy?: Policy,
): Gradient<InstanceType<Family>, Float64Array>;
export function logpdfGradientByRow(
  Family: ClassOf<AnyDistribution>,
  x: Numbers,
  params: object,
  policy?: Policy,
): object {
  return gradientByRow(
    { owner: "logpdfGradientByRow", argument: "x", formulas: ROW_FORMULAS, gradient: logpdfGradient },
    Family as ClassOf<ContinuousDistribution>,
    x,
    params,
    policy,
  );
}
