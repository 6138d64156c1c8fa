import { Likelihood } from "../likelihood/likelihood";
import { finitePointsOf, KINDS, type Observations } from "../likelihood/observations";
import { condense, sketch } from "../likelihood/sketch";
import { heldAt, isLogarithmic, moveAll, replaced, type Vector } from "../model/axis";
import type { Params } from "../model/model";
import { axesFor, isLocation, type Role, rolesOf } from "../model/roles";
import { extentOf, rankStarts, type Start } from "../model/starts";
import { maximize } from "./breakpoints";
import { isMovable, type Outcome, type Precision } from "./newton";
import { impossibleObservation, noMaximum, observationAtMovingEnd, patternOf } from "./refusals";
import { observedLoadings, type Solution, scoreLoadings, warnIfInaccurate } from "./uncertainty";

/** How many quantiles stand in for the data: while starts are ranked, while several are climbed, and after that. */
const SKETCH_SIZES = { tiny: 8, coarse: 64, fine: 2048 };

const BEST_STARTS = 3;

/** A shape of this size is clear of a level point at 0. */
const PAST_ZERO = 0.1;

/** From this many distinct values on, it pays to condense them. */
const MIN_CONDENSED = 10000;

/** For each observation, how far a condensed likelihood may stray from the full one: in all, and over one short step. */
const CONDENSED_ERROR = { value: 1e-9, change: 3e-13 };

function lengthOf({ observations }: Likelihood): number {
  return Math.max(...KINDS.map((kind) => observations[kind].values.length));
}

function sketchOf(full: Likelihood, size: number): Likelihood {
  return lengthOf(full) > 2 * size
    ? new Likelihood(full.model, sketch(full.observations, size), full.isDiscrete)
    : full;
}

/**
 * The best few starts. A shape that may have either sign also gets a fair start with each, since a search cannot
 * always cross 0: a skew normal's likelihood is level there, whatever the data.
 */
function chooseStarts(likelihood: Likelihood, ranked: readonly Start[]): Start[] {
  const possible = ranked.filter(({ value }) => value > -Infinity);
  const chosen = possible.slice(0, BEST_STARTS);
  const best = Math.max(...chosen.map(({ value }) => value));
  const fair = possible.filter(({ value }) => value > best - likelihood.sizeAt(best) / 2);
  for (const [i, axis] of likelihood.model.axes.entries()) {
    if (isLogarithmic(axis)) continue;
    for (const side of [1, -1]) {
      const start = fair.find(({ values }) => side * values[i] >= 0.5);
      if (start && !chosen.includes(start)) chosen.push(start);
    }
  }
  return chosen;
}

/** Whether the full likelihood runs parallel to a condensed one around the end of a search, and so would end there too. */
function confirms(
  full: Likelihood,
  condensed: Likelihood,
  { axes, values, value, isPeak, quadratic }: Outcome,
): boolean {
  const size = full.sizeAt(value);
  const gap = full.at(values) - value;
  if (!(Math.abs(gap) <= CONDENSED_ERROR.value * size)) return false;
  const around = isPeak
    ? quadratic.flatMap(({ direction }) => [1, -1].map((side) => moveAll(axes, values, direction, side)))
    : [];
  return around.every((point) => Math.abs(full.at(point) - condensed.at(point) - gap) <= CONDENSED_ERROR.change * size);
}

/** Climbs one likelihood from many starts. All but the last few steps are taken on stand-ins for the data. */
class Ascent {
  private readonly fine: Likelihood;
  private readonly condensed: Likelihood | undefined;

  constructor(
    private readonly full: Likelihood,
    private readonly roles: readonly Role[],
    private readonly spread: number,
  ) {
    this.fine = sketchOf(full, SKETCH_SIZES.fine);
    const isExact = full.kinds.every((kind) => kind === "data");
    const isSmooth = !full.isDiscrete && roles.every((role) => role === undefined || (role !== "kink" && isExact));
    const isCondensed = isSmooth && lengthOf(full) >= MIN_CONDENSED;
    this.condensed = isCondensed ? new Likelihood(full.model, condense(full.observations), false) : undefined;
  }

  /** Roughly the peak of a sketch. That may lack one which the data have, so a climb that finds none is undone. */
  improve(sketched: Likelihood, from: Vector): Vector {
    const outcome = this.climb(sketched, from, "rough");
    return outcome.isPeak || (sketched === this.full && outcome.value > -Infinity) ? outcome.values : from;
  }

  /** Where the full likelihood leads from a start. */
  finish(from: Vector): Outcome {
    const { full, fine, condensed } = this;
    if (condensed === undefined) return this.climb(full, fine === full ? from : this.improve(fine, from), "exact");
    const outcome = this.climb(condensed, from, "exact");
    return confirms(full, condensed, outcome)
      ? outcome
      : this.climb(full, outcome.isPeak ? outcome.values : from, "exact");
  }

  private climb(likelihood: Likelihood, from: Vector, precision: Precision): Outcome {
    const { model, observations } = likelihood;
    const axes = axesFor(model, this.roles, observations, this.spread);
    const outcome = maximize(likelihood, axes, from, precision);
    if (outcome.isPeak) return outcome;
    // A shape that stalls at 0 may have met a point of inflection. The climb goes on from the ridge on the far side.
    const index = axes.findIndex(
      (axis, i) => !isLogarithmic(axis) && Math.abs(outcome.values[i]) < PAST_ZERO && !isLocation(model, i),
    );
    if (index < 0) return outcome;
    const beyond = outcome.values[index] > 0 ? -PAST_ZERO : PAST_ZERO;
    const held = replaced(axes, index, heldAt(axes[index], beyond));
    const ridge = maximize(likelihood, held, replaced(outcome.values, index, beyond), "rough");
    const second = maximize(likelihood, axes, ridge.values, precision);
    return second.value > outcome.value ? second : outcome;
  }
}

/** The maximum-likelihood estimates, by search. `given` holds the observations in the caller's order, for messages. */
export function search(full: Likelihood, given: Observations, start: Params): Solution {
  const { model, observations } = full;
  const [tiny, coarse] = [sketchOf(full, SKETCH_SIZES.tiny), sketchOf(full, SKETCH_SIZES.coarse)];
  // If the extremes alone leave no maximum, a sketch shows that at once, and throws.
  if (coarse !== full && patternOf(observations)) search(coarse, given, start);
  const extent = extentOf(finitePointsOf(sketch(observations, SKETCH_SIZES.coarse)));
  const ranked = rankStarts(model, extent, (values) => tiny.at(values), start);
  const starts = chooseStarts(tiny, ranked);
  if (starts.length === 0) throw impossibleObservation(tiny, ranked, given);

  const roles = full.isDiscrete ? [] : rolesOf(model, starts[0].values, extent.spread);
  const ascent = new Ascent(full, roles, extent.spread);
  // The search along a kink tries values all over the data, whatever its start.
  const screened = starts.slice(0, roles.includes("kink") ? 1 : undefined).map((origin) => {
    const values = ascent.improve(coarse, origin.values);
    return { origin: origin.values, values, height: origin.isGiven ? Infinity : coarse.at(values) };
  });
  screened.sort((a, b) => b.height - a.height || 0);

  let failure: { outcome: Outcome; origin: Vector } | undefined;
  let toBeat = -Infinity;
  for (const { origin, values } of screened) {
    const outcome = ascent.finish(values);
    if (outcome.isPeak && outcome.value >= toBeat) {
      warnIfInaccurate(model, outcome);
      // A kink on an end of the support counts as that end, and leaves the likelihood smooth in the rest.
      const ends = model.build(outcome.values).support();
      const isOnKink = roles.some(
        (role, i) => role === "kink" && !isMovable(outcome.axes[i]) && !ends.includes(outcome.values[i]),
      );
      const loadings = isOnKink ? scoreLoadings(full, outcome, roles) : observedLoadings(outcome);
      return { values: outcome.values, loadings, logLikelihood: full.at(outcome.values) };
    }
    if (outcome.isPeak || outcome.value === -Infinity) continue;
    if (!failure || outcome.value > failure.outcome.value) failure = { outcome, origin };
    // Where the support moves, the likelihood may have a pole at a datum. The estimate is then the peak away from it.
    const isPole = observationAtMovingEnd(full, origin, outcome, extent.spread) !== undefined;
    if (!isPole) toBeat = Math.max(toBeat, outcome.value - full.noiseAt(outcome.values));
  }
  if (!failure) throw impossibleObservation(full, starts, given);
  throw noMaximum(full, failure.origin, failure.outcome, extent.spread);
}
