/**
 * Maximises a likelihood that is only piecewise smooth. A parameter with breakpoints is held at each in turn while the
 * rest are fitted, and then moves into the pieces beside the best one if the likelihood is higher there.
 */
import type { Likelihood } from "../likelihood/likelihood";
import { firstAtLeast } from "../likelihood/observations";
import { type Axis, heldAt, isInside, replaced, type Vector } from "../model/axis";
import type { Candidate } from "../model/starts";
import { newtonAscent, type Outcome, type Precision } from "./newton";
import { isCaptured } from "./poles";

/** Up to this many breakpoints are all tried. */
const FEW_BREAKPOINTS = 64;

/** Among more, each round tries this many on either side of the best so far. */
const NEIGHBOURS = 8;

/** How far to step off a breakpoint, as shares of the width of the piece beside it. */
const STEPS_OFF = [0.5, 1e-2, 1e-4, 1e-6, 1e-8];

/** A difference in log likelihood, for each observation, that is far more than a rough search leaves to gain. */
const CLEAR_LEAD = 1e-3;

/** A cheaper likelihood that has nearly the same values, so long as the kink of the density stays at this point. */
export type StandIn = (kink: number) => Likelihood;

/**
 * The index with the greatest `height`, by a pattern search from coarse strides to fine ones. A likelihood with a
 * breakpoint at each datum has many small peaks close to its highest, so a round looks past the nearest neighbours.
 */
function highestIndex(length: number, start: number, height: (index: number) => number): number {
  let best = Math.min(start, length - 1);
  const reach = length <= FEW_BREAKPOINTS ? length : NEIGHBOURS;
  let stride = length <= FEW_BREAKPOINTS ? 1 : Math.ceil(Math.sqrt(length) / 2);
  for (let round = 0; round < length && stride >= 1; round++) {
    const centre = best;
    for (const side of [1, -1]) {
      for (let k = 1, i = centre + side * stride; k <= reach && i >= 0 && i < length; k++, i += side * stride) {
        if (height(best) < height(i)) best = i;
      }
    }
    if (Math.abs(best - centre) <= (stride * reach) / 2) stride = stride === 1 ? 0 : Math.ceil(stride / 4);
  }
  return best;
}

/** The piece of an axis between the breakpoint before `index` and the breakpoint at it. */
function pieceBefore(axis: Axis, index: number): Axis {
  return {
    ...axis,
    low: axis.breakpoints[index - 1] ?? axis.low,
    high: axis.breakpoints[index] ?? axis.high,
    breakpoints: [],
  };
}

/** The highest of some points that differ from a breakpoint only by lying a little way into a piece beside it. */
function stepOff(likelihood: Likelihood, values: Vector, index: number, piece: Axis): Candidate {
  const breakpoint = values[index];
  const room = Math.min(piece.high - piece.low, piece.unit);
  const inwards = breakpoint === piece.low ? 1 : -1;
  const points = STEPS_OFF.map((share) => {
    const value = Number.isFinite(breakpoint) ? breakpoint + inwards * share * room : -inwards / share;
    const moved = replaced(values, index, value);
    return { values: moved, value: isInside(piece, value) ? likelihood.at(moved) : -Infinity };
  });
  return points.reduce((best, point) => (point.value > best.value ? point : best));
}

/**
 * The maximum of a likelihood that is smooth except at the breakpoints of its axes. It takes the axis with the most
 * breakpoints, and calls itself for the rest. With a `standIn`, the breakpoints are compared on that.
 */
export function maximize(
  likelihood: Likelihood,
  axes: readonly Axis[],
  start: Vector,
  precision: Precision,
  standIn?: StandIn,
): Outcome {
  const index = axes.reduce((most, axis, i) => (axis.breakpoints.length > axes[most].breakpoints.length ? i : most), 0);
  const axis = axes[index];
  if (!axis?.breakpoints.length) return newtonAscent(likelihood, axes, start, precision);
  const within = (piece: Axis, from: Vector, how: Precision): Outcome =>
    maximize(likelihood, replaced(axes, index, piece), from, how);
  const atBreakpoint = (i: number, from: Vector, how: Precision): Outcome => {
    const breakpoint = axis.breakpoints[i];
    const searched = how === "rough" && standIn ? standIn(breakpoint) : likelihood;
    return maximize(searched, replaced(axes, index, heldAt(axis, breakpoint)), replaced(from, index, breakpoint), how);
  };

  const tried = new Map<number, Outcome>();
  const startIndex = firstAtLeast(axis.breakpoints, start[index]);
  let leader: Outcome | undefined;
  const chosen = highestIndex(axis.breakpoints.length, startIndex, (i) => {
    // Among many breakpoints, the other parameters change little from one to the next.
    const from = leader && axis.breakpoints.length > FEW_BREAKPOINTS ? leader.values : start;
    const outcome = tried.get(i) ?? atBreakpoint(i, from, "rough");
    tried.set(i, outcome);
    if (outcome.isPeak && !(leader && leader.value >= outcome.value)) leader = outcome;
    return outcome.value;
  });
  let best = tried.get(chosen) ?? atBreakpoint(chosen, start, "rough");
  // A breakpoint that the start clearly beats will be left, so its maximum is not worth placing exactly.
  const startValue = likelihood.at(start);
  const isBeaten = startValue > best.value + CLEAR_LEAD * likelihood.sizeAt(best.value);
  const isOffBreakpoints = axis.breakpoints[startIndex] !== start[index] && isInside(axis, start[index]);
  if (precision === "exact" && !(isBeaten && isOffBreakpoints)) {
    best = atBreakpoint(chosen, best.isPeak ? best.values : start, "exact");
  }

  // A pole at the breakpoint itself says nothing about the pieces beside it, where there may still be a peak.
  if (!best.isPeak && best.value > -Infinity && isCaptured(likelihood, best.values)) return best;

  const floor = best.value === -Infinity ? best.value : best.value + likelihood.noiseAt(best.values);
  const { values } = best;
  for (const i of new Set([startIndex, chosen, chosen + 1])) {
    const piece = pieceBefore(axis, i);
    if (!(piece.low < piece.high)) continue;
    const atStart = isInside(piece, start[index]) ? { values: start, value: startValue } : undefined;
    const isBeside = i === chosen || i === chosen + 1;
    const isHigher = (candidate?: Candidate): boolean => candidate !== undefined && candidate.value > floor;
    const offBreakpoint = isBeside && !isHigher(atStart) ? stepOff(likelihood, values, index, piece) : undefined;
    // An end that the caller chose may lie far out, where a short step off it shows nothing of a peak inside.
    const fallback = best.isPeak ? (axis.isRestricted ? atStart : undefined) : (atStart ?? offBreakpoint);
    const entry = [atStart, offBreakpoint].find(isHigher) ?? fallback;
    if (entry === undefined) continue;
    const outcome = within(piece, entry.values, precision);
    if (outcome.value > Math.max(floor, best.value)) best = outcome;
  }
  return best;
}
