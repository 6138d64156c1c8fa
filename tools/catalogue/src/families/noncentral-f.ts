import type { NoncentralFParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, hp } from "../exact/index";
import { noncentralFLaw, noncentralGammaRawMoments } from "../exact/noncentral";
import { control, sets } from "../shorthand";

/** df1, df2, ncp and the points: both ways of summing, and odds beyond the doubles. */
const CASES: [df1: number, df2: number, ncp: number, xs: number[]][] = [
  [0.02, 0.05, 1.7, [1e-320, 1e-9, 300, 4e12, 1e308]],
  [1, 3, 0.09, [1e-100, 0.1, 0.7, 11, 1e120]],
  [2, 8.5, 14, [1e-5, 2.2, 8.1, 40, 1e9]],
  [4.7, 27, 140, [0.4, 17, 31, 55, 3000]],
  [9.1, 0.9, 560, [0.3, 19, 160, 1e7]],
  [63.3, 4000, 2900, [3, 37, 46.9, 53, 110]],
  [3, 1e18, 6, [0.001, 2.6, 19, 700]],
  [5.5, Infinity, 9, [1e-150, 0.3, 2.5, 8, 400]],
];

const points = new Map<NoncentralFParams, number[]>(CASES.map(([df1, df2, ncp, xs]) => [{ df1, df2, ncp }, xs]));
const KEYS: (keyof NoncentralFParams)[] = ["df1", "df2", "ncp"];

export default entry<NoncentralFParams>({
  name: "NoncentralF",
  package: "continuous",
  group: "Non-central",
  about: "An F statistic when there is an effect.",
  limits: "Any positive df1 and df2, of which one may be Infinity, and an ncp from 0 to 1e9.",
  page: "noncentral.md",
  r: { stem: "f", args: ({ df1, df2, ncp }) => [df1, df2, { ncp }] },
  elsewhere: {
    r: "pf(x, df1, df2, ncp)",
    scipy: "ncf(df1, df2, ncp)",
    boost: "non_central_f(df1, df2, ncp)",
    traps: ["R's pf has only an absolute accuracy of about 1e-9 once it has an ncp, so small upper tails are wrong."],
  },

  law: ({ df1, df2, ncp }) => noncentralFLaw(df1, df2, ncp),
  summaries({ df1, df2, ncp }) {
    const [a, b] = [hp(df1).div(2), hp(df2).div(2)];
    const above = noncentralGammaRawMoments(a, hp(ncp).div(2)).filter((_, i) => b.gt(i + 1));
    let below = hp(1);
    return fromRawMoments(
      above.map((moment, i) => {
        below = below.mul(a).mul(
          b
            .pow(-1)
            .mul(-i - 1)
            .add(1),
        );
        return moment.div(below);
      }),
    );
  },
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [] },
  suite: {
    budget: { max: 16, mean: 2 },
    runs: 6,
    sampleSize: 5000,
    longArrays: { count: 1, length: 10_000 },
    examples: sets(KEYS, [3, 20, 7], [1, 2.5, 1], [5, Infinity, 4], [Infinity, 11, 4]),
    extremes: sets(KEYS, [0.02, 0.05, 3], [4, 9, 1e9], [4.5, 1e300, 30]),
    randomParams: (draw) => ({
      df1: draw.logUniform(0.1, 1e12),
      df2: draw.logUniform(0.1, 1e12),
      ncp: draw.logUniform(1e-6, 1e9),
    }),
  },

  sameBits: sets(KEYS, [1, 3, 2], [24, 900, 3000]),
  plot: { view: [0, 8], curves: sets(KEYS, [4, 20, 0], [4, 20, 3], [4, 20, 10], [10, 100, 20]) },
  explorer: {
    x: 3,
    controls: { df1: control.count(3), df2: control.count(20), ncp: control.between(8, 0, 30, 0.1) },
  },
});
