import { VonMises } from "@dist/continuous";
import { fit } from "@dist/models";
import { expect, test } from "vitest";

test("the location stops where the support would leave out an angle", () => {
  const { distribution, standardErrors } = fit(VonMises, [-3, 0.2, 0.4, 0.5, 0.6, 0.9]);
  expect(distribution.params.location).toBeCloseTo(Math.PI - 3, 14);
  expect(standardErrors.location).toBeNaN();
  expect(standardErrors.concentration).toBeGreaterThan(0);
  expect(distribution.pdf(-3)).toBeGreaterThan(0);
});

test("angles that were cut at their own mean direction are refused, with the remedy", () => {
  expect(() => fit(VonMises, [0.1, 0.2, 0.3, 6, 6.1, 6.2])).toThrow(/add or subtract 2π/);
});
