import { df, type FisherFParams, pf, qf } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { digitsFor, logBeta, logTailAtOdds, oddsAtDepths } from "../exact/beta";
import { fromRawMoments, hp, type Law, shorten } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

function fisherFLaw(df1: number, df2: number): Law {
  const [a, b] = [hp(df1).div(2), hp(df2).div(2)];
  const logNormaliser = logBeta(a, b);
  const odds = (x: BigFloat): BigFloat => x.mul(a).div(b);
  return {
    support: [0, Infinity],
    logpdf: (x) =>
      a
        .mul(odds(x).log())
        .sub(a.add(b).mul(odds(x).log1p()))
        .sub(x.log())
        .sub(logNormaliser),
    logcdf: (x, special) => logTailAtOdds(a, b, odds(x), special),
    logsf: (x, special) => logTailAtOdds(b, a, odds(x).pow(-1), special),
  };
}

export default entry<FisherFParams>({
  name: "FisherF",
  package: "continuous",
  group: "Beta family",
  about: "A ratio of two estimated variances.",
  limits: "Any positive df1 and df2, whole or not. One of them may be Infinity.",
  page: "beta-family.md",
  r: { stem: "f", args: ({ df1, df2 }) => [df1, df2] },
  elsewhere: {
    r: "pf(x, df1, df2)",
    scipy: "f(df1, df2)",
    boost: "fisher_f(df1, df2)",
    jStat: "centralF(df1, df2)",
    stdlib: "f(df1, df2)",
    excel: "F.DIST(x, df1, df2, TRUE)",
    traps: ["Excel cuts both df to whole numbers, and its old FDIST gives the upper tail."],
  },

  law: ({ df1, df2 }) => fisherFLaw(df1, df2),
  summaries({ df1, df2 }) {
    const [a, b] = [hp(df1).div(2), hp(df2).div(2)];
    const raw = [hp(1)];
    for (let n = 1; n <= 4 && b.gt(n); n++)
      raw.push(
        raw[n - 1]
          .mul(a.add(n - 1))
          .div(b.sub(n))
          .mul(b)
          .div(a),
      );
    const digammas = a.add(b).mul(a.add(b).digamma()).sub(a.sub(1).mul(a.digamma())).sub(b.add(1).mul(b.digamma()));
    return {
      ...fromRawMoments(raw.slice(1)),
      mode: df1 >= 2 ? a.sub(1).div(a).mul(b).div(b.add(1)) : undefined,
      entropy: logBeta(a, b).add(b.div(a).log()).add(digammas),
    };
  },
  table: {
    // biome-ignore format: one line for each kind of parameters
    cases: sets(["df1", "df2"],
      [0.01, 0.03], [1, 1], [2, 135], [1, 1e5], [3, 17], [199, 3], [100, 100], [9000, 2e4],
      [1e12, 3e11], [1e-200, 5], [4.5, 1e300], [1e250, 0.7],
    ),
    points({ df1, df2 }, inputs) {
      const toX = (odds: BigFloat): number => shorten(odds.mul(df2).div(df1).toNumber(), digitsFor(Math.min(df1, df2)));
      const extremes = [inputs.logUniform(5e-324, 1e-250), inputs.logUniform(1e250, 1e308)];
      return [...oddsAtDepths(inputs, df1 / 2, df2 / 2).map(toX), ...extremes];
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    runs: 25,
    examples: sets(["df1", "df2"], [1, 1], [2, 4], [3, 17], [7, 6.5], [100, 100], [5, Infinity], [Infinity, 11]),
    extremes: sets(["df1", "df2"], [1e-3, 1e-3], [1e-200, 5], [1e12, 3e11], [4.5, 1e300]),
    randomParams: (draw) => ({ df1: anyPositive(draw), df2: anyPositive(draw) }),
  },

  sameBits: sets(["df1", "df2"], [1, 3], [24, 900]),
  plot: { view: [0, 4, 1.6], curves: sets(["df1", "df2"], [1, 5], [5, 2], [10, 20], [50, 50]) },
  explorer: { x: 2.5, controls: { df1: control.count(5), df2: control.count(20) } },
  bench: {
    cases: [{ df1: 4, df2: 27 }],
    functions: {
      pdf: (x, df1, df2) => df(x, df1, df2),
      cdf: (x, df1, df2) => pf(x, df1, df2),
      quantile: (p, df1, df2) => qf(p, df1, df2),
    },
    libR: (R) => ({
      pdf: (x, df1, df2) => R.df(x, df1, df2),
      cdf: (x, df1, df2) => R.pf(x, df1, df2),
      quantile: (p, df1, df2) => R.qf(p, df1, df2),
      sample: R.rfOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
