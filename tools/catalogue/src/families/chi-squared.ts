import { type ChiSquaredParams, dchisq, pchisq, qchisq } from "@dist/continuous";
import { entry } from "../entry";
import { gammaLaw, gammaPoints, gammaSummaries } from "../exact/gamma";
import { hp } from "../exact/index";
import { anyPositive, control, each } from "../shorthand";

export default entry<ChiSquaredParams>({
  name: "ChiSquared",
  package: "continuous",
  group: "Gamma family",
  about: "A sum of squared standard normal variables.",
  limits: "Any positive, finite df, whole or not.",
  page: "gamma-family.md",
  r: { stem: "chisq", args: ({ df }) => [df] },
  elsewhere: {
    r: "pchisq(x, df)",
    scipy: "chi2(df)",
    boost: "chi_squared(df)",
    jStat: "chisquare(df)",
    stdlib: "chisquare(df)",
    excel: "CHISQ.DIST(x, df, TRUE)",
    traps: ["Excel cuts df to a whole number, and its old CHIDIST gives the upper tail."],
  },

  law: ({ df }) => gammaLaw(hp(df).div(2), hp(2)),
  summaries: ({ df }) => gammaSummaries(hp(df).div(2), hp(2)),
  table: {
    cases: each("df", 1e-200, 0.002, 1, 2, 3, 4, 11, 30, 255, 1e4, 3e9, 1e100),
    points: ({ df }, inputs) => gammaPoints(inputs, df / 2, (z) => 2 * z),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    longArrays: { count: 3 },
    examples: [{ df: 1 }, { df: 2 }, { df: 4 }, { df: 250.5 }],
    extremes: [{ df: 2e-15 }, { df: 2e12 }],
    randomParams: (draw) => ({ df: anyPositive(draw) }),
  },

  sameBits: each("df", 1, 37),
  plot: { view: [0, 14, 0.6], curves: each("df", 1, 2, 4, 8) },
  explorer: { x: 9, controls: { df: control.count(4) } },
  bench: {
    cases: [{ df: 7.4 }],
    functions: {
      pdf: (x, df) => dchisq(x, df),
      cdf: (x, df) => pchisq(x, df),
      quantile: (p, df) => qchisq(p, df),
    },
    libR: (R) => ({
      pdf: (x, df) => R.dchisq(x, df),
      cdf: (x, df) => R.pchisq(x, df),
      quantile: (p, df) => R.qchisq(p, df),
      sample: R.rchisqOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
