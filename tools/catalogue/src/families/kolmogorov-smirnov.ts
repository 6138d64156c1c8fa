import type { KolmogorovSmirnovParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, linearized, nearZero } from "../exact/index";
import { kolmogorovSmirnovLaw, kolmogorovSmirnovMoments } from "../exact/kolmogorov-smirnov";
import { control, sets } from "../shorthand";

/** The sizes and points, with the median second: both tails, and both sides of each change of method. */
const CASES: [n: number, xs: number[]][] = [
  [1, [0.5001, 0.74, 0.93]],
  [2, [0.2501, 0.49, 0.37, 0.51, 0.9999]],
  [3, [0.2, 0.43, 0.34]],
  [7, [0.0715, 0.29, 0.13, 0.15, 0.22, 0.499, 0.501, 0.87]],
  [40, [0.0126, 0.127, 0.031, 0.21, 0.405, 0.407, 0.77]],
  [141, [0.0036, 0.069, 0.02, 0.13, 0.2163, 0.2165, 0.55]],
  [400, [0.0013, 0.041, 0.128]],
];

const points = new Map<KolmogorovSmirnovParams, number[]>(CASES.map(([n, xs]) => [{ n }, xs]));
const members = (...sizes: number[]): KolmogorovSmirnovParams[] => sets(["n"], ...sizes.map((n) => [n]));

export default entry<KolmogorovSmirnovParams>({
  name: "KolmogorovSmirnov",
  package: "continuous",
  group: "Test statistics",
  about: "The Kolmogorov–Smirnov statistic D itself, for a sample of n values.",
  limits: "A whole n from 1 to 2500.",
  page: "test-statistics.md",
  r: { stem: "ks", args: ({ n }) => [n] },
  elsewhere: {
    scipy: "kstwo(n)",
    traps: ["SciPy's kstwo is an approximation above n = 140. Boost's kolmogorov_smirnov(n) is only the limit."],
  },

  law: (params) => linearized(kolmogorovSmirnovLaw(params.n), points.get(params)?.[1] ?? 0.8 / Math.sqrt(params.n)),
  summaries({ n }) {
    if (n === 1 || n > 12) return {};
    // The skewness starts from 0 at n = 1, and the excess kurtosis changes its sign between 2 and 3.
    const moments = fromRawMoments(kolmogorovSmirnovMoments(n));
    return { ...moments, skewness: nearZero(moments.skewness), kurtosisExcess: nearZero(moments.kurtosisExcess) };
  },
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [], without: ["probability"] },
  suite: {
    budget: { max: 8, mean: 1 },
    longArrays: { count: 1, length: 4200, where: ({ n }) => n === 2 },
    // From three values up the density has more corners than the suite's quadrature allows. The table has their moments.
    examples: members(2),
    extremes: members(1, 3, 12),
    randomParams: (draw) => ({ n: Math.round(draw.logUniform(1, 40)) }),
    runs: 3,
    sampleSize: 1000,
  },

  sameBits: members(2, 9, 45),
  plot: { view: [0, 0.8], curves: members(3, 10, 30) },
  explorer: { x: 0.3, controls: { n: control.between(10, 1, 60, 1) } },
});
