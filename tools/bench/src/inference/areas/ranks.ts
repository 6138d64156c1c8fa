/** Tests on ranks and on whole distributions. Our default p-value races each peer's default. */
import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import {
  correlationTest,
  friedmanTest,
  kruskalWallisTest,
  ksTest,
  mannWhitneyTest,
  shapiroWilkTest,
  signedRankTest,
} from "@dist/inference";
import type { InferenceRow } from "../race";

/** Two independent normal samples of this length, which `change` may round. */
const samplesOf =
  (length: number, change = (value: number): number => value) =>
  (): Record<string, Float64Array> => {
    const rng = createRng(1);
    const draw = (): Float64Array => new Normal().sampleMany(length, rng).map(change);
    return { x: draw(), y: draw() };
  };

const split = (values: Float64Array, length: number): Float64Array[] =>
  Array.from({ length: values.length / length }, (_, i) => values.subarray(i * length, (i + 1) * length));

const LARGE = samplesOf(100_000);

const RANK_SUM: Omit<InferenceRow, "label" | "data"> = {
  ours:
    ({ x, y }) =>
    () =>
      mannWhitneyTest(x, y).pValue,
  inR: { work: "wilcox.test(x, y)$p.value" },
  inSciPy: { work: "stats.mannwhitneyu(x, y).pvalue" },
};

export const ROWS: readonly InferenceRow[] = [
  { label: "Rank sums, 100,000 each", data: LARGE, ...RANK_SUM },
  {
    label: "Rank sums with ties, 100,000 each",
    data: samplesOf(100_000, (value) => Math.round(4 * value)),
    ...RANK_SUM,
  },
  {
    label: "Signed ranks, 100,000 pairs",
    data: LARGE,
    ours:
      ({ x, y }) =>
      () =>
        signedRankTest(x, y).pValue,
    inR: { work: "wilcox.test(x, y, paired = TRUE)$p.value" },
    inSciPy: { work: "stats.wilcoxon(x, y).pvalue" },
  },
  {
    label: "Kruskal–Wallis, 5 groups of 20,000",
    data: LARGE,
    ours:
      ({ x }) =>
      () =>
        kruskalWallisTest(split(x, 20_000)).pValue,
    inR: { setup: "g <- gl(5, 20000)", work: "kruskal.test(x, g)$p.value" },
    inSciPy: { work: "stats.kruskal(*x.reshape(5, -1)).pvalue" },
  },
  {
    label: "Friedman, 20,000 rows of 5",
    data: LARGE,
    ours({ x }) {
      const rows = split(x, 5);
      return () => friedmanTest(rows).pValue;
    },
    inR: { setup: "rows <- matrix(x, ncol = 5, byrow = TRUE)", work: "friedman.test(rows)$p.value" },
    inSciPy: { work: "stats.friedmanchisquare(*x.reshape(-1, 5).T).pvalue" },
  },
  {
    label: "Spearman's ρ, 100,000 pairs",
    data: LARGE,
    ours:
      ({ x, y }) =>
      () =>
        correlationTest(x, y, { kind: "spearman" }).pValue,
    inR: { work: 'cor.test(x, y, method = "spearman")$p.value' },
    inSciPy: { work: "stats.spearmanr(x, y).pvalue" },
  },
  {
    // R compares every pair with every other, which would take minutes.
    label: "Kendall's τ, 100,000 pairs",
    data: LARGE,
    ours:
      ({ x, y }) =>
      () =>
        correlationTest(x, y, { kind: "kendall" }).pValue,
    inSciPy: { work: "stats.kendalltau(x, y).pvalue" },
  },
  {
    label: "Kolmogorov–Smirnov, 100,000 each",
    data: LARGE,
    ours:
      ({ x, y }) =>
      () =>
        ksTest(x, y).pValue,
    inR: { work: "ks.test(x, y)$p.value" },
    inSciPy: { work: "stats.ks_2samp(x, y).pvalue" },
  },
  {
    label: "Kolmogorov–Smirnov, 100,000 against the normal",
    data: LARGE,
    ours:
      ({ x }) =>
      () =>
        ksTest(x, new Normal()).pValue,
    inR: { work: 'ks.test(x, "pnorm")$p.value' },
    inSciPy: { work: 'stats.kstest(x, "norm").pvalue' },
  },
  {
    label: "Shapiro–Wilk, 5000 values",
    data: samplesOf(5000),
    ours:
      ({ x }) =>
      () =>
        shapiroWilkTest(x).pValue,
    inR: { work: "shapiro.test(x)$p.value" },
    inSciPy: { work: "stats.shapiro(x).pvalue" },
    isAside: true,
  },
];
