/** Under the null hypothesis each test of means holds its level, and each interval its coverage. */
import { Exponential, Normal } from "@dist/continuous";
import * as inference from "@dist/inference";
import { test } from "vitest";
import { expectCoverage, expectLevel } from "../support/simulation";

const { anova, correlationTest, dunnettTest, effectSizeInterval, leveneTest } = inference;
const { meanInterval, tTest, tukeyHsd, varianceTest } = inference;

const draw = (rng, n, mean = 0, sd = 1) => new Normal({ mean, sd }).sampleMany(n, rng);
const alike = (rng, sizes) => sizes.map((n) => draw(rng, n));
const unalike = (rng) => [draw(rng, 20), draw(rng, 12, 0, 3), draw(rng, 30, 0, 0.5)];
const leastPValue = ({ comparisons }) => Math.min(...comparisons.map(({ pValue }) => pValue));
const intervalsOf = ({ comparisons }) => comparisons.map(({ confidenceInterval }) => confidenceInterval);

/** Pairs of normal values with the correlation 0.6. */
function correlated(rng, n) {
  const x = draw(rng, n);
  return [x, draw(rng, n).map((noise, i) => 0.6 * x[i] + 0.8 * noise)];
}

const EXACT = { runs: 20_000 };
const APPROXIMATE = { runs: 20_000, slack: 0.1 };

test.each(["two-sided", "less", "greater"])("the tests of one and two samples, %s", (alternative) => {
  const side = { alternative };
  expectLevel((rng) => tTest(draw(rng, 4, 7), { ...side, mu: 7 }).pValue, EXACT);
  expectLevel((rng) => tTest(...alike(rng, [3, 6]), { ...side, equalVariance: true }).pValue, EXACT);
  expectLevel((rng) => tTest(...correlated(rng, 5), { ...side, paired: true }).pValue, EXACT);
  expectLevel((rng) => tTest(draw(rng, 20), draw(rng, 10, 0, 3), side).pValue, APPROXIMATE);
  expectLevel((rng) => varianceTest(...alike(rng, [4, 9]), side).pValue, EXACT);
  expectLevel((rng) => correlationTest(...alike(rng, [5, 5]), side).pValue, EXACT);
});

test.each(["two-sided", "less", "greater"])("their intervals, %s", (alternative) => {
  const side = { alternative };
  expectCoverage((rng) => meanInterval(draw(rng, 4, 7), side), 7, EXACT);
  expectCoverage((rng) => tTest(draw(rng, 20, 2), draw(rng, 10, 0, 3), side).confidenceInterval, 2, APPROXIMATE);
  expectCoverage((rng) => varianceTest(draw(rng, 4, 0, 2), draw(rng, 9), side).confidenceInterval, 4);
  expectCoverage((rng) => correlationTest(...correlated(rng, 200), side).confidenceInterval, 0.6, { slack: 0.1 });
  expectCoverage((rng) => effectSizeInterval(draw(rng, 5, 3, 2), draw(rng, 8, 0, 2), side), 1.5, { runs: 2000 });
  expectCoverage((rng) => effectSizeInterval(draw(rng, 6, -1), side), -1, { runs: 2000 });
});

test("the analyses of variance", () => {
  expectLevel((rng) => anova(alike(rng, [3, 5, 2, 8])).pValue, EXACT);
  expectLevel((rng) => anova(unalike(rng), { equalVariance: false }).pValue, APPROXIMATE);
  const skewed = new Exponential({ rate: 1 });
  expectLevel((rng) => leveneTest([60, 80, 100].map((n) => skewed.sampleMany(n, rng))).pValue, { slack: 0.1 });
});

/** One run gives both the least p-value and the intervals, and each takes milliseconds. */
function expectFamilyWise(compare, simulation) {
  const results = [];
  expectLevel((rng) => leastPValue(results[results.push(compare(rng)) - 1]), simulation);
  expectCoverage(() => intervalsOf(results.pop()), 0, simulation);
}

test("Tukey's and Games and Howell's comparisons", () => {
  expectFamilyWise((rng) => tukeyHsd(alike(rng, [5, 5, 5, 5])), { runs: 2000 });
  expectFamilyWise((rng) => tukeyHsd(alike(rng, [3, 6, 9])), { runs: 1000, isConservative: true });
  expectFamilyWise((rng) => tukeyHsd(unalike(rng), { equalVariance: false }), { runs: 600, slack: 0.1 });
});

test.each(["two-sided", "less"])("Dunnett's comparisons, %s", (alternative) => {
  const sizes = [12, 5, 9, 20];
  const compare = ([control, ...groups]) => dunnettTest(control, groups, { alternative });
  expectFamilyWise((rng) => compare(alike(rng, sizes)), { runs: 60 });

  // A call takes tens of milliseconds. The multiple of the standard error depends only on the sizes, so it is found
  // once here, and then tried on many data sets.
  const [first] = compare(sizes.map((n) => ({ n, mean: 0, sd: 1 }))).comparisons;
  const multiple = first.confidenceInterval[1] / first.standardError;
  const intervals = (rng) => {
    const summaries = alike(rng, sizes).map((group) => inference.summarize(group));
    const pooled = summaries.reduce((sum, { n, variance }) => sum + (n - 1) * variance, 0) / first.df;
    return summaries.slice(1).map(({ n, mean }) => {
      const margin = multiple * Math.sqrt(pooled / n + pooled / sizes[0]);
      const difference = mean - summaries[0].mean;
      return [alternative === "less" ? -Infinity : difference - margin, difference + margin];
    });
  };
  expectCoverage(intervals, 0, EXACT);
});
