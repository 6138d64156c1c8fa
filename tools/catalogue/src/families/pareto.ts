import { dpareto, type ParetoParams, ppareto, qpareto } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { fromRawMoments, hp, logComplement } from "../exact/index";
import { anyPositive, control, each, sets } from "../shorthand";

export default entry<ParetoParams>({
  name: "Pareto",
  package: "continuous",
  group: "Extremes and heavy tails",
  about: "A size above a least value, whose tail falls as a power.",
  limits: "Any positive, finite shape and scale.",
  page: "extremes.md",
  r: { stem: "pareto", args: ({ shape, ...options }) => [shape, options] },
  elsewhere: {
    rPackage: "actuar::ppareto1(x, shape, scale)",
    scipy: "pareto(shape, scale=scale)",
    boost: "pareto(scale, shape)",
    jStat: "pareto(scale, shape)",
    stdlib: "pareto-type1(shape, scale)",
    traps: [
      "Boost and jStat take the scale first.",
      "NumPy's pareto and actuar's ppareto are Lomax's law, which starts at 0.",
    ],
  },

  law({ shape, scale = 1 }) {
    const logsf = (x: BigFloat): BigFloat => x.div(scale).log().mul(-shape);
    return {
      support: [scale, Infinity],
      logpdf: (x) => logsf(x).add(hp(shape).div(x).log()),
      logcdf: (x) => logComplement(logsf(x)),
      logsf,
    };
  },
  summaries: ({ shape, scale = 1 }) => ({
    ...fromRawMoments(
      [1, 2, 3, 4].filter((n) => n < shape).map((n) => hp(scale).pow(n).mul(shape).div(hp(shape).sub(n))),
    ),
    median: hp(2).pow(hp(1).div(shape)).mul(scale),
    mode: scale,
    entropy: hp(scale).div(shape).log().add(hp(1).div(shape)).add(1),
  }),
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["shape", "scale"],
      [0.3, 7], [1, 1], [2.5, 0.003], [3.0000001, 1.1], [15.6, 960],
      [0.004, 1e-200], [4.000000001, 3e-310], [1e9, 1.7e300],
    ),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{ shape: 0.5 }, { shape: 2.5, scale: 3 }, { shape: 9 }],
    extremes: [{ shape: 1e-3 }, { shape: 1e12, scale: 3 }],
    randomParams: (draw) => ({ shape: anyPositive(draw), scale: anyPositive(draw) }),
    runs: 20,
  },

  plot: { view: [0, 5], curves: each("shape", 0.5, 1, 2, 3) },
  explorer: { x: 2, controls: { shape: control.positive(3), scale: control.positive(1) } },
  bench: {
    cases: [{ shape: 2.7, scale: 15 }],
    functions: {
      pdf: (x, shape, scale) => dpareto(x, shape, { scale }),
      cdf: (x, shape, scale) => ppareto(x, shape, { scale }),
      quantile: (p, shape, scale) => qpareto(p, shape, { scale }),
    },
    peers: ["jStat", "stdlib"],
  },
});
