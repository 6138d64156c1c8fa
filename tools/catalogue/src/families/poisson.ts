import { dpois, ppois, qpois } from "@dist/discrete";
import { entry } from "../entry";
import { countMedian, countsAround, logFactorial } from "../exact/counts";
import { hp, summedEntropy } from "../exact/index";
import { COUNT_SIZES, control, each } from "../shorthand";

export default entry<{ mean: number }>({
  name: "Poisson",
  package: "discrete",
  group: "Counts",
  about: "The events that arrive at a steady rate.",
  limits: "A mean of up to 9e15.",
  page: "counts.md",
  r: { stem: "pois", args: ({ mean }) => [mean] },
  elsewhere: {
    r: "ppois(x, mean)",
    scipy: "poisson(mean)",
    boost: "poisson(mean)",
    jStat: "poisson(mean)",
    stdlib: "poisson(mean)",
    excel: "POISSON.DIST(x, mean, TRUE)",
  },

  law: ({ mean }) => ({
    support: [0, Infinity],
    logpdf: (k) => k.mul(hp(mean).log()).sub(mean).sub(logFactorial(k)),
    logcdf: (k, special) => special.logGammaQ(k.add(1), mean),
    logsf: (k, special) => special.logGammaP(k.add(1), mean),
  }),
  summaries: ({ mean }, law) => ({
    mean,
    variance: mean,
    skewness: hp(mean).pow(-0.5),
    kurtosisExcess: hp(1).div(mean),
    median: countMedian(law, mean),
    mode: Math.floor(mean),
    entropy: summedEntropy(law, Math.floor(mean), (k) => k.like(mean).div(k.add(1))),
  }),
  table: {
    cases: each("mean", 3e-310, 1e-200, 1e-5, 0.6, 3.7, 41.3, 2200, 32700.5, 5.3e6, 7.7e9),
    points: ({ mean }, inputs, law) => [...countsAround(inputs, law, mean, mean), 1e6, 3e17],
  },
  suite: {
    ...COUNT_SIZES,
    budget: { max: 8, mean: 1 },
    examples: each("mean", 0.01, 3.7, 41, 2200, 3e5),
    extremes: each("mean", 5e-324, 1e15, 9e15),
    randomParams: (draw) => ({ mean: draw.logUniform(draw.oneOf(1e-300, 0.01), 9e15) }),
  },

  sameBits: each("mean", 0.4, 55, 3e10),
  moreRCalls: { pois: [[[3, 400]]] },
  plot: { view: [0, 20], curves: each("mean", 1, 4, 10) },
  explorer: { x: 7, controls: { mean: control.between(4, 0.5, 50, 0.5) } },
  bench: {
    cases: each("mean", 3.7, 41.3, 22_000),
    functions: {
      pdf: (k, mean) => dpois(k, mean),
      cdf: (k, mean) => ppois(k, mean),
      quantile: (p, mean) => qpois(p, mean),
    },
    libR: (R) => ({
      pdf: (k, mean) => R.dpois(k, mean),
      cdf: (k, mean) => R.ppois(k, mean),
      quantile: (p, mean) => R.qpois(p, mean),
      sample: R.rpoisOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
