/** A family's estimator serves its class, and the search serves whatever merely resembles that class. */
import * as continuous from "@dist/continuous";
import { classOf, familyOf } from "@dist/core";
import * as discrete from "@dist/discrete";
import { fit } from "@dist/models";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { expectClose } from "./close";

const { Exponential, Gamma, InverseChiSquared, InverseGamma, Laplace, LogNormal, Normal } = continuous;
const { fitGamma, fitInverseChiSquared, fitInverseGamma, fitNormal } = continuous;

const HOURS = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487, 500];

describe.each([
  ...[Normal, LogNormal, Gamma, InverseGamma, InverseChiSquared, Exponential, Laplace].map((Family) => [
    Family.name,
    Family,
    HOURS,
    {},
  ]),
  ["Gamma by its rate", Gamma, HOURS, { start: { rate: 1 } }],
  ["Poisson", discrete.Poisson, HOURS, {}],
  ["Geometric", discrete.Geometric, HOURS, {}],
  ["Binomial", discrete.Binomial, HOURS, { fixed: { trials: 600 } }],
  ["Bernoulli", discrete.Bernoulli, [0, 1, 1], {}],
])("%s", (_, Family, data, options) => {
  test("a user's family with the same law gets the same fit from the search", () => {
    const [ours, theirs] = [Family, classOf(familyOf(Family))].map((Class) => fit(Class, data, options));
    expectClose(theirs.distribution.params, ours.distribution.params, 1e-10);
    // At a kink, the search has no expected information, and takes its errors from the scores.
    if (Family === Laplace) return;
    expectClose(theirs.standardErrors, ours.standardErrors, 1e-7);
    const [first, second = first] = Object.keys(ours.standardErrors);
    const correlation = ({ covariance, standardErrors }) =>
      covariance[first][second] / standardErrors[first] / standardErrors[second];
    expect(correlation(theirs)).toBeCloseTo(correlation(ours), 6);
  });

  test("a plain subclass keeps the closed form", () => {
    class Mine extends Family {}
    const [ours, mine] = [Family, Mine].map((Class) => fit(Class, data, options));
    expect(mine.distribution).toBeInstanceOf(Mine);
    expect([mine.distribution.params, mine.covariance]).toEqual([ours.distribution.params, ours.covariance]);
  });
});

test("a subclass that changes the parameters or the density is searched", () => {
  class ByVariance extends Normal {
    constructor({ mean, sd }) {
      super({ mean, sd: Math.sqrt(sd) });
    }
  }
  // The variance of these data is 1, and its standard error is sqrt(2 / n).
  expectClose(fit(ByVariance, [-1, 1]).standardErrors.sd, 1, 1e-7);

  class Shifted extends Normal {
    logpdf(x, out) {
      return super.logpdf(typeof x === "number" ? x - 10 : x.map((value) => value - 10), out);
    }
  }
  expectClose(fit(Shifted, [1, 2, 6]).distribution.params.mean, -7, 1e-10);
});

test("a user's Laplace law has a median for its location where the likelihood is level", () => {
  const { location, scale } = fit(classOf(familyOf(Laplace)), [1, 2, 4, 9]).distribution;
  expect(location >= 2 && location <= 4).toBe(true);
  expectClose(scale, 2.5, 1e-10);
});

test.each([fitNormal, fitGamma, fitInverseGamma, fitInverseChiSquared])(
  "direct fit %# refuses options",
  (fitDirectly) => {
    expect(() => fitDirectly([1, 2, 3], { weights: [1, 1, 50] })).toThrow(/takes the data alone.*use fit\(/);
    expect([HOURS, HOURS].map(fitDirectly)[1]).toEqual(fitDirectly(HOURS));
  },
);

test("only a bundle of a class holds its estimator", () => {
  const holdsEstimator = (names, from) => {
    const stdin = { contents: `export { ${names} } from "${from}";`, resolveDir: import.meta.dirname };
    return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text.includes("closedForm");
  };
  const functionsOf = (module) => Object.keys(module).filter((name) => /^[dpqr][a-z]+$/.test(name));
  expect(holdsEstimator("Gamma", "@dist/continuous")).toBe(true);
  expect(holdsEstimator(functionsOf(continuous), "@dist/continuous")).toBe(false);
  expect(holdsEstimator(functionsOf(discrete), "@dist/discrete")).toBe(false);
});
