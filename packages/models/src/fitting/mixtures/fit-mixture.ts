/**
 * Fits a finite mixture. Its likelihood has many peaks, and is infinite wherever a continuous component collapses on a
 * datum, so the estimate is the highest peak at which none is degenerate. EM finds starts on a sketch of the data, and
 * the Newton search of `fit` climbs from the best of them, which gives its digits and its standard errors.
 */
import type { AnyDiscreteDistribution, ContinuousDistribution, DiscreteDistribution } from "@dist/core";
import { checkNames, DomainError, mustBe, readNumber } from "@dist/core";
import type { MixtureParams } from "../../combining/mixture/mixture";
import { Likelihood } from "../likelihood/likelihood";
import { type Observations, tally } from "../likelihood/observations";
import { checkCounts, readObservations } from "../likelihood/read";
import type { Vector } from "../model/axis";
import { isDiscreteClass, modelOf, readParams } from "../model/model";
import { rolesOf } from "../model/roles";
import { resultOf } from "../result";
import { Ascent, SKETCH_SIZES, sketchOf } from "../search/ascent";
import { guessesOf } from "../search/global";
import type { Outcome } from "../search/newton";
import { impossibleObservation } from "../search/refusals";
import { observedLoadings, warnIfInaccurate } from "../search/uncertainty";
import type { AnyDistributionClass, ByParameter, FitObservations, GivenTo, ModelFit } from "../types";
import { isDegenerate, type Trial, trialOf, trialsBySize } from "./em";
import { MixtureLikelihood, mixtureModel, partsOf, valuesOf } from "./likelihood";

const OWNER = "fitMixture";

/** A step of the search costs the square of the number of parameters, so more components would take many minutes. */
const MAX_COMPONENTS = 10;

/** How many quantiles stand in for long data while starts are compared. */
const SKETCH_SIZE = 256;

/** This many of EM's best results are climbed from, and more only until one leads to a peak, up to the second number. */
const CLIMBS = { least: 3, most: 8 };

/** The options of `fitMixture`. */
export interface MixtureFitOptions<C extends AnyDistributionClass, Fixed extends keyof GivenTo<C> = never>
  extends Omit<FitObservations, "leftTruncated"> {
  /** The parameters that are not estimated. They are the same in every component. */
  readonly fixed?: { readonly [Name in Fixed]: GivenTo<C>[Name] };
}

/** A fitted mixture. Its parameters have names such as `mean[0]` and `weight[0]`; the last weight is what is left. */
export interface MixtureFit<C extends AnyDistributionClass, Fixed = never>
  extends ModelFit<
    InstanceType<C> extends AnyDiscreteDistribution
      ? DiscreteDistribution<MixtureParams>
      : ContinuousDistribution<MixtureParams>,
    `${(keyof ByParameter<C, Fixed, never, number> & string) | "weight"}[${number}]`
  > {
  /** The components, in the order of their medians. */
  readonly components: readonly InstanceType<C>[];
  /** Their weights, which add up to 1. */
  readonly weights: readonly number[];
}

/** The spread of the data. It throws if the family cannot produce them, or if its mixtures' likelihood is not smooth. */
function checkFamily(single: Likelihood, given: Observations): number {
  const { model, isDiscrete } = single;
  const { ranked, starts, spread } = guessesOf(single, {});
  if (starts.length === 0) throw impossibleObservation(sketchOf(single, SKETCH_SIZES.tiny), ranked, given);
  const index = isDiscrete ? -1 : rolesOf(model, starts[0].values, spread).findIndex(Boolean);
  if (index < 0) return spread;
  const cause = "marks a kink of the density or an end of the support, so it must be given in fixed";
  throw new DomainError(`${OWNER}: the ${model.axes[index].name} of ${model.name} ${cause}`);
}

/** The same mixture, with its components in the order of their medians, and of their quartiles where those tie. */
function inOrder({ component }: MixtureLikelihood, values: Vector): Vector {
  const keyed = partsOf(values, component.axes.length).map((part) => {
    const member = component.build(part.values);
    return { part, median: member.median(), quartile: member.quantile(0.75) };
  });
  return valuesOf(keyed.sort((a, b) => a.median - b.median || a.quartile - b.quartile).map(({ part }) => part));
}

/** The highest proper peak that the trials lead to. They were made on the likelihood `sketched`. */
function highestPeak(full: MixtureLikelihood, sketched: Likelihood, trials: readonly Trial[], spread: number) {
  if (trials.length === 0) return undefined;
  const ascent = new Ascent(full, spread, valuesOf(trials[0].parts));
  const isProper = ({ isPeak, values }: Outcome): boolean => {
    const trial = isPeak && trialOf(full, partsOf(values, full.component.axes.length));
    return !!trial && !isDegenerate(full, trial);
  };
  let best: Outcome | undefined;
  const climbed: number[] = [];
  for (const [i, { parts }] of trials.slice(0, CLIMBS.most).entries()) {
    if (best && i >= CLIMBS.least) break;
    const start = inOrder(full, ascent.improve(sketched, valuesOf(parts)));
    // Most starts lead to the same peak of the sketch, and the full data need to be searched from there only once.
    const height = sketched.at(start);
    if (climbed.some((other) => Math.abs(other - height) < 1e-7 * sketched.count)) continue;
    climbed.push(height);
    const outcome = ascent.finish(start);
    if (outcome.value > (best?.value ?? -Infinity) && isProper(outcome)) best = outcome;
  }
  if (!best) return undefined;
  const ordered = inOrder(full, best.values);
  const peak = ordered.every((value, i) => value === best.values[i]) ? best : ascent.finish(ordered);
  return peak.isPeak ? peak : undefined;
}

/**
 * The most likely mixture of `count` members of a family, from 1 to 10, in which no component has collapsed on a datum.
 * It needs no start and uses no random numbers. It throws a `DomainError` if it finds no such mixture.
 */
export function fitMixture<C extends AnyDistributionClass, Fixed extends keyof GivenTo<C> = never>(
  Family: C,
  count: number,
  data: ArrayLike<number>,
  options: MixtureFitOptions<C, Fixed> = {},
): MixtureFit<C, Fixed> {
  checkNames(OWNER, "the options", options, ["rightCensored", "leftCensored", "intervals", "weights", "fixed"]);
  const component = modelOf(OWNER, Family, readParams(OWNER, Family, "fixed", options.fixed), {});
  if (!(Number.isInteger(readNumber(OWNER, "count", count)) && count >= 1 && count <= MAX_COMPONENTS)) {
    throw new DomainError(`${OWNER}: ${mustBe("count", `a whole number from 1 to ${MAX_COMPONENTS}`, count)}`);
  }
  const isDiscrete = isDiscreteClass(Family);
  const given = readObservations(OWNER, data, options);
  if (isDiscrete) checkCounts(OWNER, given);
  const observations = tally(given);
  const spread = checkFamily(new Likelihood(component, observations, isDiscrete), given);

  const full = new MixtureLikelihood(component, mixtureModel(component, count), observations, isDiscrete);
  const sketched = sketchOf(full, SKETCH_SIZE) as MixtureLikelihood;
  const peak = highestPeak(full, sketched, trialsBySize(sketched, count)[count - 1], spread);
  if (!peak) {
    const cause =
      "in each search a component collapsed on a few data, vanished, merged with another or had no estimate";
    throw new DomainError(`${OWNER}: no mixture of ${count} members of ${component.name} fits these data: ${cause}`);
  }
  warnIfInaccurate(full.model, peak);
  const { values } = peak;
  const result = resultOf(full, { values, loadings: observedLoadings(peak), logLikelihood: full.at(values) });
  const { components, weights } = result.distribution.params as MixtureParams;
  return Object.assign(result, { components, weights }) as unknown as MixtureFit<C, Fixed>;
}
