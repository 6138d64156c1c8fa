/** Integrates a smooth function against a weight that decays away from 0, on panels that widen geometrically. */
import { ConvergenceError, integrate } from "@dist/core";

/** A decaying weight is negligible once its logarithm is below this. */
const LOG_NEGLIGIBLE_WEIGHT = -55;

/** Each panel reaches this many times as far as the last. */
const GROWTH = 3;

/**
 * `integrate` aims at the last bit. A partial can afford an error this many times larger, which saves most bisections.
 */
const TOLERANCE_FACTOR = 100;

/**
 * Increasing breakpoints between 0 and where the weight is negligible, on the side of `step`. The weight must stay
 * negligible from there on.
 */
export function pointsOutwards(step: number, logWeight: (u: number) => number): number[] {
  const points = [0];
  for (let u = step; Number.isFinite(u) && u !== 0; u *= GROWTH) {
    points.push(u);
    if (logWeight(u) < LOG_NEGLIGIBLE_WEIGHT) return step > 0 ? points : points.reverse();
  }
  throw new ConvergenceError("a tail is too long for the doubles to integrate its score");
}

/** The integral of a smooth function from the first of these increasing breakpoints to the last. */
export function integrateOver(points: readonly number[], f: (u: number) => number): number {
  let size = 0;
  for (let i = 1; i < points.length; i++) {
    size += Math.abs(f(points[i - 1] / 2 + points[i] / 2)) * (points[i] - points[i - 1]);
  }
  return integrate((u, width) => f(u) * width, points, {
    scale: TOLERANCE_FACTOR * size,
    within: [-Infinity, Infinity],
  });
}
