import type { DiscreteUniformParams } from "@dist/discrete";
import { entry } from "../entry";
import { TABLED_SIZES } from "../exact/counted";
import { hp } from "../exact/index";
import { control, sets } from "../shorthand";

const MAX = Number.MAX_SAFE_INTEGER;

const ends = (...pairs: number[][]): DiscreteUniformParams[] => sets(["min", "max"], ...pairs);

export default entry<DiscreteUniformParams>({
  name: "DiscreteUniform",
  package: "discrete",
  group: "Counts",
  about: "The same chance for each whole number between two ends, as for a die.",
  limits: "Whole ends of either sign, at most 2^53 − 1 in size and apart.",
  page: "choices.md",
  elsewhere: {
    scipy: "randint(min, max + 1)",
    stdlib: "discrete-uniform(min, max)",
    traps: ["SciPy's randint leaves its upper end out."],
  },

  law({ min, max }) {
    const count = hp(max).sub(min).add(1);
    return {
      support: [min, max],
      logpdf: () => count.log().neg(),
      logcdf: (k) => k.sub(min).add(1).div(count).log(),
      logsf: (k) => k.neg().add(max).div(count).log(),
    };
  },
  summaries({ min, max }) {
    const count = hp(max).sub(min).add(1);
    const square = count.square();
    return {
      mean: hp(min).add(max).div(2),
      variance: square.sub(1).div(12),
      skewness: 0,
      kurtosisExcess: square.add(1).div(square.sub(1)).mul(-6).div(5),
      median: count.div(2).ceil().add(min).sub(1),
      mode: max,
      entropy: count.log(),
    };
  },
  table: {
    cases: ends([0, 1], [1, 6], [-40, 12], [-3e14, -7], [MAX - 10, MAX], [-MAX, -MAX + 999]),
    points: ({ min, max }) => [min, min + 1, min + Math.floor(0.37 * (max - min)), max - 1, max],
  },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 2, mean: 0.5 },
    examples: ends([1, 6], [0, 1], [-500, 123]),
    extremes: ends([0, MAX], [-MAX, -3e15], [-3e15, 3e15]),
    randomParams(draw) {
      const min = Math.round(draw.oneOf(-1, 1) * draw.logUniform(1, 1e15));
      return { min, max: min + Math.round(draw.logUniform(1, 1e15)) };
    },
  },

  plot: { view: [-3, 10], curves: ends([1, 6], [-2, 9]) },
  explorer: { x: 3, controls: { min: control.between(1, -20, 20, 1), max: control.count(6) } },
  bench: {
    cases: [{ min: 1, max: 100 }],
    functions: {},
    peers: ["stdlib"],
  },
});
