import { dgeom, type GeometricParams, pgeom, qgeom } from "@dist/discrete";
import { entry } from "../entry";
import { hp, logComplement } from "../exact/index";
import { anyChance, COUNT_SIZES, control, each } from "../shorthand";

export default entry<GeometricParams>({
  name: "Geometric",
  package: "discrete",
  group: "Counts",
  about: "The failures before the first success.",
  limits: "Any p above 0, up to 1.",
  page: "counts.md",
  r: { stem: "geom", args: ({ p }) => [p] },
  elsewhere: {
    r: "pgeom(x, p)",
    scipy: "geom(p, loc=-1)",
    boost: "geometric(p)",
    jStat: "negbin(1, p)",
    stdlib: "geometric(p)",
    excel: "NEGBINOM.DIST(x, 1, p, TRUE)",
    traps: [
      "SciPy's geom counts trials, from 1, where we count failures, from 0.",
      "Boost does not round this quantile or the median at all, so they are usually fractions.",
    ],
  },

  law({ p }) {
    const logQ = hp(-p).log1p();
    return {
      support: [0, Infinity],
      logpdf: (k) => k.mul(logQ).add(hp(p).log()),
      logcdf: (k) => logComplement(k.add(1).mul(logQ)),
      logsf: (k) => k.add(1).mul(logQ),
    };
  },
  summaries({ p }) {
    const [q, logQ] = [hp(1).sub(p), hp(-p).log1p()];
    return {
      mean: q.div(p),
      variance: q.div(p).div(p),
      skewness: q.add(1).div(q.sqrt()),
      kurtosisExcess: hp(p).square().div(q).add(6),
      median: hp(0.5).log().div(logQ).ceil().sub(1),
      mode: 0,
      entropy: q.mul(logQ).div(p).add(hp(p).log()).neg(),
    };
  },
  table: {
    cases: each("p", 1e-300, 3e-17, 1e-9, 0.0013, 0.3, 0.5, 0.93, 1 - 2 ** -40),
    points: ({ p }, { uniform }) => [
      0,
      1,
      2,
      17,
      ...[0.01, 0.6, 3, 40, 700, 1e5].map((z) => Math.round((z * uniform(0.8, 1)) / p)),
    ],
  },
  suite: {
    ...COUNT_SIZES,
    budget: { max: 4, mean: 1 },
    examples: each("p", 0.003, 0.3, 0.5, 0.99),
    extremes: each("p", 1e-12, 1e-200),
    randomParams: (draw) => ({ p: anyChance(draw) }),
  },

  sameBits: each("p", 0.4, 1e-7),
  plot: { view: [0, 10], curves: each("p", 0.2, 0.5, 0.8) },
  explorer: { x: 8, controls: { p: control.chance(0.25) } },
  bench: {
    cases: [{ p: 0.08 }],
    functions: {
      pdf: (x, p) => dgeom(x, p),
      cdf: (x, p) => pgeom(x, p),
      quantile: (level, p) => qgeom(level, p),
    },
    libR: (R) => ({
      pdf: (x, p) => R.dgeom(x, p),
      cdf: (x, p) => R.pgeom(x, p),
      quantile: (level, p) => R.qgeom(level, p),
      sample: R.rgeomOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
