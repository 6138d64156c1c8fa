/** The stable family's own estimator, which the walk over all families leaves out by holding alpha and beta. */
import { Stable } from "@dist/continuous";
import { createRng } from "@dist/core";
import { fit } from "@dist/models";
import { expect, test } from "vitest";

const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each([
  ["inside the domain", { alpha: 1.5, beta: 0.5 }, 4],
  ["with beta at its end", { alpha: 0.6, beta: 1 }, 3],
])("the estimates %s are a peak whose curvature the covariance gives", (_, truth, freeCount) => {
  const data = new Stable({ ...truth, location: 3, scale: 2 }).sampleMany(60, createRng(2));
  const { distribution, logLikelihood, standardErrors, covariance } = fit(Stable, data);
  const free = Object.keys(standardErrors).filter((name) => standardErrors[name] > 0);
  expect(free).toHaveLength(freeCount);
  // A step of h standard errors along a column of the covariance lowers a quadratic peak by h² / 2.
  const step = 1e-4;
  for (const name of free) {
    const [ahead, behind] = [step, -step].map((h) => {
      const params = { ...distribution.params };
      for (const other of free) params[other] += (h * covariance[name][other]) / standardErrors[name];
      return logLikelihood - sum(new Stable(params).logpdf(data));
    });
    expect(Math.abs(ahead - behind) / (2 * step)).toBeLessThan(1e-7);
    expect((ahead + behind) / (step * step)).toBeCloseTo(1, 3);
  }
});

test("data with light tails give the normal law", () => {
  const data = Array.from({ length: 21 }, (_, i) => i);
  const { distribution, standardErrors } = fit(Stable, data);
  expect(distribution.params).toMatchObject({ alpha: 2, beta: 0, location: 10 });
  expect(distribution.variance()).toBeCloseTo(440 / 12, 12);
  expect([standardErrors.alpha, standardErrors.beta]).toEqual([NaN, NaN]);
});
