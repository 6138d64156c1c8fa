import { dunif, punif, qunif, type UniformParams } from "@dist/continuous";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

export default entry<UniformParams>({
  name: "Uniform",
  package: "continuous",
  group: "Simple shapes",
  about: "Every point of an interval alike.",
  limits: "Any finite min and max, with min below max.",
  page: "simple-shapes.md",
  r: { stem: "unif", args: (params) => [params] },
  elsewhere: {
    r: "punif(x, min, max)",
    scipy: "uniform(min, max - min)",
    boost: "uniform(min, max)",
    jStat: "uniform(min, max)",
    stdlib: "uniform(min, max)",
    traps: ["SciPy's second argument is the width, not the upper end."],
  },

  law({ min = 0, max = 1 }) {
    const width = hp(max).sub(min);
    return {
      support: [min, max],
      logpdf: () => width.log().neg(),
      logcdf: (x) => x.sub(min).div(width).log(),
      logsf: (x) => x.neg().add(max).div(width).log(),
    };
  },
  summaries({ min = 0, max = 1 }) {
    const [width, mean] = [hp(max).sub(min), hp(max).add(min).div(2)];
    return {
      mean,
      variance: width.square().div(12),
      skewness: 0,
      kurtosisExcess: hp(-6).div(5),
      median: mean,
      entropy: width.log(),
    };
  },
  table: {
    // biome-ignore format: one line for each kind of parameters
    cases: sets(["min", "max"],
      [0, 1], [-0.3, 0.7], [0.1, 0.3], [-7e9, 0],
      [0, 3e300], [-1.7e308, 1.1e308], [1e-310, 7e-310], [1e15, 1.00001e15],
    ),
    points({ min = 0, max = 1 }, { logUniform }) {
      const width = hp(max).sub(min);
      const shares = [logUniform(1e-320, 1e-308), logUniform(1e-15, 1e-3), logUniform(1e-3, 0.3), logUniform(0.3, 0.5)];
      return shares.flatMap((share) => [width.mul(share).add(min), width.mul(-share).add(max)].map(Number));
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { min: -0.3, max: 7 }],
    extremes: [
      { min: -1.7e308, max: 1.1e308 },
      { min: 1e12, max: 1e12 + 10 },
    ],
    randomParams: (draw) => draw.oneOf({ min: -anyPositive(draw), max: anyPositive(draw) }, { max: anyPositive(draw) }),
  },

  sameBits: [{ min: -0.1, max: 7 }],
  plot: { view: [-2, 3], curves: sets(["min", "max"], [0, 1], [-1.5, 2.5], [1.5, 2]) },
  explorer: { x: 0.9, controls: { min: control.signed(0), max: control.signed(1) } },
  bench: {
    cases: [{ min: 2, max: 12 }],
    functions: {
      pdf: (x, min, max) => dunif(x, { min, max }),
      cdf: (x, min, max) => punif(x, { min, max }),
      quantile: (p, min, max) => qunif(p, { min, max }),
    },
    libR: (R) => ({
      pdf: (x, min, max) => R.dunif(x, min, max),
      cdf: (x, min, max) => R.punif(x, min, max),
      quantile: (p, min, max) => R.qunif(p, min, max),
      sample: R.runifOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
