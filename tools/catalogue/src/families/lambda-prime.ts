import type { LambdaPrimeParams } from "@dist/upsilon";
import { entry } from "../entry";
import { linearized } from "../exact/index";
import { lambdaPrimeLaw } from "../exact/upsilon/convolution";
import { upsilonSummaries } from "../exact/upsilon/cumulants";
import { randomDf, randomT } from "../exact/upsilon/draws";
import { control, sets } from "../shorthand";

/** df, t and the points: corners at small df, both sides of every change of method, and tails beyond underflow. */
const CASES: [df: number, t: number, xs: number[]][] = [
  [0.5, 200, [-1e6, -30, -1.3, 2.1, 47, 900, 9000, 3e15]],
  [1, -1000, [-30000, -700, -4.5, 6]],
  [2.7, 35, [-3e12, -12, 0.4, 9, 120, 1e5]],
  [14, -150, [-700, -140, -20, 3, 250]],
  [29.9, 90, [-20, 11, 60, 310]],
  [30, 200, [-4, 25, 199, 1000]],
  [5, 0.001, [-37, 0.7, 1e100]],
  [1858, 2.73, [-1e140, -25, 2.1, 38]],
  [1e9, 200, [0, 170, 199.4, 231, 4e9, 7e10]],
  [1e15, -1e9, [-1000000500, -999999990, 0]],
];

const points = new Map<LambdaPrimeParams, number[]>(CASES.map(([df, t, xs]) => [{ df, t }, xs]));

export default entry<LambdaPrimeParams>({
  name: "LambdaPrime",
  package: "upsilon",
  group: "Sums and products",
  about: "Z + t √(χ² / df), the upsilon distribution of one term.",
  limits: "A df from 0.5 to Infinity, and a t of at most 1000 √max(df, 1) and at most 1e9 in size.",
  page: "upsilon.md",
  r: { stem: "lambdap", args: ({ df, t, ...options }) => [df, t, options] },
  elsewhere: {
    rPackage: "sadists::plambdap(x, df, t)",
    traps: [
      "The R package sadists uses an Edgeworth series of six cumulants. Pass orderMax: 6 to reproduce its numbers.",
    ],
  },

  law: ({ df, t }) => linearized(lambdaPrimeLaw(df, t), t),
  summaries: ({ df, t }) => upsilonSummaries([{ df, t, count: 1 }], lambdaPrimeLaw(df, t)),
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [] },
  suite: {
    budget: { max: 100, mean: 5 },
    longArrays: { count: 3, length: 30_000, where: ({ df }) => df > 10 },
    examples: [
      { df: 10, t: 2.5 },
      { df: 0.5, t: -7 },
      { df: Infinity, t: 3 },
    ],
    extremes: [
      { df: 3, t: 200 },
      { df: 1e30, t: 1e9 },
      { df: 1e300, t: -5 },
      { df: 2, t: 1e-300 },
    ],
    randomParams: (draw) => ({ df: randomDf(draw), t: randomT(draw, 200) }),
    runs: 25,
  },

  sameBits: sets(["df", "t"], [1, -4], [250, 2.2]),
  plot: { view: [-4, 12], curves: sets(["df", "t"], [5, 1], [1, 5], [5, 5], [100, 5]) },
  explorer: { x: 8, controls: { df: control.count(2), t: control.between(5, -10, 10, 0.1) }, expansions: true },
});
