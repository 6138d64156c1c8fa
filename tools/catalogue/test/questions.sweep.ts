/** The questions of `@dist/models` on every family, against its own summaries and against symmetry. */
import { chanceGreater, expectation, expectedShortfall, highestDensityInterval } from "@dist/models";
import { describe, expect, test } from "vitest";
import { build, loadFamilies } from "../src/index";

const families = await loadFamilies(process.env.FAMILY?.split(","));
const LENIENT = { domainError: "nan", outsideSupport: "extend", discreteQuantile: "up" };
const TOLERANCE = 1e-13;

// Each density of `@dist/upsilon` is an integral, so its families take seconds. Name them in FAMILY to run them.
const subjects = families.filter(
  (family) => family.create !== "from R functions" && (process.env.FAMILY || family.package !== "upsilon"),
);

describe.each(subjects)("$name", (family) => {
  const law = build(family, family.suite.examples[0], LENIENT);
  const [mean, variance] = [law.mean(), law.variance()];
  const size = Math.abs(mean) + Math.sqrt(variance);

  test.runIf(size < Infinity)("has its mean and variance, and shortfalls that bound its quantiles", () => {
    expect(Math.abs(expectation(law, (x) => x) - mean) / size).toBeLessThan(TOLERANCE);
    expect(Math.abs(expectation(law, (x) => (x - mean) ** 2) / variance - 1)).toBeLessThan(TOLERANCE);
    const q = law.quantile(0.9);
    const byExcess = q + expectation(law, (x) => Math.max(x - q, 0)) / (1 - 0.9);
    expect(Math.abs(expectedShortfall(law, 0.9) - byExcess) / size).toBeLessThan(10 * TOLERANCE);
  });

  test("beats itself half the time, apart from ties", () => {
    const ties = family.discrete ? expectation(law, (k) => law.pdf(k)) : 0;
    expect(Math.abs(2 * chanceGreater(law, law) + ties - 1)).toBeLessThan(TOLERANCE);
  });

  test("has a shortest interval that holds the level, and beats its neighbours", () => {
    const [low, high] = highestDensityInterval(law, 0.8);
    const outside = law.cdf(low - +family.discrete) + law.sf(high);
    expect(family.discrete ? outside - 0.2 : Math.abs(outside - 0.2)).toBeLessThan(TOLERANCE);
    for (const below of [0.001, 0.03, 0.07, 0.1, 0.13, 0.17, 0.199]) {
      expect(high - low).toBeLessThanOrEqual((law.quantile(below + 0.8) - law.quantile(below)) * (1 + TOLERANCE));
    }
  });
});
