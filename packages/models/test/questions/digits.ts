import { expect } from "vitest";

/** Expects numbers to be within some eps of the true ones, relatively. */
export function expectDigits(got, want, eps = 16) {
  const [values, truths] = [[got].flat(), [want].flat()];
  expect(values).toHaveLength(truths.length);
  for (const [i, truth] of truths.entries()) {
    const error = values[i] === truth ? 0 : Math.abs(values[i] / truth - 1) / Number.EPSILON;
    expect(error, `${values[i]} for ${truth}`).toBeLessThanOrEqual(eps);
  }
}
