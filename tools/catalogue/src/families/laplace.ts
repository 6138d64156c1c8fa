import { dlaplace, type LaplaceParams, plaplace, qlaplace } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { hp, logComplement } from "../exact/index";
import { anyPositive, anyReal, control, sets } from "../shorthand";

export default entry<LaplaceParams>({
  name: "Laplace",
  package: "continuous",
  group: "Simple shapes",
  about: "Two exponential tails, back to back.",
  limits: "Any finite location, and any positive, finite scale.",
  page: "simple-shapes.md",
  r: { stem: "laplace", args: (params) => [params] },
  elsewhere: {
    rPackage: "extraDistr::plaplace(x, location, scale)",
    scipy: "laplace(location, scale)",
    boost: "laplace(location, scale)",
    jStat: "laplace(location, scale)",
    stdlib: "laplace(location, scale)",
    traps: ["The scale is not the standard deviation, which is √2 times as large."],
  },

  law({ location = 0, scale = 1 }) {
    const logOuter = (x: BigFloat): BigFloat => x.sub(location).abs().div(-scale).sub(hp(2).log());
    return {
      support: [-Infinity, Infinity],
      logpdf: (x) => logOuter(x).sub(hp(scale).log()),
      logcdf: (x) => (x.lt(location) ? logOuter(x) : logComplement(logOuter(x))),
      logsf: (x) => (x.gt(location) ? logOuter(x) : logComplement(logOuter(x))),
    };
  },
  summaries: ({ location = 0, scale = 1 }) => ({
    mean: location,
    variance: hp(scale).square().mul(2),
    skewness: 0,
    kurtosisExcess: 3,
    median: location,
    mode: location,
    entropy: hp(scale).mul(2).log().add(1),
  }),
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["location", "scale"],
      [0, 1], [-31, 7], [2.7, 0.013],
      [-1e9, 0.41], [0, 3e-310], [2e300, 7e299],
    ),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { location: -31, scale: 7 }],
    extremes: sets(["location", "scale"], [-1e12, 3], [0, 1e-310], [1e300, 1e305]),
    randomParams: (draw) => ({ location: anyReal(draw), scale: anyPositive(draw) }),
    runs: 20,
  },

  plot: { view: [-6, 6], curves: sets(["location", "scale"], [0, 1], [0, 0.5], [0, 2], [-3, 1]) },
  explorer: { x: 2, controls: { location: control.signed(0), scale: control.positive(1) } },
  bench: {
    cases: [{ location: 100, scale: 15 }],
    functions: {
      pdf: (x, location, scale) => dlaplace(x, { location, scale }),
      cdf: (x, location, scale) => plaplace(x, { location, scale }),
      quantile: (p, location, scale) => qlaplace(p, { location, scale }),
    },
    peers: ["jStat", "stdlib"],
  },
});
