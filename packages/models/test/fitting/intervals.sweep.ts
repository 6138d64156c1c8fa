/** The likelihood intervals that take a second or so. */
import { Normal, Pareto, Weibull } from "@dist/continuous";
import { setWarningHandler } from "@dist/core";
import { fit, fitMixture, locationScale, profileInterval } from "@dist/models";
import { afterEach, beforeEach, expect, test } from "vitest";
import { expectClose } from "./close";
import { TIMBER } from "./r-data";

/** The chi-squared quantiles with one degree of freedom, at 0.95 and 0.5. */
const CHI_SQUARED = { 0.95: 3.841458820694124, 0.5: 0.454936423119573 };

let warnings = [];
beforeEach(() => {
  setWarningHandler((message) => warnings.push(message));
});
afterEach(() => expect(warnings.splice(0)).toEqual([]));

function takeWarnings() {
  const taken = warnings;
  warnings = [];
  return taken;
}

test("a mixture of far clusters has the interval of a binomial for its weight", () => {
  const ends = profileInterval(fitMixture(Normal, 2, [1, 2, 4, 1000, 1001, 1003, 1007]), "weight[0]");
  const score = (p) => 3 * Math.log(p) + 4 * Math.log1p(-p);
  for (const end of ends) expectClose(2 * (score(3 / 7) - score(end)), CHI_SQUARED[0.95], 1e-9);
});

test("a threshold whose likelihood rises to a pole reaches the least datum", () => {
  const result = fit(locationScale(Weibull), TIMBER);
  const [low, high] = profileInterval(result, "location");
  const shifted = fit(
    Weibull,
    TIMBER.map((x) => x - low),
  );
  expectClose([2 * (result.logLikelihood - shifted.logLikelihood), high], [CHI_SQUARED[0.95], 10.2], 1e-9);
  expect(profileInterval(result, "shape")[0]).toBe(0);
  expect(takeWarnings()).toEqual([expect.stringContaining("location"), expect.stringContaining("becomes infinite")]);
});

test("a mean that stops existing inside the interval is unbounded", () => {
  const result = fit(Pareto, [1, 1.2, 1.5, 3, 7]);
  expect(profileInterval(result, "shape")[0]).toBeLessThan(1);
  expect(profileInterval(result, (d) => d.mean())[1]).toBe(Infinity);
  expect(takeWarnings()).toHaveLength(1);
});
