/** The standard normal law on an interval: its probability, without cancellation however far or narrow it is. */
import {
  exp,
  log,
  NORMAL_PEAK,
  normalTail,
  normalTailDivisor,
  type Scaled,
  scaled,
  type Wide,
  wide,
} from "@dist/special-functions/internal";

/** The ends of one side of a box, in standard deviations from the centre. Either may be infinite. */
export interface Interval {
  readonly low: Wide;
  readonly high: Wide;
}

/** The interval without bounds. */
export const WHOLE_LINE: Interval = { low: /* @__PURE__ */ wide(-Infinity), high: /* @__PURE__ */ wide(Infinity) };

/** Whether both ends are infinite, and in order. */
export function isWholeLine({ low, high }: Interval): boolean {
  return low.high === -Infinity && high.high === Infinity;
}

/** An end beyond this is as good as infinite under the normal, and its square would soon overflow. */
const HUGE = 1e140;

/** An end under the normal, made infinite if it is huge. */
export function infiniteIfHuge(end: Wide): Wide {
  return Math.abs(end.high) > HUGE ? wide(end.high * Infinity) : end;
}

/** Whether a < b. */
export function isBelow(a: Wide, b: Wide): boolean {
  return a.high < b.high || (a.high === b.high && a.low < b.low);
}

/** The point of an interval that is nearest to x. */
export function clamp(x: Wide, { low, high }: Interval): Wide {
  return isBelow(x, low) ? low : isBelow(high, x) ? high : x;
}

/** The interval of the variable's negative. */
export function mirrored({ low, high }: Interval): Interval {
  return { low: high.negated(), high: low.negated() };
}

/** What two intervals share. Its ends may be out of order, and then it is empty. */
export function intersection(a: Interval, b: Interval): Interval {
  return { low: isBelow(a.low, b.low) ? b.low : a.low, high: isBelow(a.high, b.high) ? a.high : b.high };
}

/** The distance from 0 to the interval. */
export function distanceTo(low: number, high: number): number {
  return Math.max(low, -high, 0);
}

/**
 * The mean of φ(middle + t) / φ(middle) over |t| < half, which is Σ He₂ₖ(middle) half²ᵏ / (2k + 1)! in Hermite's
 * polynomials. The terms follow from the recurrence of those, and fall fast for half (1 + |middle|) <= 1/2.
 */
function meanDensityRatio(middle: number, half: number): number {
  const slope = middle * half;
  const square = half * half;
  let even = 1;
  let odd = slope;
  let excess = 0;
  for (let n = 2; n <= 24 && Math.abs(even) + Math.abs(odd) > 1e-17; n += 2) {
    even = (slope * odd - square * even) * (1 / n);
    const reciprocal = 1 / (n + 1);
    odd = (slope * even - square * odd) * reciprocal;
    excess += even * reciprocal;
  }
  return 1 + excess;
}

/**
 * P[low < Z < high] times e^(d²/2), where d is the distance to the interval, so that it cannot underflow. The caller
 * gives the width, since it knows that better than the difference of the rounded ends.
 */
export function intervalFactor(low: number, high: number, width: number): number {
  const near = Math.max(low, -high);
  const far = Math.max(high, -low);
  if (far === Infinity) return near > 0 ? 1 / normalTailDivisor(near) : normalTail(near, 0);
  const half = width / 2;
  const middle = near + half;
  if (width * (1 + middle) <= 1) {
    const drop = near > 0 ? half * (near + middle) : middle * middle;
    return NORMAL_PEAK * width * exp(-0.5 * drop) * meanDensityRatio(middle, half);
  }
  if (near <= 0) return 1 - normalTail(-near, 0) - normalTail(far, 0);
  return 1 / normalTailDivisor(near) - exp(-width * middle) / normalTailDivisor(far);
}

/** log P[low < Z < high], in plain doubles. The width is as for `intervalFactor`. */
export function logIntervalProbability(low: number, high: number, width: number): number {
  const distance = distanceTo(low, high);
  return log(intervalFactor(low, high, width)) - 0.5 * distance * distance;
}

/** P[low < Z < high]. */
export function intervalProbability(interval: Interval): Scaled {
  const { low, high } = interval;
  if (!isBelow(low, high)) return scaled(0);
  const nearest = clamp(wide(0), interval);
  return scaled(intervalFactor(low.high, high.high, high.minus(low).high), nearest.times(nearest).times(-0.5));
}

/** The mean and the variance of Z, given that it is in the interval. They steer a search, and need few digits. */
export function truncatedMoments(low: number, high: number, width: number): [mean: number, variance: number] {
  const distance = distanceTo(low, high);
  if (width * (1 + distance) < 1e-3) return [low + width / 2, (width * width) / 12];
  const factor = intervalFactor(low, high, width);
  const densityAt = (end: number): number => (NORMAL_PEAK * exp(0.5 * (distance - end) * (distance + end))) / factor;
  const momentAt = (end: number): number => (Number.isFinite(end) ? end * densityAt(end) : 0);
  const mean = densityAt(low) - densityAt(high);
  return [mean, 1 + momentAt(low) - momentAt(high) - mean * mean];
}
