import type { StableParams } from "@dist/continuous";
import { entry } from "../entry";
import { linearized } from "../exact/index";
import { stableLaw } from "../exact/stable";
import { control, sets } from "../shorthand";

/** The parameters and points, with one near the median first: both tails, and every change of method. */
const CASES: [alpha: number, beta: number, location: number, scale: number, xs: number[]][] = [
  [0.1, 0.3, 0, 1, [0.02, -1e-12, 0, 3e9]],
  [0.128, 1 - 3e-14, 0, 1, [11, 3.8e-15]],
  [0.7, 1, 0, 1, [2.8, 0.11, 0.003, 1e-5]],
  [0.999999, -0.5, 318310, 1, [0.3, 40]],
  [1, 1, 0, 1, [0.6, -4.9, -15]],
  [1, -0.2, 3, 0.01, [3.004, 3e9, -5e18]],
  [1.025, 0, 0, 1, [-0.015, 1e-36, 700]],
  [1.5, -1, -2, 3, [0.1, 59, 9000, -1e15]],
  [1.99999, 0.6, 0, 1, [0.2, -7.5]],
  [2, 0, 0, 1, [0.3, -50]],
];

const points = new Map<StableParams, number[]>(
  CASES.map(([alpha, beta, location, scale, xs]) => [{ alpha, beta, location, scale }, xs]),
);
const members = (...pairs: number[][]): StableParams[] => sets(["alpha", "beta"], ...pairs);

export default entry<StableParams>({
  name: "Stable",
  package: "continuous",
  group: "Extremes and heavy tails",
  about: "The limit of a sum of many independent variables, whose tails may be too heavy for a variance.",
  limits: "An alpha from 0.1 to 2, a beta from −1 to 1, any finite location, and any positive, finite scale.",
  page: "extremes.md",
  r: { stem: "stable", args: ({ alpha, ...options }) => [alpha, options] },
  elsewhere: {
    scipy: "levy_stable(alpha, beta, location, scale)",
    traps: ["This is the form S1, as in SciPy. R's stabledist uses S0 unless it is given pm = 1."],
  },

  law(params) {
    const { alpha, beta, location, scale } = params;
    return linearized(stableLaw(alpha, beta, location, scale), points.get(params)?.[0] ?? 0);
  },
  summaries: ({ alpha, location = 0, scale = 1 }) => ({
    ...(alpha > 1 && { mean: location }),
    ...(alpha === 2 && { variance: 2 * scale * scale, skewness: 0, kurtosisExcess: 0 }),
  }),
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [], without: ["probability"] },
  suite: {
    budget: { max: 32, mean: 3 },
    longArrays: { count: 1, length: 4200 },
    examples: members([1.6, 0.4], [0.7, 1], [2, 0]),
    extremes: members([0.1, -1], [1.000001, 1], [1, -0.5], [1.9999999, -0.3]),
    randomParams: (draw) => ({
      alpha: draw.oneOf(draw.uniform(0.1, 2), 1, 1 + draw.oneOf(-0.5, 1) * draw.logUniform(1e-9, 1)),
      beta: draw.oneOf(-1, 0, 1, draw.uniform(-1, 1)),
      location: draw.oneOf(0, draw.uniform(-10, 10)),
      scale: draw.logUniform(1e-3, 1e3),
    }),
    runs: 3,
    sampleSize: 2000,
  },

  sameBits: members([0.4, 1], [1, 0.5], [1.01, -0.7], [1.7, -1]),
  plot: { view: [-5, 5], curves: members([2, 0], [1.5, 0.5], [1, 0], [0.5, 1]) },
  explorer: {
    x: 2,
    controls: {
      alpha: control.between(1.5, 0.1, 2, 0.05),
      beta: control.between(0.5, -1, 1, 0.05),
      location: control.signed(0),
      scale: control.positive(1),
    },
  },
});
