import { ConvergenceError, integrate } from "@dist/core";

/** Below e to this power, a weight that keeps falling no longer counts. */
const SPENT = -55;

/** Each panel reaches this many times as far as the last. */
const GROWTH = 3;

/** `integrate` aims at the last bit. A partial can spare this factor, which saves most of the halving. */
const SLACK = 100;

/** Points from 0 in the direction of `step`, out to where `logWeight` is negligible. It must stay so from there on. */
export function pointsOutwards(step: number, logWeight: (u: number) => number): number[] {
  const points = [0];
  for (let u = step; Number.isFinite(u) && u !== 0; u *= GROWTH) {
    points.push(u);
    if (logWeight(u) < SPENT) return step > 0 ? points : points.reverse();
  }
  throw new ConvergenceError("a tail is too long for the doubles to integrate its score");
}

/** The integral of a smooth function between rising points. */
export function integrateOver(points: readonly number[], f: (u: number) => number): number {
  let size = 0;
  for (let i = 1; i < points.length; i++) {
    size += Math.abs(f(points[i - 1] / 2 + points[i] / 2)) * (points[i] - points[i - 1]);
  }
  return integrate((u, width) => f(u) * width, points, { scale: SLACK * size, within: [-Infinity, Infinity] });
}
