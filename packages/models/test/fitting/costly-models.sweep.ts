/** Mixtures and intervals that take too long for every run of the tests. */
import { Exponential, Normal, Weibull } from "@dist/continuous";
import { createRng, setWarningHandler } from "@dist/core";
import { fit, fitMixture, locationScale, mixture, profileInterval } from "@dist/models";
import { expect, test } from "vitest";
import { expectClose } from "./close";

test.each([
  ["a narrow normal in a wide one", [new Normal({ sd: 0.2 }), new Normal({ sd: 3 })], 300, Infinity],
  ["censored exponentials", [new Exponential({ rate: 10 }), new Exponential()], 300, 2],
  ["Weibulls", [new Weibull({ shape: 1 }), new Weibull({ shape: 6, scale: 4 })], 100, Infinity],
  ["long data", [new Normal(), new Normal({ mean: 3, sd: 2 })], 12_000, Infinity],
])(
  "%s: the result is as likely as the truth, and its likelihood is that of its distribution",
  (_, parts, size, limit) => {
    const truth = mixture(parts, [0.4, 0.6]);
    const draws = truth.sampleMany(size, createRng(1));
    const [data, rightCensored] = [draws.filter((x) => x < limit), draws.filter((x) => x >= limit).fill(limit)];
    const scoreOf = (d) => [...d.logpdf(data), ...d.logsf(rightCensored)].reduce((sum, term) => sum + term);
    const result = fitMixture(parts[0].constructor, 2, data, { rightCensored });
    expect(result.logLikelihood).toBeGreaterThan(scoreOf(truth));
    expectClose(result.logLikelihood, scoreOf(result.distribution), 1e-12);
  },
);

test("rounding far along a level ridge is not taken for an end", () => {
  const warnings = [];
  setWarningHandler((message) => warnings.push(message));
  // As its shape grows, a shifted Weibull tends to a mirrored Gumbel, which fits these data almost as well.
  const result = fit(locationScale(Weibull), [310, 480, 590, 660, 745, 860, 930]);
  expect(profileInterval(result, "shape")).toEqual([0, Infinity]);
  expect(profileInterval(result, "location")).toEqual([-Infinity, 310]);
  expect(warnings).toHaveLength(4);
});
