import { ConvergenceError } from "@dist/core";
import { PoissonRule, ScaledSum, TrapezoidSum, walkOutwards } from "@dist/special-functions/internal";
import { scaled, wide } from "@dist/special-functions/kernels";
import { expect, test } from "vitest";

function gaussianSum(step) {
  const sum = new TrapezoidSum(step);
  const addNode = (index) => sum.add(index, Math.exp(-((index * step) ** 2)));
  walkOutwards(addNode, 0, 1, 100, "a Gaussian");
  walkOutwards(addNode, -1, -1, 100, "a Gaussian");
  return sum;
}

test("the trapezoid rule integrates a Gaussian, and estimates the error of twice its step", () => {
  const sum = gaussianSum(0.5);
  expect(Math.abs(sum.integral().high / Math.sqrt(Math.PI) - 1)).toBeLessThan(2 * Number.EPSILON);
  // By Poisson's summation formula, a step of 1 errs by 2 e^(-π²).
  expect(sum.errorEstimate() / (4 * Math.exp(-(Math.PI ** 2)))).toBeCloseTo(1, 3);
});

test("a sum that never dies away is refused by name", () => {
  expect(() => gaussianSum(0.001)).toThrow(ConvergenceError);
  expect(() => gaussianSum(0.001)).toThrow("a Gaussian does not converge");
});

test.each([0, 0.3, 150, 201.5, 1e6])("the Poisson rule gives the first two moments at the mean %d", (mean) => {
  const rule = new PoissonRule(mean);
  const first = rule.meanOf(rule.counts.map(wide));
  const second = rule.meanOf(rule.counts.map((count) => wide(count).times(count)));
  expect([first.high, second.minus(first.times(first)).high]).toEqual([mean, mean]);
  expect(rule.counts.length).toBeLessThan(400);
});

test("a scaled sum adds terms that underflow, and says which are negligible", () => {
  const sum = new ScaledSum(1e-18);
  const counted = [1, 3, 1e-20].map((factor) => sum.add(scaled(factor, wide(-5000))));
  expect(counted).toEqual([true, true, false]);
  expect(sum.total(0.5)).toEqual(scaled(2, wide(-5000)));
});
