import { expect } from "vitest";

/** Holds a number, or each one in an array or an object, to a relative tolerance. */
export function expectClose(got, want, tolerance) {
  if (typeof want === "number") {
    if (!(Math.abs(got - want) <= tolerance * Math.abs(want))) expect(got).toBe(want);
    return;
  }
  expect(Object.keys(got)).toEqual(Object.keys(want));
  for (const key in want) expectClose(got[key], want[key], tolerance);
}
