/**
 * The profile likelihood of a quantity: the maximum over all the members at which that quantity has a given value. For
 * a parameter, the others are simply refitted. For any other function of a member, one parameter is eliminated by
 * solving for it, and the rest are refitted.
 */
import type { Distribution } from "@dist/core";
import { findRoot } from "@dist/special-functions/kernels";
import type { Likelihood } from "../likelihood/likelihood";
import { type Axis, moveAlong, replaced, type Vector } from "../model/axis";
import { Model } from "../model/model";
import type { Outcome } from "../search/newton";
import { profileAt } from "../search/profile";

/** The most steps that look for a change of sign, when a parameter is solved for. */
const MAX_BRACKETING_STEPS = 40;

/** The longest step, in standard errors, over which a quantity that has not changed yet is watched for a change. */
export const LONGEST_STEP = 1e6;

/**
 * A profile may be highest in a limit, as a shifted Weibull's is where it becomes a Gumbel law. The location and the scale
 * then grow together and cancel, and a search that followed them far enough would maximise their rounding errors. So
 * the location stops at the drift `most`, where both that error and the distance from the limit are about 1e-8. Beyond
 * `usable`, the ridge is too narrow for the next search to start on.
 */
const DRIFT = { most: 1e8, usable: 1e4 };

/** Something that depends on the free parameters. */
export interface Quantity {
  /** Its value; NaN where there is none. */
  at(values: Vector): number;
  /** The maximum of the likelihood where it equals `target`, searched from `near`. `side` is 1 above the estimate. */
  profile(target: number, side: number, near: Vector): Outcome;
}

/** The likelihood, its axes, and a step of about one standard error in the coordinate of each. */
export interface Surface {
  readonly likelihood: Likelihood;
  readonly axes: readonly Axis[];
  readonly steps: Vector;
  /** How far any location is from its estimate, as a multiple of the spread of the data or of the fitted law. */
  driftOf(values: Vector): number;
}

/** One of the free parameters. */
export function parameterQuantity({ likelihood, axes }: Surface, index: number): Quantity {
  return {
    at: (values) => values[index],
    profile: (target, _, near) => profileAt(likelihood, axes, index, target, near, "exact"),
  };
}

/** A model in which one parameter follows from the others. */
class ConstrainedModel extends Model {
  constructor(
    private readonly whole: Model,
    private readonly complete: (values: Vector) => Vector,
  ) {
    super(whole.maker, whole.axes, whole.fixed);
  }

  override build(values: Vector): Distribution {
    return this.whole.build(this.complete(values));
  }

  override member(values: Vector): Distribution | undefined {
    return this.whole.member(this.complete(values));
  }
}

/** The root of `excess`, which rises in the direction of `step`, near a value on an axis; NaN if none is found. */
function rootAlong(axis: Axis, from: number, step: number, excess: (value: number) => number): number {
  let [value, atValue] = [from, excess(from)];
  let stride = (-Math.sign(atValue) * step) / 4;
  for (let i = 0; i < MAX_BRACKETING_STEPS && !Number.isNaN(atValue); i++) {
    const next = moveAlong(axis, value, stride);
    const atNext = excess(next);
    if (!Number.isFinite(atNext)) stride /= 4;
    else if (atNext > 0 !== atValue > 0) return findRoot(excess, value, next, 0, atValue, atNext);
    else [value, atValue, stride] = [next, atNext, 2 * stride];
  }
  return NaN;
}

/** A function of the member, which is given as a function of the free parameters. */
export function functionQuantity(surface: Surface, at: (values: Vector) => number): Quantity {
  const { likelihood, axes, steps, driftOf } = surface;

  /** How much the quantity changes across a step of one parameter. A count may need a long step to change at all. */
  const effectOf = (index: number, near: Vector): number => {
    for (let multiple = 1 / 4; multiple <= LONGEST_STEP; multiple *= 4) {
      const [below, above] = [-multiple, multiple].map((move) => {
        const value = at(replaced(near, index, moveAlong(axes[index], near[index], move * steps[index])));
        return Number.isNaN(value) ? at(near) : value;
      });
      if (above !== below) return (above - below) / multiple;
    }
    return 0;
  };

  /** Whether a parameter that has moved from `from` is at one of its breakpoints, or all but there. */
  const isAtBreakpoint = (index: number, value: number, from: number): boolean =>
    Array.from(axes[index].breakpoints).some((x) => !(Math.abs(value - x) > 1e-3 * Math.abs(from - x)));

  const profile = (target: number, side: number, near: Vector): Outcome => {
    const effects = axes.map((_, i) => effectOf(i, near));
    const byEffect = [...axes.keys()].filter((i) => Math.abs(effects[i]) > 0);
    byEffect.sort((i, j) => Math.abs(effects[j]) - Math.abs(effects[i]) || 0);
    let best: Outcome = { values: near, value: -Infinity, isPeak: false, axes, quadratic: [], resolution: 0 };
    // The maximum may lie at an end of the eliminated parameter, where a search finds no peak. Another then serves.
    for (const index of byEffect) {
      const complete = (values: Vector): Vector => {
        // Where the quantity is level, as a count is, the root that matters is the one nearest to the estimate.
        const excess = (value: number): number => {
          const gap = side * (at(replaced(values, index, value)) - target);
          return gap === 0 ? Number.MIN_VALUE : gap;
        };
        const step = side * Math.sign(effects[index]) * steps[index];
        const completed = replaced(values, index, rootAlong(axes[index], near[index], step, excess));
        return driftOf(completed) > DRIFT.most ? replaced(values, index, NaN) : completed;
      };
      const constrained = likelihood.under(new ConstrainedModel(likelihood.model, complete));
      const outcome = profileAt(constrained, axes, index, near[index], near, "exact");
      if (outcome.value > best.value) best = { ...outcome, values: complete(outcome.values), axes };
      if (outcome.isPeak) return outcome.value < best.value ? best : { ...best, isPeak: true };
      if (outcome.value > -Infinity && !isAtBreakpoint(index, best.values[index], near[index])) break;
    }
    return driftOf(best.values) > DRIFT.usable ? { ...best, values: near } : best;
  };
  return { at, profile };
}
