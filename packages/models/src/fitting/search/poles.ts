/**
 * Tells when a search is heading for a pole: a place where the density at one datum, and so the likelihood, grows
 * without bound. That says nothing about the other data, so the estimate is the highest peak away from the poles, as
 * is usual for the generalised extreme value law (Smith, 1985). A finite limit at an edge, in contrast, does count.
 */

import type { Distribution } from "@dist/core";
import { log } from "@dist/special-functions/kernels";
import type { Likelihood } from "../likelihood/likelihood";
import { requiredRangeOf } from "../likelihood/observations";
import type { Vector } from "../model/axis";
import { isMovable } from "../model/axis";
import { offRoundValue } from "../model/starts";
import type { Outcome } from "./newton";

/** A density this many times the reciprocal of the data's spread has collapsed on a datum. */
const SPIKE = 1e4;

/** An infinite density this close to a datum, as a share of the data's range, draws every further step towards it. */
const CAPTURE_DISTANCE = 1e-4;

/** The observation on which a moving end of the support has closed in, if there is one. */
export function observationAtMovingEnd(
  likelihood: Likelihood,
  start: Vector,
  outcome: Outcome,
  spread: number,
): number | undefined {
  if (likelihood.isDiscrete) return undefined;
  const [before, after] = [start, outcome.values].map((values) => likelihood.model.member(values)?.support());
  const [least, greatest] = requiredRangeOf(likelihood.observations);
  return [least, greatest].find((x, side) => {
    if (!before || !after || before[side] === after[side]) return false;
    const isHeldThere = outcome.axes.some((axis) => !isMovable(axis) && axis.low === x);
    return (
      !isHeldThere &&
      Math.abs(after[side] - x) <
        Math.max(1e-5 * spread, isCaptured(likelihood, outcome.values) ? CAPTURE_DISTANCE * (greatest - least) : 0)
    );
  });
}

/**
 * Whether a search from `start` that found no peak was heading for a pole. Probabilities are bounded, and have none.
 */
export function isPole(likelihood: Likelihood, start: Vector, outcome: Outcome, spread: number): boolean {
  const data = likelihood.observations.data.values;
  if (outcome.isPeak || likelihood.isDiscrete || data.length === 0) return false;
  if (data.includes(observationAtMovingEnd(likelihood, start, outcome, spread) ?? NaN)) return true;
  const highest = likelihood.model.measure(outcome.values, (member) =>
    member.logpdf(data).reduce((a, b) => Math.max(a, b)),
  );
  return highest + log(spread) > log(SPIKE);
}

/**
 * Whether an end of the support at which the density is infinite has all but reached an extreme datum. Going on would
 * only creep towards it. An end that another member shares does not move, and data may well crowd against it.
 */
export function isCaptured({ model, observations, isDiscrete }: Likelihood, values: Vector): boolean {
  const data = observations.data.values;
  if (isDiscrete || data.length === 0) return false;
  const extremes = [data[0], data[data.length - 1]];
  const reach = CAPTURE_DISTANCE * (extremes[1] - extremes[0]);
  const isCapturedBy = (member: Distribution): boolean =>
    member.support().some((end, side) => {
      if (!(Math.abs(end - extremes[side]) < reach && member.logpdf(end) === Infinity)) return false;
      return model.measure(model.axes.map(offRoundValue), (other) => other.support()[side]) !== end;
    });
  return model.measure(values, (member) => +isCapturedBy(member)) === 1;
}
