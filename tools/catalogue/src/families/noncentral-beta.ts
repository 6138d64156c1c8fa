import type { NoncentralBetaParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments } from "../exact/index";
import { noncentralBetaLaw, noncentralBetaRawMoments } from "../exact/noncentral";
import { anyPositive, control, sets } from "../shorthand";

/** The shapes, ncp and the points: both ways of summing, both ends, and two tiny shapes, whose terms have two humps. */
const CASES: [alpha: number, beta: number, ncp: number, xs: number[]][] = [
  [1e-20, 1e-19, 90, [0.9, 0.999]],
  [0.15, 0.11, 2.2, [1e-315, 0.002, 0.6, 0.9993, 0.9999999999999]],
  [1, 5, 10, [1e-90, 0.07, 0.52, 0.9, 0.99999999]],
  [15.9, 0.4, 130, [0.01, 0.8, 0.997, 0.9999999]],
  [3.3, 700, 0.02, [1e-7, 0.0044, 0.03, 0.8]],
  [127.3, 88, 570, [0.1, 0.7, 0.824, 0.87, 0.9991]],
  [0.7, 1900, 2500, [0.02, 0.33, 0.398, 0.45, 0.7]],
  [3e7, 5e7, 40, [0.374, 0.37499, 0.3751, 0.377]],
];

const points = new Map<NoncentralBetaParams, number[]>(
  CASES.map(([alpha, beta, ncp, xs]) => [{ alpha, beta, ncp }, xs]),
);
const KEYS: (keyof NoncentralBetaParams)[] = ["alpha", "beta", "ncp"];

export default entry<NoncentralBetaParams>({
  name: "NoncentralBeta",
  package: "continuous",
  group: "Non-central",
  about: "A share of explained variance, such as R², when there is an effect.",
  limits: "Any positive shapes with a finite sum, and an ncp from 0 to 1e9.",
  page: "noncentral.md",
  r: { stem: "beta", args: ({ alpha, beta, ncp }) => [alpha, beta, { ncp }] },
  elsewhere: { r: "pbeta(x, alpha, beta, ncp)", boost: "non_central_beta(alpha, beta, ncp)" },

  law: ({ alpha, beta, ncp }) => noncentralBetaLaw(alpha, beta, ncp),
  summaries: ({ alpha, beta, ncp }) => fromRawMoments(noncentralBetaRawMoments(alpha, beta, ncp)),
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [] },
  suite: {
    budget: { max: 16, mean: 2 },
    runs: 6,
    sampleSize: 5000,
    longArrays: { count: 1, length: 10_000 },
    examples: sets(KEYS, [2, 9, 6], [0.7, 1, 2], [30, 14, 150]),
    extremes: sets(KEYS, [0.02, 0.3, 1], [3, 1e8, 1e9], [4, 1e200, 12]),
    randomParams: (draw) => ({ alpha: anyPositive(draw), beta: anyPositive(draw), ncp: draw.logUniform(1e-6, 1e9) }),
  },

  sameBits: sets(KEYS, [0.4, 3, 2], [24, 900, 3000]),
  plot: { view: [0, 1], curves: sets(KEYS, [2, 8, 0], [2, 8, 5], [2, 8, 20], [2, 2, 10]) },
  explorer: {
    x: 0.4,
    controls: { alpha: control.positive(2), beta: control.positive(8), ncp: control.between(5, 0, 30, 0.1) },
  },
});
