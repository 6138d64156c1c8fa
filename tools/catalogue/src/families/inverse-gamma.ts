import { dinvgamma, type InverseGammaParams, pinvgamma, qinvgamma } from "@dist/continuous";
import { entry } from "../entry";
import { gammaPoints, inverseGammaLaw, inverseGammaSummaries, OTHER_SHAPES_AND_SCALES } from "../exact/gamma";
import { hp } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

export default entry<InverseGammaParams>({
  name: "InverseGamma",
  package: "continuous",
  group: "Gamma family",
  about: "The reciprocal of a gamma variable.",
  limits: "Any positive, finite shape and scale.",
  page: "gamma-family.md",
  r: { stem: "invgamma", args: ({ shape, ...options }) => [shape, options] },
  elsewhere: {
    r: "pgamma(scale / x, shape, lower.tail = FALSE)",
    scipy: "invgamma(shape, scale=scale)",
    boost: "inverse_gamma(shape, scale)",
    jStat: "invgamma(shape, scale)",
    stdlib: "invgamma(shape, scale)",
  },

  law: ({ shape = 1, scale = 1 }) => inverseGammaLaw(hp(shape), hp(scale)),
  summaries: ({ shape = 1, scale = 1 }) => inverseGammaSummaries(hp(shape), hp(scale)),
  table: {
    cases: sets(["shape", "scale"], ...OTHER_SHAPES_AND_SCALES),
    points: ({ shape = 1, scale = 1 }, inputs) => gammaPoints(inputs, shape, (z) => scale / z),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    longArrays: { count: 6 },
    examples: sets(
      ["shape", "scale"],
      [0.5, 3],
      [1, 1],
      [1.5, 0.2],
      [2, 1],
      [2.5, 7],
      [3, 1],
      [4, 1],
      [4.5, 1e-9],
      [300, 11],
    ),
    extremes: sets(["shape", "scale"], [1e-15, 1], [1e-3, 1e-200], [1e12, 3]),
    randomParams: (draw) => ({ shape: anyPositive(draw), scale: anyPositive(draw) }),
  },

  sameBits: [{ shape: 0.6 }, { shape: 12.5, scale: 3 }],
  plot: { view: [0, 3], curves: sets(["shape", "scale"], [1, 1], [2, 1], [3, 1], [3, 3]) },
  explorer: { x: 2, controls: { shape: control.positive(5), scale: control.positive(4) } },
  bench: {
    cases: [0.6, 3.7, 41.3, 2200].map((shape) => ({ shape, scale: 2 })),
    functions: {
      pdf: (x, shape, scale) => dinvgamma(x, shape, { scale }),
      cdf: (x, shape, scale) => pinvgamma(x, shape, { scale }),
      quantile: (p, shape, scale) => qinvgamma(p, shape, { scale }),
    },
    // R has no inverse gamma, so its users go through the gamma at 1 / x.
    libR: (R) => ({
      pdf: (x, shape, scale) => R.dgamma(1 / x, shape, scale) / (x * x),
      cdf: (x, shape, scale) => R.pgamma(1 / x, shape, scale, undefined, false),
      quantile: (p, shape, scale) => 1 / R.qgamma(p, shape, scale, undefined, false),
      sample: (shape, scale) => 1 / R.rgammaOne(shape, scale),
    }),
    peers: ["jStat", "stdlib"],
  },
});
