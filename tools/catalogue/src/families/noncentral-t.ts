import type { NoncentralTParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, hp } from "../exact/index";
import { noncentralTLaw } from "../exact/noncentral";
import { control, sets } from "../shorthand";

/** df, ncp and the points: both signs of x, both ways of summing, and tails beyond underflow. */
const CASES: [df: number, ncp: number, xs: number[]][] = [
  [0.003, 1.3, [-4e200, -0.7, 1e-9, 55, 1e84, 3e290]],
  [0.7, -0.4, [-2e150, -31, -0.6, -1e-200, 0.02, 3.3, 7e300]],
  [1.5, 3, [-900, -0.3, 0.8, 3.7, 41]],
  [4.2, 0.3, [-60, -1.1, -1e-7, 0.31, 2.9, 1e40]],
  [10, 8, [-5, -0.01, 1.3, 6.1, 8.3, 14, 700]],
  [38, -2.9, [-55, -4.4, -2.93, -0.7, 1.9, 30]],
  [41, 1e-8, [-17, -0.4, 0.1, 3]],
  [7, 22, [0.9, 11, 23.5, 37, 4000]],
  [300, -61, [-190, -66, -60.7, -43, -2.2]],
  [2.5e6, 2, [-44, -3, 1.9, 9, 700]],
  [3e19, 4.5, [-31, -0.2, 4.6, 36]],
];

const points = new Map<NoncentralTParams, number[]>(CASES.map(([df, ncp, xs]) => [{ df, ncp }, xs]));

export default entry<NoncentralTParams>({
  name: "NoncentralT",
  package: "continuous",
  group: "Non-central",
  about: "A t statistic when there is an effect.",
  limits: "Any positive df, up to Infinity, and an ncp from −1e5 to 1e5.",
  page: "noncentral.md",
  r: { stem: "t", args: ({ df, ncp }) => [df, { ncp }] },
  elsewhere: {
    r: "pt(x, df, ncp)",
    scipy: "nct(df, ncp)",
    boost: "non_central_t(df, ncp)",
    jStat: "noncentralt(df, ncp)",
    traps: ["R's pt has only an absolute accuracy once it has an ncp, and is a normal approximation beyond 37.62."],
  },

  law: ({ df, ncp }) => noncentralTLaw(df, ncp),
  summaries({ df, ncp }) {
    const [a, shift] = [hp(df).div(2), hp(ncp)];
    const square = shift.square();
    const normal = [shift, square.add(1), square.add(3).mul(shift), square.add(6).mul(square).add(3)];
    const inverseChi = (r: number) =>
      a
        .sub(r / 2)
        .logGamma()
        .sub(a.logGamma())
        .exp()
        .mul(a.pow(r / 2));
    return fromRawMoments(normal.filter((_, i) => df > i + 1).map((moment, i) => moment.mul(inverseChi(i + 1))));
  },
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [] },
  suite: {
    budget: { max: 16, mean: 2 },
    runs: 6,
    sampleSize: 5000,
    longArrays: { count: 1, length: 10_000 },
    examples: sets(["df", "ncp"], [10, 2.5], [1.5, -1], [Infinity, 3]),
    extremes: sets(["df", "ncp"], [0.05, 2], [1e300, -7], [6, 1e5], [3, 1e-300]),
    randomParams: (draw) => ({ df: draw.logUniform(0.1, 1e12), ncp: draw.oneOf(-1, 1) * draw.logUniform(1e-3, 1e5) }),
  },

  sameBits: sets(["df", "ncp"], [3, -0.7], [60, 45]),
  plot: { view: [-4, 12], curves: sets(["df", "ncp"], [5, 0], [5, 2], [5, 5], [50, 5]) },
  explorer: { x: 2, controls: { df: control.count(10), ncp: control.signed(2) } },
});
