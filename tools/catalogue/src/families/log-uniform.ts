import type { LogUniformParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, hp, nearZero } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

export default entry<LogUniformParams>({
  name: "LogUniform",
  package: "continuous",
  group: "Simple shapes",
  about: "Every order of magnitude in an interval alike, as in a search for a learning rate.",
  limits: "Any positive, finite min and max, with min below max.",
  page: "simple-shapes.md",
  r: { stem: "lunif", args: ({ min, max }) => [min, max] },
  elsewhere: { r: "punif(log(x), log(min), log(max))", scipy: "loguniform(min, max)" },

  law({ min, max }) {
    const width = hp(max).div(min).log();
    return {
      support: [min, max],
      logpdf: (x) => x.mul(width).log().neg(),
      logcdf: (x) => x.div(min).log().div(width).log(),
      logsf: (x) => hp(max).div(x).log().div(width).log(),
    };
  },
  summaries({ min, max }) {
    const width = hp(max).div(min).log();
    const moments = fromRawMoments([1, 2, 3, 4].map((n) => hp(max).pow(n).sub(hp(min).pow(n)).div(width.mul(n))));
    const median = hp(min).mul(max).sqrt();
    return {
      ...moments,
      kurtosisExcess: nearZero(moments.kurtosisExcess),
      median,
      mode: min,
      entropy: median.mul(width).log(),
    };
  },
  table: {
    // biome-ignore format: one line for each kind of parameters
    cases: sets(["min", "max"],
      [1, 10], [1e-5, 0.1], [0.3, 1.7], [2, 11.8], [7, 7.9], [3, 3.000001], [1e15, 1e15 + 40],
      [1e-300, 1e300], [5e-324, 1.7e308], [1e-310, 7e-310], [1.1e308, 1.7e308],
    ),
    points({ min, max }, { logUniform }) {
      const width = hp(max).div(min).log();
      const tails = [logUniform(1e-15, 1e-8), logUniform(1e-8, 1e-2), logUniform(1e-2, 0.3), logUniform(0.3, 0.5)];
      const points = tails.flatMap((p) => [width.mul(p).exp().mul(min), width.mul(-p).exp().mul(max)].map(Number));
      return points.filter((x) => x > min && x < max);
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: sets(["min", "max"], [1, 10], [1e-5, 0.1]),
    extremes: sets(["min", "max"], [1e-300, 1e300], [1e12, 1e12 + 10]),
    randomParams(draw) {
      const min = anyPositive(draw);
      return { min, max: min * (1 + draw.logUniform(1e-6, 1e7)) };
    },
    runs: 20,
  },

  plot: { view: [0, 10], curves: sets(["min", "max"], [0.5, 9], [1, 6], [4, 8]) },
  explorer: { x: 3, controls: { min: control.positive(1), max: control.positive(8) } },
});
