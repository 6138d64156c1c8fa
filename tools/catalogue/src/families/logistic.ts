import { dlogis, type LogisticParams, plogis, qlogis } from "@dist/continuous";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { lawOfLogOdds } from "../exact/logistic";
import { anyPositive, anyReal, control, sets } from "../shorthand";

export default entry<LogisticParams>({
  name: "Logistic",
  package: "continuous",
  group: "Simple shapes",
  about: "A bell whose log odds are a straight line.",
  limits: "Any finite location, and any positive, finite scale.",
  page: "simple-shapes.md",
  r: { stem: "logis", args: (params) => [params] },
  elsewhere: {
    r: "plogis(x, location, scale)",
    scipy: "logistic(location, scale)",
    boost: "logistic(location, scale)",
    stdlib: "logistic(location, scale)",
    traps: ["The scale is not the standard deviation, which is π / √3 times as large."],
  },

  law: ({ location = 0, scale = 1 }) =>
    lawOfLogOdds(
      -Infinity,
      (x) => x.sub(location).div(scale),
      () => hp(1).div(scale),
    ),
  summaries: ({ location = 0, scale = 1 }) => ({
    mean: location,
    variance: hp.pi.mul(scale).square().div(3),
    skewness: 0,
    kurtosisExcess: hp(6).div(5),
    median: location,
    mode: location,
    entropy: hp(scale).log().add(2),
  }),
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["location", "scale"],
      [0, 1], [100, 15], [-2.7, 0.011],
      [1e9, 0.37], [0, 3e-310], [-2e300, 9e299],
    ),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { location: 100, scale: 15 }],
    extremes: sets(["location", "scale"], [1e12, 1], [0, 1e-310], [-1e300, 1e305]),
    randomParams: (draw) => ({ location: anyReal(draw), scale: anyPositive(draw) }),
    runs: 20,
  },

  plot: { view: [-8, 8], curves: sets(["location", "scale"], [0, 1], [0, 0.5], [0, 2], [3, 1]) },
  explorer: { x: 2, controls: { location: control.signed(0), scale: control.positive(1) } },
  bench: {
    cases: sets(["location", "scale"], [0, 1], [100, 15]),
    functions: {
      pdf: (x, location, scale) => dlogis(x, { location, scale }),
      cdf: (x, location, scale) => plogis(x, { location, scale }),
      quantile: (p, location, scale) => qlogis(p, { location, scale }),
    },
    libR: (R) => ({
      pdf: (x, location, scale) => R.dlogis(x, location, scale),
      cdf: (x, location, scale) => R.plogis(x, location, scale),
      quantile: (p, location, scale) => R.qlogis(p, location, scale),
      sample: R.rlogisOne,
    }),
    peers: ["stdlib"],
  },
});
