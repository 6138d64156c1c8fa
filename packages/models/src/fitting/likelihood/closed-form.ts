/** Asks a family's own estimator for the estimates, so that no search is needed. */
import { familyOf, warn } from "@dist/core";
import { type Estimator, estimatorOf, type Sample, sumOf } from "@dist/special-functions/internal";
import { MIN_NORMAL } from "@dist/special-functions/kernels";
import { isReal, type Model } from "../model/model";
import { offRoundValue } from "../model/starts";
import { noEstimate } from "../search/refusals";
import type { Solution } from "../search/uncertainty";
import type { Likelihood } from "./likelihood";

/** The methods from which a likelihood is made. */
const LIKELIHOOD_METHODS = ["logpdf", "logcdf", "logsf", "probability"] as const;

/**
 * The estimator of a model's family. A subclass inherits it only if it is still that family: it must override none of
 * the likelihood's methods, and its constructor must pass the parameters on unchanged. It knows nothing of narrower
 * domains than the family's own.
 */
export function estimatorFor(model: Model): Estimator | undefined {
  const estimator = estimatorOf(model.maker);
  if (!estimator || model.axes.some((axis) => axis.isRestricted)) return undefined;
  for (let Class = model.maker; estimatorOf(Object.getPrototypeOf(Class)); Class = Object.getPrototypeOf(Class)) {
    if (LIKELIHOOD_METHODS.some((name) => Object.hasOwn(Class.prototype, name))) return undefined;
  }
  return model.keepsParams(model.axes.map(offRoundValue)) ? estimator : undefined;
}

/** The exact data as an estimator takes them. */
function sampleOf({ observations }: Likelihood): Sample {
  const { values, weights } = observations.data;
  return { values, weights, count: sumOf(weights), least: values[0], greatest: values[values.length - 1] };
}

/** Passes on what the family's estimator has to say against the exact data. */
export function warnOfData(likelihood: Likelihood): void {
  const { model, observations } = likelihood;
  if (observations.data.values.length < 2) return;
  const caution = estimatorOf(model.maker)?.caution?.(sampleOf(likelihood), model.fixed);
  if (caution) warn(`fit: ${caution}`);
}

/** The estimates in closed form, if the family has one, the data are exact and vary, and no real parameter is fixed. */
export function solveInClosedForm(likelihood: Likelihood): Solution | undefined {
  const { model, observations, kinds } = likelihood;
  const described = familyOf(model.maker)?.params ?? {};
  const isAllFree = Object.keys(model.fixed).every((name) => name in described && !isReal(described[name]));
  if (!isAllFree || observations.data.values.length < 2 || kinds.length > 1 || likelihood.isTruncated) return undefined;

  const estimates = estimatorFor(model)?.closedForm?.(sampleOf(likelihood), model.fixed as Record<string, number>);
  if (estimates === undefined) return undefined;
  if (typeof estimates === "string") throw noEstimate(model, estimates);
  const values = model.axes.map(({ name }) => estimates[name].value);
  // Estimates that have left the normal doubles go to the search, which says what is wrong.
  if (values.some((value) => value !== 0 && Math.abs(value) < MIN_NORMAL) || !model.keepsParams(values))
    return undefined;
  const logLikelihood = likelihood.at(values);
  const loadings = model.axes.map(({ name }) => estimates[name].loadings);
  return logLikelihood > -Infinity ? { values, loadings, logLikelihood } : undefined;
}
