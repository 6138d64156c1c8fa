import type { GeneralizedExtremeValueParams } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { hp, logComplement, nearZero } from "../exact/index";
import { anyShapedParams, expand, pointsAt, reduce, shapedMoments } from "../exact/shaped";
import { control, each, sets } from "../shorthand";

export default entry<GeneralizedExtremeValueParams>({
  name: "GeneralizedExtremeValue",
  package: "continuous",
  group: "Extremes and heavy tails",
  about: "The largest of many values, whatever their tail.",
  limits: "Any finite location and shape, and any positive, finite scale.",
  page: "extremes.md",
  r: { stem: "gev", args: (params) => [params] },
  elsewhere: {
    rPackage: "evd::pgev(x, location, scale, shape)",
    scipy: "genextreme(-shape, location, scale)",
    traps: [
      "SciPy's genextreme has the opposite sign of shape.",
      "Boost's extreme_value is only the shape 0, Gumbel's law.",
    ],
  },

  law(params) {
    const { shape = 0, scale = 1 } = params;
    const end = expand(params, -Math.sign(shape) * Infinity).toNumber();
    const logcdf = (x: BigFloat): BigFloat => reduce(params, x).neg().exp().neg();
    return {
      support: [shape > 0 ? end : -Infinity, shape < 0 ? end : Infinity],
      logpdf: (x) =>
        logcdf(x)
          .sub(reduce(params, x).mul(hp(shape).add(1)))
          .sub(hp(scale).log()),
      logcdf,
      logsf: (x) => logComplement(logcdf(x)),
    };
  },
  summaries(params) {
    const { shape = 0, scale = 1 } = params;
    return {
      ...shapedMoments(params, (t) => t.neg().add(1).gamma()),
      mode: nearZero(expand(params, shape > -1 ? hp(shape).log1p().neg() : Infinity), scale),
      entropy: hp(shape).add(1).mul(hp.euler).add(hp(scale).log()).add(1),
    };
  },
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["location", "scale", "shape"],
      [0, 1, 0], [0, 1, 0.2], [32, 0.5, 0.8], [-4, 3, 1.7], [0, 1, -0.44], [7.7, 2.6, -0.6166], [0.9, 0.017, -0.013], [0, 1, -1], [5, 2, -3.3],
      [-46, 38, 5e-7], [0, 1, -3e-13], [0, 1, 1e-310], [0, 1, -7], [0, 1, 0.2499999], [2, 1, 0.5], [0, 3e-300, -0.9], [-2e300, 9e299, 0.33],
    ),
    points: (params, { uniform }) =>
      pointsAt(params, [
        uniform(-12, -7),
        uniform(-6.5, -6),
        uniform(-3, -1),
        uniform(-1, 0.3),
        uniform(0.4, 3),
        uniform(3, 30),
        uniform(50, 700),
        uniform(800, 5000),
      ]),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { shape: 0.15 }, { location: 3, scale: 2, shape: -0.4 }],
    extremes: each("shape", 1e-300, -1e-17, -1, 7, -2.5),
    randomParams: anyShapedParams,
    runs: 20,
  },

  sameBits: each("shape", 1e-5, 0.15, -1.5),
  plot: { view: [-4, 6], curves: each("shape", -0.5, 0, 0.5) },
  explorer: {
    x: 2,
    controls: { location: control.signed(0), scale: control.positive(1), shape: control.between(0.2, -2, 2, 0.05) },
  },
});
