import { dt, pt, qt, type StudentTParams } from "@dist/continuous";
import type { BigFloat, References } from "@dist/testing";
import { entry } from "../entry";
import { logBeta, logTailAtOdds, oddsAtDepths } from "../exact/beta";
import { hp, type Law, logComplement, shorten } from "../exact/index";
import { anyPositive, control, each } from "../shorthand";

function studentTLaw(df: number): Law {
  const [a, half] = [hp(df).div(2), hp(0.5)];
  const logNormaliser = logBeta(a, half).add(hp(df).log().div(2));
  const logsf = (x: BigFloat, special: References): BigFloat => {
    const outer = x.like(logTailAtOdds(a, half, x.square().div(df).pow(-1), special)).add(half.log());
    return x.lt(0) ? logComplement(outer) : outer;
  };
  return {
    support: [-Infinity, Infinity],
    logpdf: (x) => x.square().div(df).log1p().mul(a.add(half)).add(logNormaliser).neg(),
    logcdf: (x, special) => logsf(x.neg(), special),
    logsf,
  };
}

export default entry<StudentTParams>({
  name: "StudentT",
  package: "continuous",
  group: "Beta family",
  about: "A normal variable over its estimated standard deviation.",
  limits: "Any positive df, whole or not, up to Infinity.",
  page: "beta-family.md",
  r: { stem: "t", args: ({ df }) => [df] },
  elsewhere: {
    r: "pt(x, df)",
    scipy: "t(df)",
    boost: "students_t(df)",
    jStat: "studentt(df)",
    stdlib: "t(df)",
    excel: "T.DIST(x, df, TRUE)",
    traps: ["Excel cuts df to a whole number, and its old TINV is two-tailed."],
  },

  law: ({ df }) => studentTLaw(df),
  summaries({ df }, law) {
    const a = hp(df).div(2);
    return {
      mean: df > 1 ? 0 : undefined,
      variance: df > 2 ? a.div(a.sub(1)) : undefined,
      skewness: df > 3 ? 0 : undefined,
      kurtosisExcess: df > 4 ? hp(3).div(a.sub(2)) : undefined,
      median: 0,
      mode: 0,
      entropy: a
        .add(0.5)
        .digamma()
        .sub(a.digamma())
        .mul(a.add(0.5))
        .sub(law.logpdf(hp(0))),
    };
  },
  table: {
    cases: each("df", 1e-10, 0.1, 0.39, 1, 1.4, 2, 3, 7.7, 19, 20.9, 21, 30, 64, 343, 1e4, 3e8, 1e17, 1e100, 1e305),
    points({ df }, inputs) {
      const { logUniform } = inputs;
      const sizes = oddsAtDepths(inputs, 0.5, df / 2).map((odds) => shorten(odds.mul(df).sqrt().toNumber()));
      const others = [shorten(Math.sqrt(df) * logUniform(0.5, 1.2)), logUniform(2, 5), logUniform(1e154, 1e308)];
      return [...sizes.filter((size) => size > 1e-15), ...others].map((size, i) => (i % 3 === 0 ? -size : size));
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    runs: 25,
    examples: each("df", 0.5, 1, 2, 3, 4, 5.5, 20, 21, 343, 1e9, Infinity),
    extremes: each("df", 1e-3, 0.1, 1e300),
    randomParams: (draw) => ({ df: anyPositive(draw) }),
  },

  sameBits: each("df", 0.5, 1, 2, 9, 4e5),
  moreRCalls: { t: [[[3, 4.5, 60]]] },
  plot: { view: [-5, 5], curves: each("df", 0.5, 1, 3, 30) },
  explorer: { x: 2, controls: { df: control.count(5) } },
  bench: {
    name: "t",
    cases: each("df", 2.5, 19, 1200),
    functions: { pdf: (x, df) => dt(x, df), cdf: (x, df) => pt(x, df), quantile: (p, df) => qt(p, df) },
    libR: (R) => ({
      pdf: (x, df) => R.dt(x, df),
      cdf: (x, df) => R.pt(x, df),
      quantile: (p, df) => R.qt(p, df),
      sample: R.rtOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
