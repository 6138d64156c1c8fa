import type { KPrimeParams } from "@dist/upsilon";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { type Ratio, ratioSummaries, scaledRatioValues } from "../exact/ratios";
import { lawFrom, tableOf } from "../exact/sums/terms";
import { control, sets } from "../shorthand";

const ratioOf = ({ df1, df2, a, b = 1 }: KPrimeParams): Ratio => ({ shift: hp(a).div(b), topDf: df1, df: df2, ncp: 0 });

export default entry<KPrimeParams>({
  name: "KPrime",
  package: "upsilon",
  group: "Non-central",
  about: "The t statistic of a future sample, given that of a past one.",
  limits:
    "Both df from 1e-6 to 1e9, or Infinity; and a b from 1e-100 to 1e100 with |a| up to 1e5 b, or a b of 0. With an infinite df2, df1 and a / b have the limits of LambdaPrime.",
  page: "ratios.md",
  r: { stem: "kprime", args: ({ df1, df2, a, b }) => [df1, df2, a, { b }] },
  elsewhere: {
    rPackage: "sadists::pkprime(x, df1, df2, a, b)",
    traps: ["The R package sadists uses a series, so its numbers can differ from ours in the first digit."],
  },

  law: (params) => lawFrom([-Infinity, Infinity], (x) => scaledRatioValues(ratioOf(params), x, hp(params.b ?? 1))),
  summaries: (params) => ratioSummaries(ratioOf(params), params.b),
  table: tableOf<KPrimeParams>([
    [{ df1: 0.002, df2: 0.03, a: 0.1, b: 1 }, [-3e250, -0.6, 1e-12, 40, 2e49]],
    [{ df1: 0.7, df2: 1500.3, a: -1.9, b: 0.6 }, [-70, -1.2, 0.3, 25]],
    [{ df1: 6, df2: 4.4, a: 3.1, b: 1.3 }, [-8e61, -2, 0.5, 3.4, 900]],
    [{ df1: 800.1, df2: 0.9, a: 7, b: 0.7 }, [-1.5, 0.2, 11, 1e30]],
    [{ df1: 3e8, df2: 7e8, a: 2.5, b: 1 }, [-9, 2.4, 37]],
    [{ df1: Infinity, df2: 30, a: 6e-40, b: 7e-41 }, [-1e-40, 5.9e-40, 3e-33]],
  ]),
  suite: {
    budget: { max: 32, mean: 4 },
    runs: 0,
    sampleSize: 300,
    longArrays: { count: 0 },
    examples: [{ df1: 8, df2: 25, a: 2, b: 1.5 }],
    extremes: sets(["df1", "df2", "a", "b"], [1e9, 3e4, -1e5, 1]),
  },

  sameBits: sets(["df1", "df2", "a", "b"], [3.3, 40, -2, 0.7]),
  plot: { view: [-3, 10], curves: sets(["df1", "df2", "a"], [5, 5, 0], [2, 30, 3], [30, 2, 3], [30, 30, 3]) },
  explorer: {
    x: 2,
    controls: { df1: control.count(10), df2: control.count(20), a: control.signed(2), b: control.positive(1) },
  },
});
