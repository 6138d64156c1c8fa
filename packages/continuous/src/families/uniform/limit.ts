import { LimitLaw } from "@dist/core";

/** An interval without length is its point, and one with an infinite end has all gone to that end. */
export function uniformLimit(min: number, max: number): LimitLaw | undefined {
  if (min === max) return new LimitLaw(min, max, min);
  return min < max && Number.isFinite(min) !== Number.isFinite(max) ? new LimitLaw(min, max, min + max) : undefined;
}
