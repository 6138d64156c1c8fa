import { dnorm, type NormalParams, pnorm, qnorm } from "@dist/continuous";
import { entry } from "../entry";
import { hp, shorten } from "../exact/index";
import { normalEntropy, normalLaw } from "../exact/normal";
import { anyPositive, anyReal, control, sets } from "../shorthand";

/** Ranges of |z|: the centre, the tails, the edge of underflow, and beyond it. */
const DISTANCES = [
  [1e-8, 0.1],
  [0.1, 1],
  [1, 3],
  [3, 9],
  [9, 37],
  [37, 39],
  [40, 1e4],
  [1e4, 1e150],
];

export default entry<NormalParams>({
  name: "Normal",
  package: "continuous",
  group: "Normal and related",
  about: "The limit of sums of many small effects.",
  limits: "Any finite mean, and any positive, finite sd.",
  page: "gamma-family.md",
  r: { stem: "norm", args: (params) => [params] },
  elsewhere: {
    r: "pnorm(x, mean, sd)",
    scipy: "norm(mean, sd)",
    boost: "normal(mean, sd)",
    jStat: "normal(mean, sd)",
    stdlib: "normal(mean, sd)",
    excel: "NORM.DIST(x, mean, sd, TRUE)",
  },

  law: ({ mean = 0, sd = 1 }) => normalLaw(mean, sd),
  summaries: ({ mean = 0, sd = 1 }) => ({
    mean,
    variance: hp(sd).square(),
    skewness: 0,
    kurtosisExcess: 0,
    median: mean,
    mode: mean,
    entropy: normalEntropy(sd),
  }),
  table: {
    // biome-ignore format: several sets to a line
    cases: sets(["mean", "sd"],
      [0, 1], [0, 0.3], [100, 15], [-2.7, 0.011],
      [1.3, 1.7], [1e9, 0.37], [-4.1e-7, 6.3e5], [3e-300, 7e-301],
      [0, 3e-310], [-2e300, 9e299],
    ),
    points({ mean = 0, sd = 1 }, { logUniform }) {
      const zs = DISTANCES.flatMap(([low, high]) => [-logUniform(low, high), logUniform(low, high)]);
      return [mean, ...zs.map((z) => shorten(mean + z * sd, 14))];
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    longArrays: { count: 6 },
    examples: [{}, { mean: 100, sd: 15 }, { mean: -3e-50, sd: 7e-51 }],
    extremes: [
      { mean: 1e12, sd: 1 },
      { mean: 0, sd: 1e-310 },
      { mean: -1e300, sd: 1e305 },
    ],
    randomParams: (draw) => ({ mean: anyReal(draw), sd: anyPositive(draw) }),
  },

  sameBits: [{}, { mean: -3.5, sd: 0.01 }],
  plot: { view: [-5, 5], curves: sets(["mean", "sd"], [0, 1], [0, 0.5], [0, 2], [-2, 0.7]) },
  explorer: { x: 2, controls: { mean: control.signed(0), sd: control.positive(1) } },
  bench: {
    cases: sets(["mean", "sd"], [0, 1], [100, 15]),
    functions: {
      pdf: (x, mean, sd) => dnorm(x, { mean, sd }),
      cdf: (x, mean, sd) => pnorm(x, { mean, sd }),
      quantile: (p, mean, sd) => qnorm(p, { mean, sd }),
    },
    libR: (R) => ({
      pdf: (x, mean, sd) => R.dnorm(x, mean, sd),
      cdf: (x, mean, sd) => R.pnorm(x, mean, sd),
      quantile: (p, mean, sd) => R.qnorm(p, mean, sd),
      sample: R.rnormOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
