/**
 * The profile likelihood: the maximum over the other parameters, with one held at a value. Following it outwards from a
 * point shows what a local search cannot see, which is another peak, or a likelihood that rises again towards an edge.
 */

import { expm1 } from "@dist/special-functions/kernels";
import type { Likelihood } from "../likelihood/likelihood";
import { type Axis, heldAt, isInside, isLogarithmic, isMovable, moveAlong, replaced, type Vector } from "../model/axis";
import { ordinaryValue } from "../model/model";
import { isLocation } from "../model/roles";
import type { Candidate } from "../model/starts";
import type { Ascent } from "./ascent";
import { maximize } from "./breakpoints";
import { findStep } from "./differences";
import type { Outcome, Precision } from "./newton";

/** The distances at which a profile is visited, in a logarithmic coordinate: to check a peak, and to look for one. */
const DISTANCES = { checking: [0.7, 1.5, 3, 6, 11], searching: [0.2, 0.4, 0.6, 0.9, 1.3, 2, 3, 5] };

/**
 * A profile is given up once it has fallen by this many times the least weight, and by this much for each observation.
 */
const HOPELESS = { inAll: 10, each: 0.05 };

/** A change in the log likelihood, for each observation, that shows a parameter to have moved a fair way. */
const FELT_CHANGE = 0.05;

/** The moves of another parameter that are tried, where the support has moved off the data. */
const REPAIRS = [0.5, -0.5, 1.5, -1.5, 3, -3, 6, -6];

/**
 * A value at a distance from another. On the real line it also grows exponentially, in multiples of the axis's unit.
 */
function valueAt(axis: Axis, from: number, distance: number): number {
  if (isLogarithmic(axis)) return moveAlong(axis, from, distance);
  return from + Math.sign(distance) * axis.unit * expm1(Math.abs(distance));
}

/** The maximum of a likelihood with one parameter held at a value, searched from the other values of `near`. */
export function profileAt(
  likelihood: Likelihood,
  axes: readonly Axis[],
  index: number,
  value: number,
  near: Vector,
  precision: Precision,
): Outcome {
  const held = replaced(axes, index, heldAt(axes[index], value));
  const moved = replaced(near, index, value);
  const repairs = REPAIRS.flatMap((distance) =>
    held.flatMap((axis, i) => (isMovable(axis) ? [replaced(moved, i, valueAt(axis, moved[i], distance))] : [])),
  );
  const start = [moved, ...repairs].find((values) => likelihood.at(values) > -Infinity) ?? moved;
  return maximize(likelihood, held, start, precision);
}

/** The axes of a likelihood, on which a location's unit is the spread of the data. */
function profileAxes(ascent: Ascent, likelihood: Likelihood): Axis[] {
  const isInDataUnit = (axis: Axis, i: number): boolean => !isLogarithmic(axis) && isLocation(likelihood.model, i);
  return ascent.axesOf(likelihood).map((axis, i) => (isInDataUnit(axis, i) ? { ...axis, unit: ascent.spread } : axis));
}

/** Whether some parameter can leave a point at no cost, so that the observations do not determine it. */
export function isOnRidge(ascent: Ascent, { values, value }: Candidate): boolean {
  const { full } = ascent;
  const axes = profileAxes(ascent, full);
  const tolerance = 1e-9 * full.sizeAt(value);
  return axes.some((axis, i) =>
    [0.01, -0.01].some((distance) => {
      const beside = profileAt(full, axes, i, valueAt(axis, values[i], distance), values, "rough");
      return Math.abs(beside.value - value) < tolerance;
    }),
  );
}

/**
 * Where the profile starts for a parameter that rests on an end of its domain. On a half-line it may be in the data's
 * unit, as Rice's distance is, so the start is as far from the end as it must be for the likelihood to feel it.
 */
function originOffEnd(likelihood: Likelihood, axis: Axis, index: number, centre: Vector): number {
  const end = centre[index];
  if (!Number.isFinite(end) || axis.high - axis.low < Infinity) return ordinaryValue(axis);
  const inwards = end === axis.low ? 1 : -1;
  const height = likelihood.at(centre);
  const change = (step: number): number =>
    Math.abs(likelihood.at(replaced(centre, index, end + inwards * step)) - height);
  const line = { ...axis, low: -Infinity, high: Infinity };
  const origin = end + inwards * findStep(line, change, FELT_CHANGE * likelihood.sizeAt(height), 2);
  return isInside(axis, origin) ? origin : ordinaryValue(axis);
}

/** A local maximum among the visited points of one parameter's profile. */
export interface ProfileMaximum extends Candidate {
  readonly index: number;
  /** 1 or -1 if it is the last point on that side, so that the profile was still rising; otherwise 0. */
  readonly side: number;
}

/**
 * The local maxima of each parameter's profile on the coarse sketch. When `checking`, the centre is a peak, and is left
 * out. Parameters that mark a kink or an end have no profile here, because their breakpoints have all been tried.
 */
export function profileMaxima(ascent: Ascent, centre: Vector, purpose: keyof typeof DISTANCES): ProfileMaximum[] {
  const { full, coarse, roles } = ascent;
  const axes = profileAxes(ascent, coarse).map((axis, i) => (roles[i] === "kink" ? heldAt(axis, centre[i]) : axis));
  const height = coarse.at(centre);
  const noise = 100 * coarse.noiseAt(centre);
  const fall = Math.max(HOPELESS.inAll * full.leastWeight(), HOPELESS.each * coarse.sizeAt(height));

  return axes.flatMap((axis, index) => {
    if (roles[index]) return [];
    // From an end that the domain includes, such as a df of Infinity, no distance leads anywhere.
    const isAtEnd = !isInside(axis, centre[index]);
    const origin = isAtEnd ? originOffEnd(coarse, axis, index, centre) : centre[index];
    const isPeak = purpose === "checking" && !isAtEnd;
    const middle = isPeak ? { values: centre, value: height } : profileAt(coarse, axes, index, origin, centre, "rough");
    const [below, above] = [-1, 1].map((side) => {
      const points: Candidate[] = [];
      for (const distance of DISTANCES[purpose]) {
        const last = points[points.length - 1] ?? middle;
        const point = profileAt(coarse, axes, index, valueAt(axis, origin, side * distance), last.values, "rough");
        if (point.value > -Infinity) points.push(point);
        if (!point.isPeak || point.value < Math.min(height - fall, last.value)) break;
      }
      return points;
    });
    const profile = [...below.reverse(), middle, ...above];
    return profile.flatMap(({ values, value }, i) => {
      const neighbours = [profile[i - 1], profile[i + 1]].filter(Boolean).map((point) => point.value);
      const isMaximum =
        neighbours.every((other) => value >= other) && neighbours.some((other) => value > other + noise);
      const side = i === 0 ? -1 : i === profile.length - 1 ? 1 : 0;
      return isMaximum && values !== centre ? [{ values, value, index, side }] : [];
    });
  });
}
