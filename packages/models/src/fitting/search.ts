import type { Vector } from "./axis";
import { isMovable, type Precision, type Summit } from "./climb";
import type { Solution } from "./closed-forms";
import { maximize } from "./corners";
import { Likelihood } from "./likelihood";
import type { Model, Params } from "./model";
import { KINDS, landmarksOf, type Observations, sketch } from "./observations";
import { impossibleObservation, noMaximum, pinchedPoint } from "./refusals";
import { axesFor, rolesOf } from "./roles";
import { extentOf, rankStarts } from "./starts";
import { observedLoadings, scoreLoadings, warnIfBlurred } from "./uncertainty";

/** How many quantiles stand in for the data: while starts are ranked, while several are climbed, and before the last climb. */
const SKETCH_SIZES = [8, 64, 2048];

const STARTS_CLIMBED = 3;

/** What is fitted to what. */
export interface Task {
  readonly model: Model;
  readonly isDiscrete: boolean;
  /** As the caller gave them, for messages. */
  readonly given: Observations;
  /** Tallied. */
  readonly observations: Observations;
  readonly start: Params;
}

/** The maximum-likelihood estimates, by search. All but the last few steps are taken on sketches of the data. */
export function search({ model, isDiscrete, given, observations, start }: Task): Solution {
  const length = Math.max(...KINDS.map((kind) => observations[kind].values.length));
  const full = new Likelihood(model, observations, isDiscrete);
  const [tiny, coarse, fine] = SKETCH_SIZES.map((size) =>
    length > 2 * size ? new Likelihood(model, sketch(observations, size), isDiscrete) : full,
  );
  const extent = extentOf(landmarksOf(sketch(observations, SKETCH_SIZES[1])));
  const ranked = rankStarts(model, extent, (values) => tiny.at(values), start);
  const starts = ranked.filter(({ value }) => value > -Infinity).slice(0, STARTS_CLIMBED);
  if (starts.length === 0) {
    const candidates = ranked.map(({ values }) => values);
    throw impossibleObservation(tiny, candidates, given);
  }

  const roles = isDiscrete ? [] : rolesOf(model, starts[0].values, extent.spread);
  const ascend = (likelihood: Likelihood, from: Vector, precision: Precision): Summit =>
    maximize(likelihood, axesFor(model, roles, likelihood.observations, extent.spread), from, precision);
  // A sketch may lack a maximum that the data have, so a climb that finds none is undone.
  const improve = (likelihood: Likelihood, from: Vector): Vector => {
    const summit = ascend(likelihood, from, "rough");
    return summit.isPeak ? summit.values : from;
  };
  const scouted = starts.map((origin) => {
    const values = improve(coarse, origin.values);
    return { origin, values, height: origin.isGiven ? Infinity : coarse.at(values) };
  });
  scouted.sort((a, b) => b.height - a.height || 0);

  let failure: { summit: Summit; origin: Vector } | undefined;
  let toBeat = -Infinity;
  for (const { origin, values } of scouted) {
    const summit = ascend(full, fine === full ? values : improve(fine, values), "exact");
    if (summit.isPeak && summit.value >= toBeat) {
      warnIfBlurred(summit);
      const isOnKink = roles.some((role, i) => role === "kink" && !isMovable(summit.axes[i]));
      const loadings = isOnKink ? scoreLoadings(full, summit, roles) : observedLoadings(summit);
      return { values: summit.values, loadings };
    }
    if (summit.isPeak || summit.value === -Infinity) continue;
    if (!failure || summit.value > failure.summit.value) failure = { summit, origin: origin.values };
    // Where the support moves, the likelihood may have a pole at a datum. The estimate is then the peak away from it.
    const isPole = pinchedPoint(full, origin.values, summit, extent.spread) !== undefined;
    if (!isPole) toBeat = Math.max(toBeat, summit.value - full.noiseAt(summit.value));
  }
  if (!failure)
    throw impossibleObservation(
      full,
      starts.map(({ values }) => values),
      given,
    );
  throw noMaximum(full, failure.origin, failure.summit, extent.spread);
}
