import { setWarningHandler } from "@dist/core";
import { expect } from "vitest";

/** Expects a number, or each of an array, within a relative tolerance. */
export function expectClose(got, wanted, tolerance) {
  const [values, targets] = [got, wanted].map((x) => (typeof x === "number" ? [x] : Array.from(x)));
  expect(values).toHaveLength(targets.length);
  for (const [i, target] of targets.entries()) {
    expect(Math.abs(values[i] - target), `${values[i]} for ${target}`).toBeLessThanOrEqual(
      tolerance * Math.abs(target),
    );
  }
}

/** The warnings that `run` gives. */
export function warningsOf(run) {
  const warnings = [];
  const previous = setWarningHandler((message) => warnings.push(message));
  try {
    run();
  } finally {
    setWarningHandler(previous);
  }
  return warnings;
}
