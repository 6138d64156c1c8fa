import { dweibull, pweibull, qweibull } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, hp, nearZero } from "../exact/index";
import { weibullLaw, weibullPoints } from "../exact/weibull";
import { anyPositive, control, each, sets } from "../shorthand";

export default entry<{ shape: number; scale?: number }>({
  name: "Weibull",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "A lifetime whose hazard is a power of age.",
  limits: "Any positive, finite shape and scale.",
  page: "lifetimes.md",
  r: { stem: "weibull", args: ({ shape, ...options }) => [shape, options] },
  elsewhere: {
    r: "pweibull(x, shape, scale)",
    scipy: "weibull_min(shape, scale=scale)",
    boost: "weibull(shape, scale)",
    jStat: "weibull(scale, shape)",
    stdlib: "weibull(shape, scale)",
    excel: "WEIBULL.DIST(x, shape, scale, TRUE)",
    traps: ["jStat takes the scale first."],
  },

  law: ({ shape, scale = 1 }) => weibullLaw(shape, hp(scale)),
  summaries({ shape, scale = 1 }) {
    const inverse = hp(1).div(shape);
    const moments = fromRawMoments([1, 2, 3, 4].map((n) => inverse.mul(n).add(1).gamma().mul(hp(scale).pow(n))));
    return {
      ...moments,
      skewness: nearZero(moments.skewness),
      kurtosisExcess: nearZero(moments.kurtosisExcess),
      mode: shape > 1 ? hp(1).sub(inverse).pow(inverse).mul(scale) : 0,
      entropy: hp(1).sub(inverse).mul(hp.euler).add(inverse.mul(scale).log()).add(1),
    };
  },
  table: {
    // biome-ignore format: one line for ordinary parameters, and one for extreme ones
    cases: sets(["shape", "scale"],
      [0.3, 7], [1, 1], [1, 0.3], [1.5, 2e-5], [2, 1.1], [3.6, 4e9], [55, 0.9],
      [0.004, 1e-30], [6760, 3], [1e9, 1.7e300], [1e14, 3e-300], [2.2, 1e-310],
    ),
    points: ({ shape, scale = 1 }, inputs) => weibullPoints(inputs, shape, hp(scale)),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{ shape: 0.4, scale: 7 }, { shape: 1 }, { shape: 1.1 }, { shape: 2, scale: 3e-20 }, { shape: 300 }],
    extremes: [{ shape: 1e-3 }, { shape: 1e12, scale: 3 }],
    randomParams: (draw) => ({ shape: anyPositive(draw), scale: anyPositive(draw) }),
    runs: 25,
  },

  sameBits: [{ shape: 0.4 }, { shape: 7.5, scale: 3 }],
  plot: { view: [0, 2.5, 2.2], curves: each("shape", 0.5, 1, 1.5, 5) },
  explorer: { x: 2, controls: { shape: control.positive(1.5), scale: control.positive(1) } },
  bench: {
    cases: [{ shape: 1.7, scale: 15 }],
    functions: {
      pdf: (x, shape, scale) => dweibull(x, shape, { scale }),
      cdf: (x, shape, scale) => pweibull(x, shape, { scale }),
      quantile: (p, shape, scale) => qweibull(p, shape, { scale }),
    },
    libR: (R) => ({
      pdf: (x, shape, scale) => R.dweibull(x, shape, scale),
      cdf: (x, shape, scale) => R.pweibull(x, shape, scale),
      quantile: (p, shape, scale) => R.qweibull(p, shape, scale),
      sample: R.rweibullOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
