/** What the laws become at the edges of their parameters' domains, where R's functions still answer. */
import { LimitLaw } from "@dist/core";

/** For a law on the whole line: one point without a scale, and half at each infinity with an infinite one. */
export function locationScaleLimit(location: number, scale: number): LimitLaw | undefined {
  if (scale < Infinity) return new LimitLaw(-Infinity, Infinity, location);
  return Number.isFinite(location) ? new LimitLaw(-Infinity, Infinity, -Infinity, Infinity, location) : undefined;
}

/** For R's functions of a law with a location, a scale and a shape: one point, if the scale is 0 or the location infinite. */
export function vanishingScaleLimit(location: number, scale: number, shape: number): LimitLaw | undefined {
  return Number.isFinite(shape) && scale < Infinity ? new LimitLaw(-Infinity, Infinity, location) : undefined;
}

/** With an infinite shape, or a scale at either edge, the variable is its scale. R takes no shape of 0. */
export function shapeScaleLimit(shape: number, scale: number): LimitLaw | undefined {
  return shape > 0 ? positivePoint(scale) : undefined;
}

/** A law on the positive numbers that has all moved to a point. NaN stands for limits that depend on the path. */
export function positivePoint(point: number): LimitLaw | undefined {
  return Number.isNaN(point) ? undefined : new LimitLaw(0, Infinity, point);
}
