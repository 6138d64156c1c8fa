import { type Axis, heldAt, isInside, replaced, type Vector } from "./axis";
import { climb, type Precision, type Summit } from "./climb";
import type { Likelihood } from "./likelihood";
import { firstAtLeast } from "./observations";
import type { Scored } from "./starts";

/** Up to this many corners are all tried. */
const FEW_CORNERS = 64;

/** Among more, each round tries this many on either side of the best so far. */
const NEIGHBOURS = 8;

/** How far to step off a corner, as shares of the room there is. */
const STEPS_OFF = [0.5, 1e-2, 1e-4, 1e-6, 1e-8];

/** A lead, for each observation, that is far more than a rough climb leaves to gain. */
const CLEAR_LEAD = 1e-3;

/**
 * The index with the highest `height`, from coarse strides to fine ones. A likelihood with a corner at each datum has
 * many small peaks close to its highest, so a round looks past the nearest neighbours.
 */
function highestIndex(length: number, start: number, height: (index: number) => number): number {
  let best = Math.min(start, length - 1);
  const reach = length <= FEW_CORNERS ? length : NEIGHBOURS;
  let stride = length <= FEW_CORNERS ? 1 : Math.ceil(Math.sqrt(length) / 2);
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

/** The stretch of an axis between the corner before `index` and the corner at it. */
function stretchBefore(axis: Axis, index: number): Axis {
  return { ...axis, low: axis.corners[index - 1] ?? axis.low, high: axis.corners[index] ?? axis.high, corners: [] };
}

/** The highest of some points that differ from a corner only by lying a little way into a stretch beside it. */
function stepOff(likelihood: Likelihood, values: Vector, index: number, stretch: Axis): Scored {
  const corner = values[index];
  const room = Math.min(stretch.high - stretch.low, stretch.unit);
  const inwards = corner === stretch.low ? 1 : -1;
  const points = STEPS_OFF.map((share) => {
    const value = Number.isFinite(corner) ? corner + inwards * share * room : -inwards / share;
    const moved = replaced(values, index, value);
    return { values: moved, value: isInside(stretch, value) ? likelihood.at(moved) : -Infinity };
  });
  return points.reduce((best, point) => (point.value > best.value ? point : best));
}

/**
 * The maximum of a likelihood that is smooth except at the corners of its axes. Each such parameter is held at its
 * best corner while the rest are fitted, and is let into a stretch between corners if the likelihood is higher there.
 */
export function maximize(likelihood: Likelihood, axes: readonly Axis[], start: Vector, precision: Precision): Summit {
  const index = axes.reduce((most, axis, i) => (axis.corners.length > axes[most].corners.length ? i : most), 0);
  const axis = axes[index];
  if (!axis?.corners.length) return climb(likelihood, axes, start, precision);
  const within = (stretch: Axis, from: Vector, how: Precision): Summit =>
    maximize(likelihood, replaced(axes, index, stretch), from, how);
  const atCorner = (i: number, from: Vector, how: Precision): Summit => {
    const corner = axis.corners[i];
    return within(heldAt(axis, corner), replaced(from, index, corner), how);
  };

  const tried = new Map<number, Summit>();
  const startIndex = firstAtLeast(axis.corners, start[index]);
  let leader: Summit | undefined;
  const chosen = highestIndex(axis.corners.length, startIndex, (i) => {
    // Among many corners, the other parameters change little from one to the next.
    const from = leader && axis.corners.length > FEW_CORNERS ? leader.values : start;
    const summit = tried.get(i) ?? atCorner(i, from, "rough");
    tried.set(i, summit);
    if (summit.isPeak && !(leader && leader.value >= summit.value)) leader = summit;
    return summit.value;
  });
  let best = tried.get(chosen) ?? atCorner(chosen, start, "rough");
  // A corner that the start clearly beats will be left, so its maximum is not worth placing exactly.
  const isBeaten = likelihood.at(start) > best.value + CLEAR_LEAD * likelihood.sizeAt(best.value);
  const isOffCorners = axis.corners[startIndex] !== start[index] && isInside(axis, start[index]);
  if (precision === "exact" && !(isBeaten && isOffCorners)) {
    best = atCorner(chosen, best.isPeak ? best.values : start, "exact");
  }

  const floor = best.value === -Infinity ? best.value : best.value + likelihood.noiseAt(best.values);
  const { values } = best;
  for (const i of new Set([startIndex, chosen, chosen + 1])) {
    const stretch = stretchBefore(axis, i);
    if (!(stretch.low < stretch.high)) continue;
    const entries: Scored[] = [];
    if (isInside(stretch, start[index])) entries.push({ values: start, value: likelihood.at(start) });
    if (i === chosen || i === chosen + 1) entries.push(stepOff(likelihood, values, index, stretch));
    const entry = entries.find(({ value }) => value > floor) ?? (best.isPeak ? undefined : entries[0]);
    if (entry === undefined) continue;
    const summit = within(stretch, entry.values, precision);
    if (summit.value > Math.max(floor, best.value)) best = summit;
  }
  return best;
}
