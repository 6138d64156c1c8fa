import { dsignrank, psignrank, qsignrank, type SignedRankParams } from "@dist/discrete";
import { entry } from "../entry";
import { type CountedLaw, countedLaw, signedRankWays, TABLED_SIZES } from "../exact/counted";
import { control, each } from "../shorthand";

export default entry<SignedRankParams>({
  name: "SignedRank",
  package: "discrete",
  group: "Test statistics",
  about: "The statistic of Wilcoxon's signed-rank test: the sum of the ranks of the positive differences.",
  limits: "From 1 to 2000 differences.",
  page: "test-statistics.md",
  r: { stem: "signrank", args: ({ n }) => [n] },
  elsewhere: {
    r: "psignrank(x, n)",
    stdlib: "signrank(n)",
    traps: ["SciPy's two-sided wilcoxon test reports the smaller of the two sums of ranks, not the positive one."],
  },

  law: ({ n }) => countedLaw(signedRankWays(n)),
  summaries: (_, law) => ({ ...(law as CountedLaw).summaries(), skewness: 0 }),
  table: { cases: each("n", 1, 2, 4, 9, 25, 72, 301) },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 8, mean: 1 },
    examples: each("n", 1, 3, 10, 57),
    extremes: each("n", 1100),
    randomParams: (draw) => ({ n: Math.floor(draw.logUniform(1, 300)) }),
  },

  sameBits: each("n", 7, 120),
  plot: { view: [0, 80], curves: each("n", 5, 8, 12) },
  explorer: { x: 10, controls: { n: control.count(10) } },
  bench: {
    cases: [{ n: 20 }],
    vary: (nudge, n) => [Math.round(nudge(n))],
    functions: {
      pdf: (x, n) => dsignrank(x, n),
      cdf: (x, n) => psignrank(x, n),
      quantile: (p, n) => qsignrank(p, n),
    },
    libR: (R) => ({
      pdf: (x, n) => R.dsignrank(x, n),
      cdf: (x, n) => R.psignrank(x, n),
      quantile: (p, n) => R.qsignrank(p, n),
      sample: R.rsignrankOne,
    }),
    peers: ["stdlib"],
  },
});
