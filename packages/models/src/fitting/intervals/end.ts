/**
 * Finds one end of a likelihood interval. It walks away from the estimate in growing steps until the profile likelihood
 * has fallen below the cutoff, and then solves for the crossing. Each step moves a parameter and reads the quantity off,
 * so the walk stays among the values that the quantity can take, without being told what those are.
 */
import { ConvergenceError } from "@dist/core";
import { findRoot } from "@dist/special-functions/kernels";
import { isInside, moveAlong, replaced, type Vector } from "../model/axis";
import type { Candidate } from "../model/starts";
import type { Outcome } from "../search/newton";
import { LONGEST_STEP, type Quantity, type Surface } from "./quantity";

const MAX_STEPS = 200;

/** The walk has met an obstacle once its steps are this short, in standard errors. */
const SHORTEST_STEP = { impossible: 1e-11, pole: 1e-2 };

/**
 * A profile has levelled off once the walk has gone this many standard errors, its slope is fading, and the last
 * change was less than this share of its height above the cutoff. Much further out, rounding would feign a crossing.
 */
const LEVEL = { distance: 4, share: 1e-2 };

/** The most searches that may end without a peak. Each is slow, and so many mean that the profile has been lost. */
const MAX_WITHOUT_PEAK = 24;

/** A crossing is rounding noise where one ulp of a parameter spans more than this many standard errors. */
const COARSEST_RESOLUTION = 1e-6;

/** An unbounded quantity that has grown by this factor is taken to be infinite. */
const DIVERGED = 1e6;

/** How closely a crossing is placed, as a share of its bracket. */
const ROOT_TOLERANCE = 1e-12;

/** The most by which the profile may miss the cutoff at a crossing, beyond its rounding error. */
const ALLOWED_MISS = 1e-6;

/** A value of the quantity, with the best parameters and log likelihood there. */
interface Point extends Candidate {
  readonly quantity: number;
}

/** An end of an interval, and why the profile did not cross the cutoff there, if it did not. */
export interface End {
  readonly value: number;
  readonly obstacle?: "level" | "edge" | "impossible" | "pole";
}

/** The search for the end on one `side` of the estimate: 1 above it, and -1 below. */
export class EndSearch {
  /** The furthest point that is known to be in the interval. */
  private inner: Point;
  private readonly estimate: Point;
  private withoutPeak = 0;

  constructor(
    private readonly surface: Surface,
    private readonly quantity: Quantity,
    private readonly side: number,
    best: Candidate,
    private readonly fall: number,
    private readonly isPole: (outcome: Outcome) => boolean,
  ) {
    this.estimate = { ...best, quantity: quantity.at(best.values) };
    this.inner = this.estimate;
  }

  find(): End {
    const end = this.walk();
    const size = Math.abs(this.furthest(this.estimate, 1)?.quantity ?? 0) + Math.abs(this.estimate.quantity);
    // A quantity may diverge at finite parameters, as a Pareto's mean does, and then only rounding stops the walk.
    const hasDiverged = end.obstacle !== undefined && size > 0 && this.side * end.value > DIVERGED * size;
    return hasDiverged ? { ...end, value: this.side * Infinity } : end;
  }

  private walk(): End {
    const cutoff = this.estimate.value - this.fall;
    let [lastSlope, distance] = [0, 0];
    let hasMetPole = false;
    let previous = this.inner;
    for (let i = 0, multiple = 1; i < MAX_STEPS; i++) {
      const { inner } = this;
      const next = this.furthest(inner, multiple);
      if (!next) {
        multiple = this.usefulMultiple(multiple);
        if (Number.isNaN(multiple)) return { value: this.limit(1), obstacle: "edge" };
        continue;
      }
      const outcome = this.profile(next.quantity, this.startFor(next, previous));
      const obstacle = outcome.value === -Infinity ? "impossible" : this.isPole(outcome) && "pole";
      if (obstacle && multiple < SHORTEST_STEP[obstacle]) return { value: inner.quantity, obstacle };
      hasMetPole ||= obstacle === "pole";
      if (obstacle) multiple /= 4;
      else if (outcome.value < cutoff && !outcome.isPeak && multiple > 1) {
        // A long step may have left a curved ridge, which the search could not regain.
        multiple /= 4;
      } else if (outcome.value < cutoff) {
        const crossing = this.crossing({ ...outcome, quantity: next.quantity });
        if (crossing !== undefined) return { value: crossing };
        multiple /= 4;
      } else {
        [previous, this.inner] = [inner, { ...outcome, quantity: next.quantity }];
        const change = Math.abs(outcome.value - inner.value);
        distance += multiple;
        const isSettling =
          change / multiple <= lastSlope && change < LEVEL.share * Math.min(multiple, 1) * (outcome.value - cutoff);
        const isLevel = distance >= LEVEL.distance && isSettling;
        if (isLevel) return { value: this.limit(multiple), obstacle: "level" };
        [lastSlope, multiple] = [change / multiple, hasMetPole ? multiple : 2 * multiple];
      }
    }
    throw this.lost();
  }

  private lost(): Error {
    return new ConvergenceError(
      `profileInterval: the profile likelihood cannot be followed past ${this.inner.quantity}`,
    );
  }

  private profile(target: number, near: Vector): Outcome {
    const outcome = this.quantity.profile(target, this.side, near);
    if (outcome.isPeak || outcome.value === -Infinity || this.isPole(outcome)) return outcome;
    if (++this.withoutPeak > MAX_WITHOUT_PEAK) throw this.lost();
    return outcome;
  }

  /** The values of the next point, or those on the line through the last two if they are likelier, as on a narrow ridge. */
  private startFor(next: Omit<Point, "value">, previous: Point): Vector {
    const { inner } = this;
    const { likelihood, axes } = this.surface;
    const share = (next.quantity - inner.quantity) / (inner.quantity - previous.quantity);
    const onLine = inner.values.map((value, i) => value + share * (value - previous.values[i]));
    const isUsable = onLine.every((value, i) => isInside(axes[i], value));
    return isUsable && likelihood.at(onLine) > likelihood.at(next.values) ? onLine : next.values;
  }

  /** Of the moves of one parameter by a multiple of its step, that which takes the quantity furthest, if any does. */
  private furthest(from: Omit<Point, "value">, multiple: number): Omit<Point, "value"> | undefined {
    const { axes, steps } = this.surface;
    const origin = this.offTheEnds(from.values);
    const start = this.quantity.at(origin);
    let best = from;
    for (const [i, axis] of axes.entries()) {
      for (const move of [multiple, -multiple]) {
        const values = replaced(origin, i, moveAlong(axis, origin[i], move * steps[i]));
        const quantity = this.quantity.at(values);
        const isFurther = this.side * (quantity - best.quantity) > 0 && quantity !== start;
        if (Number.isFinite(quantity) && isFurther) best = { values, quantity };
      }
    }
    return best === from ? undefined : best;
  }

  /** A shorter or a longer step that takes the quantity further, where this one does not; NaN if there is none. */
  private usefulMultiple(failed: number): number {
    for (let multiple = failed / 4; multiple > SHORTEST_STEP.impossible; multiple /= 4) {
      if (this.furthest(this.inner, multiple)) return multiple;
    }
    for (let multiple = 4 * failed; multiple <= LONGEST_STEP; multiple *= 4) {
      if (this.furthest(this.inner, multiple)) return multiple;
    }
    return NaN;
  }

  /** The values, with any that is at an end of its axis moved a little way in. No step leads away from the end itself. */
  private offTheEnds(values: Vector): Vector {
    return this.surface.axes.map((axis, i) => {
      const value = values[i];
      if (isInside(axis, value)) return value;
      if (!Number.isFinite(value)) return Math.sign(value) * 1e4;
      return value + (value === axis.low ? 1e-4 : -1e-4) * Math.min(axis.unit, axis.high - axis.low);
    });
  }

  /** What the quantity tends to as the parameters go on: the end of its domain. */
  private limit(first: number): number {
    let point: Omit<Point, "value"> = this.inner;
    let isGrowing = false;
    for (let i = 0, multiple = first, lastGain = 0; i < MAX_STEPS; i++, multiple *= 2) {
      const next = this.furthest(point, multiple);
      if (!next) break;
      const gain = Math.abs(next.quantity - point.quantity);
      [point, isGrowing, lastGain] = [next, gain >= lastGain, gain];
    }
    const { quantity } = point;
    if (Math.abs(quantity) < 1e-12 * Math.abs(this.estimate.quantity)) return 0;
    return isGrowing && this.side * quantity > 2 * Math.abs(this.estimate.quantity) ? this.side * Infinity : quantity;
  }

  /**
   * Where the profile meets the cutoff, between the inner point and one below it. It gives nothing if the profile jumps
   * instead, which means that a search ended short of its maximum.
   */
  private crossing(outer: Point): number | undefined {
    const { estimate, fall, inner } = this;
    // The square root of the fall is close to linear in the quantity.
    const missOf = (value: number): number =>
      Math.min(Math.sqrt(Math.max(estimate.value - value, 0)), 1e3) - Math.sqrt(fall);
    let nearest = Infinity;
    const miss = (quantity: number): number => {
      const outcome = this.profile(quantity, this.offTheEnds(this.inner.values));
      const found = missOf(outcome.value);
      if (found <= 0) this.inner = { ...outcome, quantity };
      if (!(outcome.resolution > COARSEST_RESOLUTION)) nearest = Math.min(nearest, Math.abs(found));
      // A search that finds no peak has no more digits to give than these.
      if (!outcome.isPeak && Math.abs(found) < ALLOWED_MISS) return 0;
      return found;
    };
    // An infinite estimate, such as a df, is approached by its reciprocal.
    const map = (x: number): number => (Number.isFinite(inner.quantity) ? x : 1 / x);
    const [from, to] = [map(inner.quantity), map(outer.quantity)];
    const size = Math.min(Math.abs(to - from), Math.abs(to) || Infinity, Math.abs(from) || Infinity);
    const root = findRoot(
      (x) => miss(map(x)),
      from,
      to,
      ROOT_TOLERANCE * size,
      missOf(inner.value),
      missOf(outer.value),
    );
    // A count, such as a quantile of a Poisson, does jump, at the last whole number that is in the interval.
    if ([estimate, inner, outer].every(({ quantity }) => Number.isInteger(quantity))) return Math.round(root);
    return nearest < ALLOWED_MISS + this.surface.likelihood.noiseAt(this.inner.values) ? map(root) : undefined;
  }
}
