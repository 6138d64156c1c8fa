/**
 * Maximum likelihood by search. The highest peak is the estimate only if the likelihood rises no higher at an edge of
 * the parameters' domain. Otherwise there is none, and the error says which way the likelihood rises, and to what law.
 */
import { warn } from "@dist/core";
import type { Likelihood } from "../likelihood/likelihood";
import type { Observations } from "../likelihood/observations";
import { isMovable } from "../model/axis";
import type { Params } from "../model/model";
import { type Ascent, SKETCH_SIZES, sketchOf } from "./ascent";
import { GlobalSearch, guessesOf } from "./global";
import { highestLimit, limitingLawsOf } from "./limits";
import type { Outcome } from "./newton";
import { beatenByLimit, impossibleObservation, noMaximum, patternOf } from "./refusals";
import { observedLoadings, type Solution, scoreLoadings, warnIfInaccurate } from "./uncertainty";

function solutionAt({ full, roles }: Ascent, peak: Outcome): Solution {
  const { values, axes } = peak;
  warnIfInaccurate(full.model, peak);
  // A kink on an end of the support counts as that end, and leaves the likelihood smooth in the rest.
  const ends = full.model.build(values).support();
  const isOnKink = roles.some((role, i) => role === "kink" && !isMovable(axes[i]) && !ends.includes(values[i]));
  const loadings = isOnKink ? scoreLoadings(full, peak, roles) : observedLoadings(peak);
  return { values, loadings, logLikelihood: full.at(values) };
}

/** The maximum-likelihood estimates. `given` holds the observations in the caller's order, for messages. */
export function search(full: Likelihood, given: Observations, start: Params): Solution {
  const { model, observations } = full;
  // If the extremes alone leave no maximum, a sketch shows that at once, and throws.
  const sketched = patternOf(observations) ? sketchOf(full, SKETCH_SIZES.coarse) : full;
  if (sketched !== full) search(sketched, given, start);
  const guesses = guessesOf(full, start);
  const { ranked, starts } = guesses;
  if (starts.length === 0) throw impossibleObservation(sketchOf(full, SKETCH_SIZES.tiny), ranked, given);

  const laws = limitingLawsOf(model);
  const searches = new GlobalSearch(full, guesses);
  searches.followProfiles(({ index, side }) =>
    laws.some(({ at, family }) => family && Math.sign(at[model.axes[index].name]) === side),
  );
  const { ascent, peak, givenPeak } = searches;
  const best = searches.best();
  if (!best) throw impossibleObservation(full, starts, given);

  const limit = highestLimit(ascent, laws, best.values);
  const noise = limit ? 100 * full.noiseAt(best.values) : 0;
  let refusal: Error | undefined;
  if (limit && limit.value > best.value + (best.isPeak ? noise : -noise)) refusal = beatenByLimit(full, limit, peak);
  else if (!best.isPeak) refusal = noMaximum(ascent, best, laws, peak);

  if (!givenPeak) {
    if (refusal) throw refusal;
    return solutionAt(ascent, best);
  }
  // The caller chose this peak by the start, so it stands.
  if (refusal) warn(`${refusal.message}. The result is the local peak that start leads to`);
  else if (best !== givenPeak) {
    warn(
      `fit: start leads to a local peak, and the likelihood is higher at ${JSON.stringify(model.paramsAt(best.values))}`,
    );
  }
  return solutionAt(ascent, givenPeak);
}
