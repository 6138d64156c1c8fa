/**
 * Looks for the highest point of a likelihood, knowing nothing of the family. It climbs from the best few guesses, and
 * then from every other maximum that the profile likelihoods show. Poles aside, the highest outcome wins, whether that
 * is a peak or a likelihood that is still rising towards an edge of the domain.
 */
import type { Likelihood } from "../likelihood/likelihood";
import { finitePointsOf, type Observations, requiredRangeOf } from "../likelihood/observations";
import { sketch } from "../likelihood/sketch";
import { isLogarithmic, type Vector } from "../model/axis";
import type { Model, Params } from "../model/model";
import { isLocation } from "../model/roles";
import { type Extent, extentOf, rankStarts, type Start } from "../model/starts";
import { Ascent, SKETCH_SIZES, sketchOf } from "./ascent";
import type { Outcome } from "./newton";
import { isPole } from "./poles";
import { type ProfileMaximum, profileMaxima } from "./profile";

/** How many of the best guesses are climbed from. */
const BEST_STARTS = 3;

/**
 * Of long data, only this many searches may end at a pole. The profiles of the sketch then say if more are worthwhile.
 */
const POLES_TRIED = 1;

/** A maximum of a profile is climbed unless it is this far below the peak, for each observation. */
const WORTH_CLIMBING = { inside: 0.05, atEdge: 0.005 };

/** The outcome of a search, with where it began. */
export interface Attempt extends Outcome {
  readonly origin: Vector;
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

/** Guesses at the estimates. */
export interface Guesses {
  /** All of them, the best first. */
  readonly ranked: readonly Start[];
  /** Those worth climbing from. There are none if every guess leaves some observation impossible. */
  readonly starts: readonly Start[];
  /** The spread of the data that suggested them. */
  readonly spread: number;
}

/** Where the observations lie. */
export function extentOfObservations(observations: Observations): Extent {
  return extentOf(finitePointsOf(sketch(observations, SKETCH_SIZES.coarse)), requiredRangeOf(observations));
}

/** Guesses from the data's quantiles, after any that the caller gave in `start`. */
export function guessesOf(full: Likelihood, start: Params): Guesses {
  const { model, observations } = full;
  const tiny = sketchOf(full, SKETCH_SIZES.tiny);
  const extent = extentOfObservations(observations);
  const ranked = rankStarts(model, extent, (values) => tiny.at(values), start);
  return { ranked, starts: chooseStarts(tiny, ranked), spread: extent.spread };
}

/** The best guess in which each shape is near its default. The best of all may owe its rank to a pole. */
function plainestGuess(model: Model, { ranked, starts }: Guesses): Vector {
  const isShape = model.axes.map((axis, i) => !isLogarithmic(axis) && !isLocation(model, i));
  const isPlain = ({ values, value }: Start): boolean =>
    value > -Infinity &&
    model.axes.every(({ usual }, i) => !isShape[i] || usual === undefined || Math.abs(values[i] - usual) < 1);
  return (ranked.find(isPlain) ?? starts[0]).values;
}

/** The searches of one likelihood so far. */
export class GlobalSearch {
  /** The highest peak. */
  peak: Attempt | undefined;
  /** The peak that the caller's own start led to. */
  givenPeak: Attempt | undefined;
  /** The highest of the searches that found no peak, though the likelihood stayed bounded. */
  edge: Attempt | undefined;
  /** The searches that headed for a pole. */
  readonly poles: Attempt[] = [];
  readonly ascent: Ascent;

  /** Climbs from the `starts`, of which there is at least one, until it has a peak that nothing has beaten. */
  constructor(
    full: Likelihood,
    private readonly guesses: Guesses,
  ) {
    const { starts, spread } = guesses;
    const ascent = new Ascent(full, spread, starts[0].values);
    const { coarse, roles } = ascent;
    this.ascent = ascent;
    // The search along a kink tries values all over the data, whatever its start.
    const screened = starts.slice(0, roles.includes("kink") ? 1 : undefined).map((origin) => {
      const values = ascent.improve(coarse, origin.values);
      return { origin, values, height: origin.isGiven ? Infinity : coarse.at(values) };
    });
    screened.sort((a, b) => b.height - a.height || 0);
    for (const { origin, values } of screened) {
      const isUnimproved = values === origin.values;
      if (coarse !== full && isUnimproved && this.poles.length >= POLES_TRIED) continue;
      this.climb(values, origin.values);
      if (origin.isGiven) this.givenPeak = this.peak;
      if (this.best()?.isPeak) break;
    }
  }

  /**
   * The highest peak, unless an edge is higher by more than rounding. Where there is neither, it is the highest pole.
   */
  best(): Attempt | undefined {
    const { peak, edge } = this;
    if (peak && edge) return edge.value - this.ascent.full.noiseAt(edge.values) > peak.value ? edge : peak;
    return peak ?? edge ?? [...this.poles].sort((a, b) => b.value - a.value)[0];
  }

  /** Climbs from each promising maximum of the profiles, except those that are `known` to lead to a limit. */
  followProfiles(isKnown: (maximum: ProfileMaximum) => boolean): void {
    const { ascent } = this;
    if (!this.peak) {
      const centre = plainestGuess(ascent.full.model, this.guesses);
      for (const { values, side } of profileMaxima(ascent, centre, "searching")) {
        if (side === 0) this.climb(values, centre);
      }
    }
    const { peak } = this;
    if (!peak) return;
    const height = ascent.coarse.at(peak.values);
    const size = ascent.coarse.sizeAt(height);
    for (const maximum of profileMaxima(ascent, peak.values, "checking")) {
      const margin = size * (maximum.side === 0 ? WORTH_CLIMBING.inside : WORTH_CLIMBING.atEdge);
      if (maximum.value > height - margin && !isKnown(maximum)) this.climb(maximum.values, peak.values);
    }
  }

  private climb(from: Vector, origin: Vector): void {
    const { full, spread } = this.ascent;
    const attempt = { ...this.ascent.finish(from), origin };
    if (attempt.value === -Infinity) return;
    if (attempt.isPeak) {
      // A peak that is found again differs only by rounding, and the first finding stands.
      if (!this.peak || attempt.value > this.peak.value + 100 * full.noiseAt(attempt.values)) this.peak = attempt;
    } else if (isPole(full, origin, attempt, spread)) this.poles.push(attempt);
    else if (!this.edge || attempt.value > this.edge.value) this.edge = attempt;
  }
}
