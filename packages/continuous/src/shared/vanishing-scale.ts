import { LimitLaw } from "@dist/core";

/** For R's functions of a law with a location, a scale and a shape: one point, if the scale is 0 or the location infinite. */
export function vanishingScaleLimit(location: number, scale: number, shape: number): LimitLaw | undefined {
  return Number.isFinite(shape) && scale < Infinity ? new LimitLaw(-Infinity, Infinity, location) : undefined;
}
