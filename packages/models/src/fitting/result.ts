/** The record that a fit gives, and its hidden link to the likelihood, which `profileInterval` follows. */
import { euclideanLength } from "@dist/special-functions/internal";
import { log } from "@dist/special-functions/kernels";
import type { Likelihood } from "./likelihood/likelihood";
import { dot } from "./model/axis";
import type { Solution } from "./search/uncertainty";
import type { ModelFit } from "./types";

/** What a result was made from. */
export interface Source {
  readonly likelihood: Likelihood;
  readonly solution: Solution;
}

/** Both builds of the package share this key. It is not enumerable, so the data show in no copy or printout. */
const SOURCE = /* @__PURE__ */ Symbol.for("@dist/models source of a fit");

/** The result for the solution of a likelihood. */
export function resultOf(likelihood: Likelihood, solution: Solution): ModelFit {
  const { model, count } = likelihood;
  const { values, loadings, logLikelihood } = solution;
  const byName = <Value>(entry: (index: number) => Value) =>
    Object.fromEntries(model.axes.map(({ name }, i) => [name, entry(i)]));
  const errors = loadings.map(euclideanLength);
  const result = {
    distribution: model.build(values),
    params: model.paramsAt(values) as Record<string, number>,
    logLikelihood,
    standardErrors: byName((i) => errors[i]),
    covariance: byName((i) =>
      byName((j) => (Number.isNaN(errors[i] + errors[j]) ? NaN : dot(loadings[i], loadings[j]))),
    ),
    aic: 2 * model.axes.length - 2 * logLikelihood,
    bic: log(count) * model.axes.length - 2 * logLikelihood,
  };
  return Object.defineProperty(result, SOURCE, { value: { likelihood, solution } satisfies Source });
}

/** What a result was made from; nothing if it is a copy, or no result at all. */
export function sourceOf(result: unknown): Source | undefined {
  return (result as { [SOURCE]?: Source } | undefined)?.[SOURCE];
}
