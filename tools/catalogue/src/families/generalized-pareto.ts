import type { GeneralizedParetoParams } from "@dist/continuous";
import { entry } from "../entry";
import { hp, logComplement } from "../exact/index";
import { anyShapedParams, expand, pointsAt, reduce, shapedMoments } from "../exact/shaped";
import { control, each, sets } from "../shorthand";

export default entry<GeneralizedParetoParams>({
  name: "GeneralizedPareto",
  package: "continuous",
  group: "Extremes and heavy tails",
  about: "A value beyond a high threshold, whatever the tail.",
  limits: "Any finite location and shape, and any positive, finite scale.",
  page: "extremes.md",
  r: { stem: "gpd", args: (params) => [params] },
  elsewhere: {
    rPackage: "evd::pgpd(x, location, scale, shape)",
    scipy: "genpareto(shape, location, scale)",
    traps: ["SciPy's genpareto has our sign of shape, though its genextreme does not. Hosking's k is minus the shape."],
  },

  law(params) {
    const { shape = 0, scale = 1, location = 0 } = params;
    const end = expand(params, -Math.sign(shape) * Infinity).toNumber();
    return {
      support: [location, shape < 0 ? end : Infinity],
      logpdf: (x) => reduce(params, x).mul(hp(-1).sub(shape)).sub(hp(scale).log()),
      logcdf: (x) => logComplement(reduce(params, x).neg()),
      logsf: (x) => reduce(params, x).neg(),
    };
  },
  summaries(params) {
    const { shape = 0, scale = 1 } = params;
    return {
      ...shapedMoments(params, (t) => t.neg().add(1).pow(-1)),
      mode: expand(params, shape < -1 ? Infinity : 0),
      entropy: hp(scale).log().add(shape).add(1),
    };
  },
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["location", "scale", "shape"],
      [0, 1, 0], [0, 1, 0.2], [40, 0.014, 1.2], [0, 1, -0.74], [0, 3, -1], [-40, 24, -1.9], [-41, 1.7, -0.028],
      [-46, 38, 5e-7], [0, 1e100, -3e-13], [0, 1, 1e-310], [0, 1, -7], [0, 1, 0.3333333], [-2, 1, -0.5], [0, 3e-300, -0.9], [-2e300, 9e299, 0.24],
    ),
    points: (params, { logUniform }) => [
      1e-300,
      ...pointsAt(params, [
        logUniform(1e-18, 1e-3),
        logUniform(1e-3, 0.6),
        logUniform(0.7, 4),
        logUniform(4, 30),
        logUniform(400, 700),
        logUniform(800, 5000),
      ]),
    ],
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { shape: 0.15 }, { location: 3, scale: 2, shape: -0.4 }],
    extremes: each("shape", -1e-300, 1e-17, -1, 7, -2.5),
    randomParams: anyShapedParams,
    runs: 20,
  },

  sameBits: each("shape", -1e-5, 0.15, -1.5),
  plot: { view: [0, 4], curves: each("shape", -0.75, -0.3, 0, 1) },
  explorer: {
    x: 2,
    controls: { location: control.signed(0), scale: control.positive(1), shape: control.between(0.2, -2, 2, 0.05) },
  },
});
