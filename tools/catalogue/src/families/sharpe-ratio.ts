import { entry } from "../entry";
import { hp } from "../exact/index";
import { scaledRatioValues } from "../exact/ratios";
import { lawFrom, tableOf } from "../exact/sums/terms";
import { sets } from "../shorthand";

interface Params {
  readonly df: number;
  readonly zeta: number;
  readonly ope: number;
}

export default entry<Params>({
  name: "SharpeRatio",
  package: "upsilon",
  group: "Test statistics",
  about: "The Sharpe ratio estimated from df normal returns.",
  limits: "A df above 1 and up to 1e9, an ope from 1e-100 to 1e100, and a zeta of at most 1e5 √(ope / df) in size.",
  page: "sharpe.md",
  create: "from R functions",
  r: { stem: "sr", args: ({ df, zeta, ope }) => [df, { zeta, ope }] },
  elsewhere: {
    r: "pt(x * sqrt(df / ope), df - 1, zeta * sqrt(df / ope))",
    rPackage: "SharpeR::psr(x, df, zeta, ope)",
    traps: ["df is the number of returns, which is one more than the degrees of freedom of their t statistic."],
  },

  law({ df, zeta, ope }) {
    const unit = hp(ope).div(df).sqrt();
    const ratio = { shift: hp(zeta).div(unit), topDf: Infinity, df: df - 1, ncp: 0 };
    return lawFrom([-Infinity, Infinity], (x) => scaledRatioValues(ratio, x, unit));
  },
  table: tableOf<Params>([
    [{ df: 2, zeta: 0.3, ope: 1 }, [-1e300, -4, 0.35, 6e70]],
    [{ df: 60, zeta: -1.2, ope: 12 }, [-3e4, -2.5, -1.1, 0.2, 41]],
    [{ df: 1859, zeta: 0, ope: 253 }, [-16, -0.3, 0.9, 70]],
    [{ df: 2531, zeta: 9.1, ope: 253 }, [0.4, 5, 9.2, 23]],
  ]),
  suite: {
    budget: { max: 16, mean: 2 },
    runs: 4,
    sampleSize: 5000,
    longArrays: { count: 1, length: 10_000 },
    examples: [{ df: 60, zeta: 1.2, ope: 12 }],
    extremes: sets(["df", "zeta", "ope"], [1.01, 2, 1], [1e9, -3e50, 1e100], [3, 0, 1e-100]),
    randomParams: (draw) => ({ df: draw.logUniform(2, 1e9), zeta: draw.uniform(-3, 3), ope: draw.logUniform(1, 1e5) }),
  },
});
