import type { NoncentralChiSquaredParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, hp } from "../exact/index";
import { noncentralChiSquaredLaw, noncentralGammaRawMoments } from "../exact/noncentral";
import { anyPositive, control, sets } from "../shorthand";

/** df, ncp and the points: both ways of summing, shapes that round when a count is added, and the ends of the doubles. */
const CASES: [df: number, ncp: number, xs: number[]][] = [
  [1e-90, 3, [1e-9, 0.4, 3.1, 90]],
  [0.3, 1e-70, [1e-310, 0.01, 2, 800]],
  [1, 0.7, [1e-20, 0.03, 1.1, 30, 4e5, 3e15, 1e19, 7e250]],
  [1, 1e9, [2, 9.98e8, 999990123, 1000071234, 1.002e9, 1e14, 1e33]],
  [2, 11, [1e-200, 0.2, 12.3, 41, 1900]],
  [7.3, 144, [0.5, 61, 149, 163, 300, 2700]],
  [31.7, 590, [9, 380, 615, 640, 1500]],
  [2047.9, 2600, [2100, 4400, 4650, 5100, 9000]],
  [1073741823.7, 17, [1.072e9, 1073740000, 1073800000, 1.075e9]],
];

const points = new Map<NoncentralChiSquaredParams, number[]>(CASES.map(([df, ncp, xs]) => [{ df, ncp }, xs]));

export default entry<NoncentralChiSquaredParams>({
  name: "NoncentralChiSquared",
  package: "continuous",
  group: "Non-central",
  about: "A sum of squared normal variables whose means are not 0.",
  limits: "Any positive finite df, and an ncp from 0 to 1e9. The d/p/q/r functions also take a df of 0.",
  page: "noncentral.md",
  r: { stem: "chisq", args: ({ df, ncp }) => [df, { ncp }] },
  elsewhere: {
    r: "pchisq(x, df, ncp)",
    scipy: "ncx2(df, ncp)",
    boost: "non_central_chi_squared(df, ncp)",
    traps: ["Some books call half of this ncp, or its square root, the non-centrality."],
  },

  law: ({ df, ncp }) => noncentralChiSquaredLaw(df, ncp),
  summaries: ({ df, ncp }) =>
    fromRawMoments(noncentralGammaRawMoments(hp(df).div(2), hp(ncp).div(2)).map((moment, i) => moment.ldexp(i + 1))),
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [] },
  suite: {
    budget: { max: 16, mean: 2 },
    runs: 6,
    sampleSize: 5000,
    longArrays: { count: 1, length: 10_000 },
    examples: sets(["df", "ncp"], [4, 6], [0.6, 1.5], [30, 200]),
    extremes: sets(["df", "ncp"], [0.01, 4], [3, 1e9], [1e15, 2], [5, 1e-300]),
    randomParams: (draw) => ({ df: anyPositive(draw), ncp: draw.logUniform(1e-6, 1e9) }),
  },

  sameBits: sets(["df", "ncp"], [0.7, 3], [12, 5000]),
  plot: { view: [0, 25, 0.3], curves: sets(["df", "ncp"], [2, 1], [4, 0], [4, 4], [4, 10]) },
  explorer: { x: 9, controls: { df: control.count(4), ncp: control.between(5, 0, 30, 0.1) } },
});
