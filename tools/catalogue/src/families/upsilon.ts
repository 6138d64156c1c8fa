import type { UpsilonParams } from "@dist/upsilon";
import { entry } from "../entry";
import { type Law, linearized } from "../exact/index";
import { upsilonSummaries } from "../exact/upsilon/cumulants";
import { randomDf, randomT } from "../exact/upsilon/draws";
import { type Group, upsilonLaw } from "../exact/upsilon/fourier";
import { control } from "../shorthand";

/** The terms as [df, t, how many], the depth of the tails in bits, and the points. */
// biome-ignore format: one line for each case
const CASES: [terms: [df: number, t: number, count?: number][], depth: number, xs: number[]][] = [
  [[[100, -1], [30, 3], [50, 5]], 420, [-18, -5, 1.3, 7, 9.9, 20, 33]],
  [[[2, 6], [3, 4]], 90, [-6, -1, 0, 8.2, 19, 45]],
  [[[0.5, 2.5], [0.7, -3]], 80, [-25, -4, 0.1, 3, 22]],
  [[[1e9, 20], [Infinity, -150], [1.5, 0.8]], 200, [-143, -131, -129.2, -126, -114]],
  [[[0.5, 0.05, 200]], 200, [-5, 4.4, 6.7, 11, 22]],
  [[[3, 0.3, 100], [40, -0.9, 99], [1e6, 11]], 150, [-72, -55, -50, -45, -29]],
  [[[7, 0], [12, 1e-7], [1, -0.4]], 330, [-21, -2, 0.3, 19]],
];

const recipes = new Map<UpsilonParams, { groups: Group[]; depth: number; xs: number[] }>(
  CASES.map(([terms, depth, xs]) => {
    const groups = terms.map(([df, t, count = 1]) => ({ df, t, count }));
    const repeated = (name: "df" | "t"): number[] => groups.flatMap((group) => Array(group.count).fill(group[name]));
    return [
      { df: repeated("df"), t: repeated("t") },
      { groups, depth, xs },
    ];
  }),
);

/** A case's own recipe. Other parameters get tails down to 2^-100. */
const recipeOf = (params: UpsilonParams) =>
  recipes.get(params) ?? {
    groups: Array.from(params.df, (df, i) => ({ df, t: params.t[i], count: 1 })),
    depth: 100,
    xs: [0],
  };

const laws = new WeakMap<UpsilonParams, Law>();

/** Preparing a law takes seconds, so its rows and its summaries share one. */
function lawOf(params: UpsilonParams): Law {
  const { groups, depth } = recipeOf(params);
  const law = laws.get(params) ?? upsilonLaw(groups, depth);
  laws.set(params, law);
  return law;
}

export default entry<UpsilonParams>({
  name: "Upsilon",
  package: "upsilon",
  group: "Sums and products",
  about: "Z + Σ tᵢ √(χ²ᵢ / dfᵢ), for inference on Sharpe ratios.",
  limits:
    "Up to 1000 terms, each with a df from 0.5 to Infinity, and a t of at most 1000 √max(df, 1) and at most 1e9 in size.",
  page: "upsilon.md",
  r: { stem: "upsilon", args: ({ df, t, ...options }) => [df, t, options] },
  elsewhere: {
    rPackage: "sadists::pupsilon(x, df, t)",
    traps: [
      "The R package sadists uses an Edgeworth series of six cumulants. Pass orderMax: 6 to reproduce its numbers.",
    ],
  },

  law(params) {
    const { xs } = recipeOf(params);
    return linearized(lawOf(params), xs[xs.length >> 1]);
  },
  summaries: (params) => upsilonSummaries(recipeOf(params).groups, lawOf(params)),
  table: { cases: [...recipes.keys()], points: (params) => recipeOf(params).xs },
  suite: {
    // Over a quarter of the table has 200 terms, many of them equal, whose roundings add up instead of cancelling.
    budget: { max: 100, mean: 10 },
    longArrays: { count: 3, length: 30_000, where: ({ df }) => df.length < 10 },
    examples: [
      { df: [100, 30, 50], t: [-1, 3, 5] },
      { df: [0.6, 2], t: [4, -6] },
      { df: [], t: [] },
    ],
    extremes: [{ df: [Infinity, Infinity], t: [0.1, 1e6] }],
    randomParams(draw) {
      const df = Array.from({ length: draw.oneOf(2, 3, 6) }, () => randomDf(draw));
      return { df, t: df.map(() => randomT(draw, 30)) };
    },
    runs: 15,
  },

  sameBits: [
    { df: [3, 12], t: [1.5, -0.7] },
    { df: [30, 50, 900], t: [-2, 1, 6] },
    { df: [30, 50], t: [1, 0.5], method: "edgeworth" },
    { df: [30, 50], t: [1, 0.5], method: "gram-charlier" },
  ],
  // The series for sums of powers, of which upsilon's expansions are the case of square roots.
  moreRCalls: { sumchisqpow: [[[1, -0.5], [40, 60], { pow: 0.5, ncp: 2 }]] },
  plot: {
    view: [-8, 12],
    curves: [
      { df: [30, 30], t: [1, 1] },
      { df: [1, 4], t: [5, -1] },
      { df: [2, 2], t: [3, -5] },
    ],
  },
  explorer: { x: 8, controls: { df: control.list(1, 4), t: control.list(5, -1) }, expansions: true },
});
