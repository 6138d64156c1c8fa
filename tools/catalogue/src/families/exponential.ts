import { dexp, type ExponentialParams, pexp, qexp } from "@dist/continuous";
import { entry } from "../entry";
import { gammaSummaries } from "../exact/gamma";
import { hp } from "../exact/index";
import { weibullLaw, weibullPoints } from "../exact/weibull";
import { anyPositive, control, each } from "../shorthand";

export default entry<ExponentialParams>({
  name: "Exponential",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "The waiting time for one Poisson event.",
  limits: "Any positive, finite rate.",
  page: "lifetimes.md",
  r: { stem: "exp", args: (params) => [params] },
  elsewhere: {
    r: "pexp(x, rate)",
    scipy: "expon(scale=1 / rate)",
    boost: "exponential(rate)",
    jStat: "exponential(rate)",
    stdlib: "exponential(rate)",
    excel: "EXPON.DIST(x, rate, TRUE)",
    traps: ["SciPy takes a scale, which is the reciprocal of the rate."],
  },

  law: ({ rate = 1 }) => weibullLaw(1, hp(1).div(rate)),
  summaries: ({ rate = 1 }) => ({ ...gammaSummaries(hp(1), hp(1).div(rate)), median: hp(2).log().div(rate) }),
  table: {
    cases: each("rate", 1, 0.3, 41.7, 3e-300, 1.3e305, 7e-310),
    points: ({ rate = 1 }, inputs) => weibullPoints(inputs, 1, hp(1).div(rate)),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { rate: 0.3 }, { rate: 7e40 }],
    extremes: [{ rate: 1e-310 }, { rate: 1e308 }],
    randomParams: (draw) => ({ rate: anyPositive(draw) }),
  },

  sameBits: [{ rate: 0.3 }],
  plot: { view: [0, 5], curves: each("rate", 0.5, 1, 2) },
  explorer: { x: 3, controls: { rate: control.positive(1) } },
  bench: {
    cases: [{ rate: 0.4 }],
    functions: {
      pdf: (x, rate) => dexp(x, { rate }),
      cdf: (x, rate) => pexp(x, { rate }),
      quantile: (p, rate) => qexp(p, { rate }),
    },
    libR: (R) => ({
      pdf: (x, rate) => R.dexp(x, rate),
      cdf: (x, rate) => R.pexp(x, rate),
      quantile: (p, rate) => R.qexp(p, rate),
      sample: R.rexpOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
