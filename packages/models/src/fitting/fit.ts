/**
 * Maximum-likelihood fitting. `model/` says which parameters are free and guesses at them, `likelihood/` reads the
 * observations and scores a member against them, and `search/` finds the maximum where the family has no closed form.
 */

import { type AnyDistribution, checkNames, familyOf } from "@dist/core";
import type { Uninferred } from "@dist/core/internal";
import { solveInClosedForm, warnOfData } from "./likelihood/closed-form";
import { Likelihood } from "./likelihood/likelihood";
import { type Observations, tally } from "./likelihood/observations";
import { checkCounts, OBSERVATION_OPTIONS, readObservations } from "./likelihood/read";
import { withDomains } from "./model/domains";
import type { Maker } from "./model/maker";
import { isDiscreteClass, type Model, modelOf, type Params, readParams } from "./model/model";
import { resultOf } from "./result";
import { search } from "./search/search";
import type {
  AnyDistributionClass,
  FitObservations,
  FitOptions,
  FitResult,
  GivenTo,
  ModelFit,
  ModelFitOptions,
  ParameterName,
} from "./types";

/** Whether the members of a model are laws of counts. A function shows that only by what it builds. */
function isDiscreteModel(model: Model, start: Params): boolean {
  const { maker, axes } = model;
  if (familyOf(maker) || maker.prototype?.logpdf) return isDiscreteClass(maker);
  return "pmf" in model.build(axes.map(({ name }) => start[name] as number));
}

/** The fit of a model to observations that have been read. */
export function fitModel(model: Model, given: Observations, start: Params): ModelFit {
  const isDiscrete = isDiscreteModel(model, start);
  if (isDiscrete) checkCounts("fit", given);
  const likelihood = new Likelihood(model, tally(given), isDiscrete);
  warnOfData(likelihood);
  return resultOf(likelihood, solveInClosedForm(likelihood) ?? search(likelihood, given, start));
}

/**
 * The parameters at which `build` gives the distribution under which the observations are most likely. `start` names
 * them. `build` may refuse values by a `DomainError`, as constructors do, but the search is surer with `domains`.
 */
export function fit<Name extends string, D extends AnyDistribution, Fixed extends object = object>(
  build: (params: Uninferred<{ readonly [Each in Name]: number } & Fixed>) => D,
  data: ArrayLike<number>,
  options: ModelFitOptions<Name, Fixed>,
): ModelFit<D, Name, Fixed>;
/**
 * The member of a family under which finite data, and any censored observations, are most likely. Every real parameter
 * that is not `fixed` is estimated. It throws a `DomainError` that says why if there is no estimate.
 */
export function fit<
  C extends AnyDistributionClass,
  Fixed extends keyof GivenTo<C> = never,
  Started extends ParameterName<C> = never,
>(Family: C, data: ArrayLike<number>, options?: FitOptions<C, Fixed, Started>): FitResult<C, Fixed, Started>;
export function fit(
  maker: Maker,
  data: ArrayLike<number>,
  options: FitObservations & { fixed?: unknown; start?: unknown; domains?: unknown } = {},
): unknown {
  checkNames("fit", "the options", options, [...OBSERVATION_OPTIONS, "fixed", "start", "domains"]);
  const fixed = readParams("fit", maker, "fixed", options.fixed);
  const start = readParams("fit", maker, "start", options.start);
  const model = withDomains(modelOf("fit", maker, fixed, start), options.domains, start);
  return fitModel(model, readObservations("fit", data, options), start);
}
