/** Finds and integrates the one peak of a positive function, whose values may lie far outside the doubles. */
import { ConvergenceError, integrate } from "@dist/core";
import { type Scaled, scaled, type Wide, wide } from "@dist/special-functions/internal";
import { clamp, type Interval } from "./interval";

/** A function that rises to one peak and then falls. */
export type Unimodal = (x: Wide) => Scaled;

/** Steps that double or halve cross all the doubles in fewer than this. */
const MAX_STEPS = 2200;

/** The function is negligible once it has fallen by e to this power. */
const DROP = 42;

/** Below minus this, the logarithm of the integral is that of the peak, to the last bit. */
const FAR = 1e18;

interface Probe {
  readonly x: Wide;
  readonly value: Scaled;
  readonly log: Wide;
}

/** The logarithm of a's value over b's. It is NaN if both are 0. */
const rise = (a: Probe, b: Probe): number => a.log.minus(b.log).high;

/** A point whose value is within a small factor of the peak, and the width of a range in which that holds. */
export interface Peak extends Probe {
  readonly width: number;
}

/** Climbs from `start` by steps that double, and then narrows the three points that bracket the peak. */
export function findPeak(f: Unimodal, range: Interval, start: Wide, firstStep: number): Peak {
  const probe = (point: Wide): Probe => {
    const x = clamp(point, range);
    const value = f(x);
    return { x, value, log: value.isZero() ? wide(-Infinity) : value.log() };
  };
  let best = probe(start);
  let left = probe(best.x.minus(firstStep));
  let right = probe(best.x.plus(firstStep));
  for (let count = 0, step = 2 * firstStep; count < MAX_STEPS; count++, step *= 2) {
    if (rise(right, best) > 0) [left, best, right] = [best, right, probe(right.x.plus(step))];
    else if (rise(left, best) > 0) [left, best, right] = [probe(left.x.minus(step)), left, best];
    else break;
  }
  for (let count = 0; count < MAX_STEPS; count++) {
    const toLeft = best.x.minus(left.x).high;
    const toRight = right.x.minus(best.x).high;
    const width = toLeft + toRight;
    const fall = Math.max(rise(best, left), rise(best, right));
    const isResolved = width <= 1e-28 * Math.abs(best.x.high) || fall < -best.log.high / FAR;
    if (!(fall > 2) || isResolved) return { ...best, width };
    const goesRight = toRight > toLeft;
    const next = probe(best.x.plus(0.4 * (goesRight ? toRight : -toLeft)));
    if (rise(next, best) > 0) [left, best, right] = goesRight ? [best, next, right] : [left, next, best];
    else if (goesRight) right = next;
    else left = next;
  }
  throw new ConvergenceError("the peak of a box's integrand was not found");
}

/** The integral of f over a range. `breaks` are points near which it may turn sharply. */
export function integratePeak(f: Unimodal, range: Interval, peak: Peak, breaks: readonly Wide[]): Scaled {
  if (peak.value.isZero()) return scaled(0);
  if (peak.log.high < -FAR) return peak.value;
  const ratioAt = (offset: number): number => {
    const value = f(peak.x.plus(offset));
    return value.isZero() ? 0 : value.over(peak.value).value();
  };
  const negligible = scaled(1, wide(-DROP)).value();
  const points = [0];
  for (const end of [range.low, range.high]) {
    const room = end.minus(peak.x).high;
    for (let count = 0, step = 1.5 * peak.width; count < MAX_STEPS && room !== 0; count++, step *= 2) {
      const offset = Math.sign(room) * Math.min(step, Math.abs(room));
      points.push(offset);
      if (offset === room || ratioAt(offset) < negligible) break;
    }
  }
  const [first, last] = [Math.min(...points), Math.max(...points)];
  points.push(...breaks.map((x) => x.minus(peak.x).high).filter((offset) => offset > first && offset < last));
  points.sort((a, b) => a - b);
  // The ends are no poles, and the scale keeps the quadrature from chasing the rounding of the integrand.
  const options = { within: [-Infinity, Infinity], scale: peak.width * (2 - peak.log.high / 1e4) } as const;
  return peak.value.times(integrate((offset, width) => ratioAt(offset) * width, points, options));
}
