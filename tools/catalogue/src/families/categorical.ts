import { entry } from "../entry";
import { type CountedLaw, countedLaw, TABLED_SIZES } from "../exact/counted";
import { anyPositive, control, each } from "../shorthand";

/** A weight times 2^1074, which is whole for every double. */
function wholeWeight(weight: number): bigint {
  let [whole, doublings] = [weight, 0];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return BigInt(whole) << BigInt(1074 - doublings);
}

const zipf = (length: number): number[] => Array.from({ length }, (_, k) => 1 / (k + 1));

export default entry<{ weights: readonly number[] }>({
  name: "Categorical",
  package: "discrete",
  group: "Counts",
  about: "An index from 0, with a chance in proportion to its weight.",
  limits: "Weights that are not negative, with a positive, finite sum.",
  page: "choices.md",
  elsewhere: {
    scipy: "rv_discrete(values=(range(len(weights)), weights))",
    traps: ["SciPy wants weights that add up to 1, and R's sample counts from 1."],
  },

  law: ({ weights }) => countedLaw(weights.map(wholeWeight)),
  summaries: (_, law) => (law as CountedLaw).summaries(),
  table: {
    cases: each(
      "weights",
      [1, 3],
      [0.1, 0.2, 0.3, 0.4],
      [1e-200, 7, 1e-30, 2e-100],
      [3e300, 1e299, 5e307],
      [1e-320, 3e-322],
      zipf(300),
    ),
    points: ({ weights }) => [0, 1, 2, 3, 77, weights.length - 2, weights.length - 1],
  },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 4, mean: 0.5 },
    examples: each("weights", [2, 5, 3], [0, 1, 0, 0, 4, 2, 0], zipf(40)),
    extremes: each("weights", [1e300, 1e-300, 5e-324], zipf(5000)),
    randomParams: (draw) => ({ weights: zipf(draw.oneOf(2, 5, 30)).map(() => anyPositive(draw)) }),
  },

  plot: { view: [0, 4], curves: each("weights", [1, 2, 4, 2, 1], [5, 1, 0, 1, 3]) },
  explorer: { x: 1, controls: { weights: control.list(2, 5, 3) } },
});
