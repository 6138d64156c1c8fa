/** Tests of means and correlation. Each contestant gets the data in the form that suits it best. */
import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import { anova, correlationTest, dunnettTest, leveneTest, tTest, tukeyHsd, varianceTest } from "@dist/inference";
import type { InferenceRow } from "../race";

/** Two independent normal samples of this length. */
const samplesOf = (length: number) => (): Record<string, Float64Array> => {
  const rng = createRng(1);
  const normal = new Normal({ mean: 10 });
  return { x: normal.sampleMany(length, rng), y: normal.sampleMany(length, rng) };
};

const split = (values: Float64Array, count: number): Float64Array[] =>
  Array.from({ length: count }, (_, i) =>
    values.subarray((i * values.length) / count, ((i + 1) * values.length) / count),
  );

const MILLION = samplesOf(1_000_000);
const FIVE_IN_R = "g <- gl(5, length(x) / 5)";
const FIVE_IN_SCIPY = "groups = x.reshape(5, -1)";

export const ROWS: readonly InferenceRow[] = [
  {
    label: "One-sample t test, a million values",
    data: MILLION,
    ours:
      ({ x }) =>
      () =>
        tTest(x, { mu: 10 }).pValue,
    inR: { work: "t.test(x, mu = 10)$p.value" },
    inSciPy: { work: "stats.ttest_1samp(x, 10).pvalue" },
  },
  {
    label: "Welch's t test, a million each",
    data: MILLION,
    ours:
      ({ x, y }) =>
      () =>
        tTest(x, y).pValue,
    inR: { work: "t.test(x, y)$p.value" },
    inSciPy: { work: "stats.ttest_ind(x, y, equal_var=False).pvalue" },
  },
  {
    label: "Paired t test, a million pairs",
    data: MILLION,
    ours:
      ({ x, y }) =>
      () =>
        tTest(x, y, { paired: true }).pValue,
    inR: { work: "t.test(x, y, paired = TRUE)$p.value" },
    inSciPy: { work: "stats.ttest_rel(x, y).pvalue" },
  },
  {
    label: "ANOVA, a million values in 5 groups",
    data: MILLION,
    ours:
      ({ x }) =>
      () =>
        anova(split(x, 5)).pValue,
    inR: { setup: FIVE_IN_R, work: "oneway.test(x ~ g, var.equal = TRUE)$p.value" },
    inSciPy: { setup: FIVE_IN_SCIPY, work: "stats.f_oneway(*groups).pvalue" },
  },
  {
    label: "Pearson's correlation, a million pairs",
    data: MILLION,
    ours:
      ({ x, y }) =>
      () =>
        correlationTest(x, y).pValue,
    inR: { work: "cor.test(x, y)$p.value" },
    inSciPy: { work: "stats.pearsonr(x, y).pvalue" },
  },
  {
    // SciPy takes all the tests in one call, as the rows of two matrices. Ours and R's also find each interval.
    label: "10,000 Welch's t tests of 10 against 10",
    data: samplesOf(100_000),
    ours({ x, y }) {
      const [xs, ys] = [split(x, 10_000), split(y, 10_000)];
      return () => xs.reduce((sum, sample, i) => sum + tTest(sample, ys[i]).pValue, 0);
    },
    inR: {
      setup: "xs <- split(x, gl(10000, 10)); ys <- split(y, gl(10000, 10))",
      work: "sum(mapply(function(a, b) t.test(a, b)$p.value, xs, ys))",
    },
    inSciPy: { work: "stats.ttest_ind(x.reshape(-1, 10), y.reshape(-1, 10), axis=1, equal_var=False).pvalue.sum()" },
  },
  {
    label: "F test of variances, a million each",
    data: MILLION,
    ours:
      ({ x, y }) =>
      () =>
        varianceTest(x, y).pValue,
    inR: { work: "var.test(x, y)$p.value" },
    isAside: true,
  },
  {
    label: "Levene's test, a million values in 5 groups",
    data: MILLION,
    ours:
      ({ x }) =>
      () =>
        leveneTest(split(x, 5)).pValue,
    inSciPy: { setup: FIVE_IN_SCIPY, work: "stats.levene(*groups).pvalue" },
    isAside: true,
  },
  {
    label: "Tukey's comparisons, 5 groups of 20",
    data: samplesOf(100),
    ours:
      ({ x }) =>
      () =>
        tukeyHsd(split(x, 5)).comparisons[0].pValue,
    inR: { setup: FIVE_IN_R, work: "TukeyHSD(aov(x ~ g))$g[1, 4]" },
    inSciPy: { setup: FIVE_IN_SCIPY, work: "stats.tukey_hsd(*groups).pvalue[0, 1]" },
    isAside: true,
  },
  {
    label: "Dunnett's comparisons with intervals, 5 groups of 20",
    data: samplesOf(100),
    ours:
      ({ x }) =>
      () =>
        dunnettTest(x.subarray(0, 20), split(x, 5).slice(1)).comparisons[0].confidenceInterval[0],
    inSciPy: {
      setup: FIVE_IN_SCIPY,
      work: "stats.dunnett(*groups[1:], control=groups[0]).confidence_interval().low[0]",
    },
    isAside: true,
  },
];
