/** Fits several families to the same observations, and ranks them by Akaike's criterion. */
import { ConvergenceError, checkNames, DomainError, warn, wrongType } from "@dist/core";
import { fitModel } from "./fit";
import { OBSERVATION_OPTIONS, readObservations } from "./likelihood/read";
import { modelOf } from "./model/model";
import type { AnyDistributionClass, DistributionClass, FitObservations, FitResult, ModelFit } from "./types";

const OWNER = "compareFits";

/** A family with its fit, or with the error that says why it has none. */
export type ComparedFit<C extends AnyDistributionClass = DistributionClass> = C extends unknown
  ?
      | { readonly family: C; readonly fit: FitResult<C>; readonly error?: undefined }
      | { readonly family: C; readonly fit?: undefined; readonly error: Error }
  : never;

/**
 * Each family with its fit, the least AIC first, and then each that `fit` refuses, with its error. Ties and refusals
 * keep their order. Observations that no family could take, such as NaN, are an error of the whole call.
 */
export function compareFits<const Families extends readonly AnyDistributionClass[]>(
  families: Families,
  data: ArrayLike<number>,
  options: FitObservations = {},
): ComparedFit<Families[number]>[] {
  if (!Array.isArray(families)) throw wrongType(OWNER, "families", "an array of classes", families);
  checkNames(OWNER, "the options", options, OBSERVATION_OPTIONS);
  const given = readObservations(OWNER, data, options);
  const fitted: { family: AnyDistributionClass; fit: ModelFit }[] = [];
  const refused: { family: AnyDistributionClass; error: Error }[] = [];
  for (const [i, family] of families.entries()) {
    if (typeof family !== "function") throw wrongType(OWNER, `families[${i}]`, "a class, such as Weibull", family);
    try {
      fitted.push({ family, fit: fitModel(modelOf(OWNER, family, {}, {}), given, {}) });
    } catch (error) {
      if (!(error instanceof DomainError || error instanceof ConvergenceError)) throw error;
      refused.push({ family, error });
    }
  }
  const kinds = new Set(fitted.map(({ fit }) => "pmf" in fit.distribution));
  if (kinds.size > 1 && given.data.values.length > 0) {
    warn(`${OWNER}: some of these families have masses and some have densities, so their AICs are not comparable`);
  }
  return [...fitted.sort((a, b) => a.fit.aic - b.fit.aic), ...refused] as ComparedFit<Families[number]>[];
}
