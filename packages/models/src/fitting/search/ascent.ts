/**
 * Finds the local maximum that a start leads to, with as few passes over long data as possible. The search runs on a
 * sketch of the data's quantiles, or on quadrature rules that condense them, and the full data confirm or finish it.
 */
import type { Likelihood } from "../likelihood/likelihood";
import { KINDS } from "../likelihood/observations";
import { condense, condenserAround, sketch } from "../likelihood/sketch";
import { type Axis, heldAt, isLogarithmic, moveAll, replaced, type Vector } from "../model/axis";
import { axesFor, fixedBreakpointsOf, isLocation, type Role, rolesOf } from "../model/roles";
import { maximize, type StandIn } from "./breakpoints";
import type { Outcome, Precision } from "./newton";

/** How many quantiles stand in for the data: while starts are ranked, while several are climbed, and after that. */
export const SKETCH_SIZES = { tiny: 8, coarse: 64, fine: 2048 };

/** A shape of this size is clear of a stationary point at 0, such as every skew normal likelihood has. */
const PAST_ZERO = 0.1;

/** From this many distinct values on, it pays to condense them. The search along a kink takes far more passes. */
const MIN_CONDENSED = { smooth: 10000, kinked: 400 };

/**
 * For each observation, how far a condensed likelihood may stray from the full one: in all, and over one short step.
 */
const CONDENSED_ERROR = { value: 1e-9, change: 3e-13 };

function lengthOf({ observations }: Likelihood): number {
  return Math.max(...KINDS.map((kind) => observations[kind].values.length));
}

/** The likelihood of about `size` quantiles of the observations, or the full one if that would save little. */
export function sketchOf(full: Likelihood, size: number): Likelihood {
  return lengthOf(full) > 2 * size ? full.of(sketch(full.observations, size)) : full;
}

/**
 * Whether the full likelihood differs from a condensed one only by a constant around the end of a search, so that a
 * search of it would end there too.
 */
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

/** The local searches of one likelihood. All but their last few steps are taken on stand-ins for the data. */
export class Ascent {
  /** The role of each free parameter. */
  readonly roles: readonly Role[];
  /** A sketch that is short enough for many searches. Of short data, it is the full likelihood. */
  readonly coarse: Likelihood;
  private readonly fixedBreakpoints: Vector;
  private readonly standIn: StandIn | undefined;
  private readonly fine: Likelihood;
  private readonly condensed: Likelihood | undefined;

  /** `example` is any member under which the observations are possible. */
  constructor(
    readonly full: Likelihood,
    readonly spread: number,
    example: Vector,
  ) {
    const { model, observations, isDiscrete } = full;
    const roles = isDiscrete ? [] : rolesOf(model, example, spread);
    this.roles = roles;
    this.fixedBreakpoints = roles.some(Boolean) ? fixedBreakpointsOf(model, example, spread) : [];
    this.coarse = sketchOf(full, SKETCH_SIZES.coarse);
    this.fine = sketchOf(full, SKETCH_SIZES.fine);
    const isExact = !full.isTruncated && full.kinds.every((kind) => kind === "data");
    const isSmooth = !isDiscrete && roles.every((role) => role === undefined || (role !== "kink" && isExact));
    const isCondensed = isSmooth && !full.isTruncated && lengthOf(full) >= MIN_CONDENSED.smooth;
    this.condensed = isCondensed ? full.of(condense(observations)) : undefined;
    if (isExact && lengthOf(full) >= MIN_CONDENSED.kinked && roles.filter((role) => role === "kink").length === 1) {
      const around = condenserAround(observations.data);
      this.standIn = (kink) => full.of({ ...observations, data: around(kink) });
    }
  }

  /** The axes, with the breakpoints that the observations of this likelihood give them. */
  axesOf({ model, observations }: Likelihood): Axis[] {
    return axesFor(model, this.roles, observations, this.spread, this.fixedBreakpoints);
  }

  /** The cheapest likelihood that has the full one's value at this point, to within the `tolerance`. */
  closeAt(values: Vector, tolerance: number): Likelihood {
    const { full, condensed } = this;
    return condensed && Math.abs(condensed.at(values) - full.at(values)) <= tolerance ? condensed : full;
  }

  /**
   * Roughly the peak of a sketch. A sketch may lack a peak that the data have, so a search that finds none gives its
   * start back.
   */
  improve(sketched: Likelihood, from: Vector): Vector {
    const outcome = this.climb(sketched, from, "rough");
    return outcome.isPeak || (sketched === this.full && outcome.value > -Infinity) ? outcome.values : from;
  }

  /** Where the full likelihood leads from a start. */
  finish(from: Vector): Outcome {
    const { full, fine, condensed } = this;
    if (this.standIn) return this.climb(full, from, "exact");
    if (condensed === undefined) return this.climb(full, fine === full ? from : this.improve(fine, from), "exact");
    const outcome = this.climb(condensed, from, "exact");
    return confirms(full, condensed, outcome)
      ? outcome
      : this.climb(full, outcome.isPeak ? outcome.values : from, "exact");
  }

  private climb(likelihood: Likelihood, from: Vector, precision: Precision): Outcome {
    const { model } = likelihood;
    const axes = this.axesOf(likelihood);
    const outcome = maximize(likelihood, axes, from, precision, likelihood === this.full ? this.standIn : undefined);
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
