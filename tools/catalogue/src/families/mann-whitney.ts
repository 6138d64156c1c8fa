import { dwilcox, type MannWhitneyParams, pwilcox, qwilcox } from "@dist/discrete";
import { entry } from "../entry";
import { type CountedLaw, countedLaw, mannWhitneyWays, TABLED_SIZES } from "../exact/counted";
import { control, sets } from "../shorthand";

const sizes = (...pairs: number[][]): MannWhitneyParams[] => sets(["m", "n"], ...pairs);

export default entry<MannWhitneyParams>({
  name: "MannWhitney",
  package: "discrete",
  group: "Test statistics",
  about: "The U of the rank-sum test: the pairs from two samples in which the first value is the larger.",
  limits: "Sample sizes from 1 up, whose product is at most 250,000.",
  page: "test-statistics.md",
  r: { stem: "wilcox", args: ({ m, n }) => [m, n] },
  elsewhere: {
    r: "pwilcox(x, m, n)",
    traps: ["Many books tabulate the first sample's sum of ranks, which is U + m (m + 1) / 2."],
  },

  law: ({ m, n }) => countedLaw(mannWhitneyWays(Math.min(m, n), Math.max(m, n))),
  summaries: (_, law) => ({ ...(law as CountedLaw).summaries(), skewness: 0 }),
  table: { cases: sizes([1, 1], [1, 8], [2, 5], [7, 7], [31, 12], [100, 100], [3, 20_001], [211, 190]) },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 4, mean: 1 },
    examples: sizes([1, 1], [2, 9], [5, 3], [30, 41]),
    extremes: sizes([1, 250_000], [125_000, 2]),
    randomParams: (draw) => ({ m: Math.floor(draw.logUniform(1, 100)), n: Math.floor(draw.logUniform(1, 300)) }),
  },

  sameBits: sizes([4, 6], [60, 45]),
  plot: { view: [0, 60], curves: sizes([2, 10], [5, 5], [6, 10]) },
  explorer: { x: 20, controls: { m: control.count(8), n: control.count(10) } },
  bench: {
    cases: [{ m: 10, n: 12 }],
    vary: (nudge, ...sizes) => sizes.map((size) => Math.round(nudge(size))),
    functions: {
      pdf: (x, m, n) => dwilcox(x, m, n),
      cdf: (x, m, n) => pwilcox(x, m, n),
      quantile: (p, m, n) => qwilcox(p, m, n),
    },
    libR: (R) => ({
      pdf: (x, m, n) => R.dwilcox(x, m, n),
      cdf: (x, m, n) => R.pwilcox(x, m, n),
      quantile: (p, m, n) => R.qwilcox(p, m, n),
      sample: R.rwilcoxOne,
    }),
  },
});
