import { type ContinuousLaw, ConvergenceError } from "@dist/core";
import { findRoot, normalTail } from "@dist/special-functions/kernels";

/** The slope is sampled at this many quantiles on each side of the median, a quarter of a normal deviate apart. */
const LANDMARKS = 16;

/**
 * The highest peak of a density, as a root of `slopeAt`, which has the sign of its slope. A root can be found to more
 * digits than a maximum. Terms with df below 1 are not log-concave, so a single peak is not assumed.
 */
export function modeFromSlope(law: ContinuousLaw, slopeAt: (x: number) => number): number {
  const xs = Array.from({ length: 2 * LANDMARKS + 1 }, (_, i) =>
    law.inverse(normalTail(Math.abs(i - LANDMARKS) / 4, 0), i > LANDMARKS),
  );
  const slopes = xs.map(slopeAt);
  const peaks: number[] = [];
  for (let i = 1; i < xs.length; i++) {
    if (slopes[i - 1] > 0 && slopes[i] <= 0) peaks.push(findRoot(slopeAt, xs[i - 1], xs[i], 1e-17));
  }
  if (peaks.length === 0) throw new ConvergenceError("the density has no peak within four deviations of its median");
  return peaks.reduce((best, x) => (law.pdf(x) > law.pdf(best) ? x : best));
}
