/**
 * Maximum-likelihood fitting. `model/` says which parameters are free and guesses at them, `likelihood/` reads the
 * observations and scores a member against them, and `search/` finds the maximum where the family has no closed form.
 */
import { checkNames, DomainError } from "@dist/core";
import { euclideanLength } from "@dist/special-functions/internal";
import { solveInClosedForm } from "./likelihood/closed-form";
import { Likelihood } from "./likelihood/likelihood";
import { KINDS, readObservations, tally } from "./likelihood/observations";
import { dot } from "./model/axis";
import { isDiscreteClass, modelOf, readParams } from "./model/model";
import { checkCounts } from "./search/refusals";
import { search } from "./search/search";
import type { DistributionClass, FitOptions, FitResult, GivenTo, ParameterName } from "./types";

const OPTIONS = ["rightCensored", "leftCensored", "intervals", "weights", "fixed", "start"];

/**
 * The member of a family under which finite data, and any censored observations, are most likely. Every real parameter
 * that is not `fixed` is estimated. It throws a `DomainError` that says why if there is no estimate.
 */
export function fit<
  C extends DistributionClass,
  Fixed extends keyof GivenTo<C> = never,
  Started extends ParameterName<C> = never,
>(Family: C, data: ArrayLike<number>, options: FitOptions<C, Fixed, Started> = {}): FitResult<C, Fixed, Started> {
  checkNames("fit", "the options", options, OPTIONS);
  const fixed = readParams("fit", Family, "fixed", options.fixed);
  const start = readParams("fit", Family, "start", options.start);
  const model = modelOf("fit", Family, fixed, start);
  const isDiscrete = isDiscreteClass(Family);
  const given = readObservations(data, options);
  if (isDiscrete) checkCounts(given);
  const observations = tally(given);
  const likelihood = new Likelihood(model, observations, isDiscrete);
  if (likelihood.kinds.length === 0) {
    const isEmpty = KINDS.every((kind) => given[kind].values.length === 0);
    throw new DomainError(`fit: ${isEmpty ? "the data are empty" : "every weight is 0"}`);
  }

  const { values, loadings, logLikelihood } = solveInClosedForm(likelihood) ?? search(likelihood, given, start);

  const byName = <Value>(entry: (index: number) => Value) =>
    Object.fromEntries(model.axes.map(({ name }, i) => [name, entry(i)]));
  const errors = loadings.map(euclideanLength);
  return {
    distribution: model.build(values),
    logLikelihood,
    standardErrors: byName((i) => errors[i]),
    covariance: byName((i) =>
      byName((j) => (Number.isNaN(errors[i] + errors[j]) ? NaN : dot(loadings[i], loadings[j]))),
    ),
    aic: 2 * model.axes.length - 2 * logLikelihood,
  } as FitResult<C, Fixed, Started>;
}
