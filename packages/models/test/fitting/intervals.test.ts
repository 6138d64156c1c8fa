import { Laplace, LogNormal, Normal, StudentT, Uniform, Weibull } from "@dist/continuous";
import { createRng, setWarningHandler } from "@dist/core";
import { Bernoulli, Poisson } from "@dist/discrete";
import { fit, profileInterval } from "@dist/models";
import { afterEach, beforeEach, expect, test } from "vitest";
import { expectClose } from "./close";
import { TIMBER } from "./r-data";

/** The chi-squared quantiles with one degree of freedom, at 0.95 and 0.5. */
const CHI_SQUARED = { 0.95: 3.841458820694124, 0.5: 0.454936423119573 };

const pumps = fit(Weibull, [310, 480, 590, 660, 745, 860, 930], { rightCensored: [1000, 1000, 1000] });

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

test("the B10 life of ten pumps has the ends that mpmath finds at 30 digits", () => {
  expectClose(
    profileInterval(pumps, (d) => d.quantile(0.1)),
    [164.6157202799029, 618.6620832974828],
    1e-10,
  );
});

test("a parameter has the ends that survreg gives with its scale held, by name or by function", () => {
  const ends = [1.3132989261, 4.960166736173];
  expectClose(profileInterval(pumps, "shape"), ends, 1e-10);
  expectClose(
    profileInterval(pumps, (d) => -1 / d.shape),
    ends.map((end) => -1 / end),
    1e-10,
  );
});

test("the interval of a probability inverts that of its quantile", () => {
  expectClose(profileInterval(pumps, (d) => d.cdf(164.6157202799029))[1], 0.1, 1e-9);
});

test.each([
  [3, 0.95, 1],
  [20, 0.5, 1e-90],
  [20_000, 0.95, 1e9],
])("a normal's mean has the ends of the formula, for %d values at level %d in unit %d", (size, level, unit) => {
  const data = new Normal({ mean: 5 * unit, sd: unit }).sampleMany(size, createRng(1));
  const result = fit(Normal, data);
  const { mean, sd } = result.params;
  const reach = sd * Math.sqrt(Math.expm1(CHI_SQUARED[level] / size));
  expectClose(profileInterval(result, "mean", { level }), [mean - reach, mean + reach], 1e-10);
});

test("a log-normal's median is the exponential of its meanlog, however wide the interval", () => {
  const reach = Math.LN10 * Math.sqrt(Math.expm1(CHI_SQUARED[0.95] / 2));
  expectClose(
    profileInterval(fit(LogNormal, [0.1, 10]), (d) => d.median()),
    [Math.exp(-reach), Math.exp(reach)],
    1e-9,
  );
});

test("a kink is no obstacle", () => {
  const distance = (centre) => TIMBER.reduce((sum, x) => sum + Math.abs(x - centre), 0);
  for (const end of profileInterval(fit(Laplace, TIMBER), "location")) {
    expectClose(2 * TIMBER.length * Math.log(distance(end) / distance(24.2)), CHI_SQUARED[0.95], 1e-9);
  }
});

test("an end of the support is bounded by the data on one side", () => {
  const result = fit(Uniform, [1, 2, 3, 5]);
  const width = 4 * Math.exp(CHI_SQUARED[0.95] / 8);
  expectClose(profileInterval(result, "max"), [5, 1 + width], 1e-10);
  expectClose(
    profileInterval(result, (d) => d.mean()),
    [5 - width / 2, 1 + width / 2],
    1e-10,
  );
});

test("a quantile of a count has whole ends", () => {
  const result = fit(Poisson, [11, 12, 13, 5]);
  const ends = profileInterval(result, "mean").map((mean) => new Poisson({ mean }).quantile(0.9));
  expect(profileInterval(result, (d) => d.quantile(0.9))).toEqual(ends);
});

test("an end that the data do not bound is the end of the domain, with a warning", () => {
  const heavy = fit(StudentT, [-3, -0.5, 0, 0.5, 1, 2]);
  const [low, high] = profileInterval(heavy, "df");
  expect(high).toBe(Infinity);
  expect(takeWarnings()).toEqual([expect.stringContaining("do not bound df from above")]);
  expectClose(
    profileInterval(heavy, (d) => Math.log(d.df)),
    [Math.log(low), Infinity],
    1e-10,
  );
  expectClose(
    profileInterval(heavy, (d) => 1 / d.df),
    [0, 1 / low],
    1e-10,
  );
  expectClose(profileInterval(heavy, (d) => d.quantile(0.975))[0], 1.959963984540054, 1e-12);
  expectClose(profileInterval(fit(Bernoulli, [0, 0, 0, 0]), "p"), [0, -Math.expm1(-CHI_SQUARED[0.95] / 8)], 1e-10);
  expect(takeWarnings()).toHaveLength(4);
});

test("an infinite estimate has a finite lower end", () => {
  const data = [-1, -0.5, 0, 0.5, 1];
  const result = fit(StudentT, data);
  const [df, high] = profileInterval(result, "df");
  const score = new StudentT({ df }).logpdf(data).reduce((sum, term) => sum + term);
  expectClose([2 * (result.logLikelihood - score), high], [CHI_SQUARED[0.95], Infinity], 1e-9);
  expect(takeWarnings()).toHaveLength(1);
});

test("a known spread far wider than the data gives a wide interval", () => {
  const result = fit(Normal, [-1, 1], { fixed: { sd: 1e12 } });
  const half = 1e12 * Math.sqrt(CHI_SQUARED[0.95] / 2);
  expectClose(
    profileInterval(result, (d) => d.mean()),
    [-half, half],
    1e-9,
  );
});

test("bad input names its cause", () => {
  expect(() => profileInterval({ ...pumps }, "shape")).toThrow("not a copy");
  expect(() => profileInterval(pumps, "rate")).toThrow("an estimated parameter (shape, scale)");
  expect(() => profileInterval(pumps, "shape", { level: 95 })).toThrow("level must be in (0, 1), but is 95");
  expect(() => profileInterval(pumps, () => NaN)).toThrow("finite for the fitted distribution");
  expect(() => profileInterval(pumps, (d) => d.quantile)).toThrow("must be a number");
});
