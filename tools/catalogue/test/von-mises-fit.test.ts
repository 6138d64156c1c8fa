import { VonMises } from "@dist/continuous";
import { createRng, setWarningHandler } from "@dist/core";
import { fit } from "@dist/models";
import { afterEach, beforeEach, expect, test } from "vitest";

let [warnings, handler] = [[], undefined];
beforeEach(() => {
  warnings = [];
  handler = setWarningHandler((message) => warnings.push(message));
});
afterEach(() => setWarningHandler(handler));

const total = (values) => values.reduce((sum, value) => sum + value, 0);

test("the location stops where the support would leave out an angle, with a warning", () => {
  const { distribution, standardErrors } = fit(VonMises, [-3, 0.2, 0.4, 0.5, 0.6, 0.9]);
  expect(distribution.params.location).toBeCloseTo(Math.PI - 3, 14);
  expect(standardErrors.location).toBeNaN();
  expect(standardErrors.concentration).toBeGreaterThan(0);
  expect(distribution.pdf(-3)).toBeGreaterThan(0);
  expect(warnings).toEqual([expect.stringMatching(/add or subtract 2π/)]);
});

test("angles that were cut at their own mean direction are refused, with the remedy", () => {
  expect(() => fit(VonMises, [0.1, 0.2, 0.3, 6, 6.1, 6.2])).toThrow(/add or subtract 2π/);
});

test.each([{}, { concentration: 0.3 }])("the warning's remedy gives the mean direction, with %o fixed", (fixed) => {
  const angles = new VonMises({ concentration: 0.3, location: 1 }).sampleMany(200, createRng(3));
  fit(VonMises, angles);
  const direction = Number(/direction, (\S+):/.exec(warnings.pop())[1]);
  const wrapped = angles.map((x) => x - 2 * Math.PI * Math.round((x - direction) / (2 * Math.PI)));
  const { params, standardErrors } = fit(VonMises, wrapped, { fixed });
  expect(params.location).toBeCloseTo(Math.atan2(total(angles.map(Math.sin)), total(angles.map(Math.cos))), 7);
  expect(standardErrors.location).toBeGreaterThan(0.2);
  expect(warnings).toEqual([]);
});
