import { dgamma, type GammaParams, pgamma, qgamma } from "@dist/continuous";
import { entry } from "../entry";
import { gammaLaw, gammaPoints, gammaSummaries, OTHER_SHAPES_AND_SCALES } from "../exact/gamma";
import { hp } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

const budget = { max: 8, mean: 1 };
const scaleOf = ({ scale, rate = 1 }: GammaParams) => (scale === undefined ? hp(1).div(rate) : hp(scale));

export default entry<GammaParams>({
  name: "Gamma",
  package: "continuous",
  group: "Gamma family",
  about: "The waiting time for a number of Poisson events.",
  limits: "Any positive, finite shape, and a scale or a rate.",
  page: "gamma-family.md",
  r: { stem: "gamma", args: ({ shape, ...options }) => [shape, options] },
  elsewhere: {
    r: "pgamma(x, shape, scale = scale)",
    scipy: "gamma(shape, scale=scale)",
    boost: "gamma(shape, scale)",
    jStat: "gamma(shape, scale)",
    stdlib: "gamma(shape, 1 / scale)",
    excel: "GAMMA.DIST(x, shape, scale, TRUE)",
    traps: [
      "The second argument is the rate in R and stdlib, the scale in Boost.Math, jStat and Excel, and a shift in SciPy.",
    ],
  },

  law: (params) => gammaLaw(hp(params.shape), scaleOf(params)),
  summaries: (params) => gammaSummaries(hp(params.shape), scaleOf(params)),
  table: {
    // biome-ignore format: one line for each range of shapes
    cases: sets(["shape", "scale"],
      [1e-300, 3], [2.3e-40, 7e-20], [1e-15, 1], [4.1e-5, 0.3], [0.017, 1.1e200],
      [0.3, 1.7e-4], [0.6, 2], [0.999, 41], [1, 0.7], [1.004, 3e-300], [3.7, 2.2],
      [12, 1e-5], [41.3, 0.9], [170.5, 6e290], [2200, 1.3], [8.7e4, 0.01],
      [3.3e8, 17], [1e12, 0.3], [7e20, 1.9], [1e300, 0.7],
    ),
    points: ({ shape, scale = 1 }, inputs) => gammaPoints(inputs, shape, (z) => z * scale),
  },
  suite: {
    budget,
    longArrays: { count: 10 },
    examples: sets(["shape", "scale"], [0.1, 7], [0.6, 2], [1, 0.3], [3.7, 1e-20], [41.3, 0.1], [2200, 3e40]),
    extremes: sets(["shape", "scale"], [1e-300, 1], [1e-15, 1], [1e-3, 1], [1e-3, 1e200], [1e12, 3], [1e20, 0.7]),
    randomParams: (draw) => ({ shape: anyPositive(draw), scale: anyPositive(draw) }),
  },
  variants: {
    "by rate": {
      table: {
        cases: sets(["shape", "rate"], ...OTHER_SHAPES_AND_SCALES),
        points: ({ shape, rate = 1 }, inputs) => gammaPoints(inputs, shape, (z) => z / rate),
      },
      suite: {
        budget,
        longArrays: { count: 2 },
        examples: [{ shape: 2.5, rate: 0.3 }],
        randomParams: (draw) => ({ shape: anyPositive(draw), rate: anyPositive(draw) }),
      },
    },
  },

  sameBits: [{ shape: 0.02 }, { shape: 0.7, rate: 3 }, { shape: 3.7, scale: 2 }, { shape: 140 }, { shape: 3e9 }],
  moreRCalls: { gamma: [[[0.3, 2.5, 800], { rate: 0.1 }]] },
  plot: { view: [0, 12, 0.6], curves: sets(["shape", "scale"], [0.5, 2], [1, 2], [3, 1], [9, 0.5]) },
  explorer: { x: 6, controls: { shape: control.positive(3), scale: control.positive(1) } },
  bench: {
    cases: [0.6, 3.7, 41.3, 2200].map((shape) => ({ shape, scale: 2 })),
    functions: {
      pdf: (x, shape, scale) => dgamma(x, shape, { scale }),
      cdf: (x, shape, scale) => pgamma(x, shape, { scale }),
      quantile: (p, shape, scale) => qgamma(p, shape, { scale }),
    },
    libR: (R) => ({
      pdf: (x, shape, scale) => R.dgamma(x, shape, undefined, scale),
      cdf: (x, shape, scale) => R.pgamma(x, shape, undefined, scale),
      quantile: (p, shape, scale) => R.qgamma(p, shape, undefined, scale),
      sample: (shape, scale) => R.rgammaOne(shape, undefined, scale),
    }),
    peers: ["jStat", "stdlib"],
  },
});
