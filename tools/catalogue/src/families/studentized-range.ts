import type { StudentizedRangeParams } from "@dist/continuous";
import { entry } from "../entry";
import { linearized, nearZero } from "../exact/index";
import { studentizedRangeLaw, studentizedRangeMoments } from "../exact/studentized-range";
import { control, sets } from "../shorthand";

/** The groups, df and points, with the median second: both tails, both sides of the far tail, and beyond underflow. */
const CASES: [groups: number, df: number, xs: number[]][] = [
  [3, 0.5, [0.013, 3.7, 410, 2e250]],
  [3, 7.3, [0.0007, 1.7, 4.1, 63]],
  [10, 27, [0.31, 3.1, 4.9, 17, 9e19]],
  [10, 3e9, [1e-200, 3.03, 35.9]],
  [10, 900, [2.2, 3.02, 67, 69]],
  [1000, Infinity, [0.21, 6.4, 2.9, 5.3, 7.7, 35.7, 36.3, 9001]],
];

const points = new Map<StudentizedRangeParams, number[]>(CASES.map(([groups, df, xs]) => [{ groups, df }, xs]));
const members = (...pairs: number[][]): StudentizedRangeParams[] => sets(["groups", "df"], ...pairs);

export default entry<StudentizedRangeParams>({
  name: "StudentizedRange",
  package: "continuous",
  group: "Test statistics",
  about: "The range of several means over their estimated standard error, as in Tukey's comparisons.",
  limits: "From 2 to 1000 groups, and a df from 0.5 to Infinity.",
  page: "test-statistics.md",
  r: { stem: "tukey", args: ({ groups, df }) => [groups, df] },
  elsewhere: {
    r: "ptukey(x, groups, df)",
    scipy: "studentized_range(groups, df)",
    jStat: "tukey(groups, df)",
    stdlib: "studentized-range(groups, df)",
    traps: [
      "R's qtukey has about four decimals, and R refuses a df below 2. Its nranges is not offered here.",
      "R takes a df above 25,000 for Infinity, and SciPy one from 100,000 up.",
    ],
  },

  law: (params) => linearized(studentizedRangeLaw(params.groups, params.df), points.get(params)?.[1] ?? 3),
  summaries({ groups, df }) {
    const moments = studentizedRangeMoments(groups, df);
    return { ...moments, skewness: nearZero(moments.skewness), kurtosisExcess: nearZero(moments.kurtosisExcess) };
  },
  table: { cases: [...points.keys()], points: (params) => points.get(params) ?? [], without: ["probability"] },
  suite: {
    budget: { max: 8, mean: 1.5 },
    longArrays: { count: 1, length: 5000, where: ({ df }) => df === 27 },
    examples: members([4, 12.5], [2, Infinity]),
    extremes: members([1000, 0.5], [2, 9e22]),
    randomParams: (draw) => ({
      groups: Math.round(draw.logUniform(2, 1000)),
      df: draw.logUniform(0.5, draw.oneOf(100, 1e4, 1e25)),
    }),
    runs: 2,
    sampleSize: 500,
  },

  sameBits: members([3, 2.5], [40, 2000], [6, Infinity]),
  plot: { view: [0, 9], curves: members([2, 10], [3, 10], [10, 10], [10, 100]) },
  explorer: { x: 3.5, controls: { groups: control.between(3, 2, 20, 1), df: control.count(27, 100) } },
});
