import { entry } from "../entry";
import { type CountedLaw, countedLaw, TABLED_SIZES } from "../exact/counted";

/** The shared suite takes a law with masses for a count, so these values are whole. `packages/models` tests others. */
interface Params {
  readonly values: readonly number[];
  readonly weights?: readonly number[];
}

/** The weight of each count from 0, in quarters. */
function quartersOf({ values, weights }: Params): bigint[] {
  const quarters = Array.from({ length: Math.max(...values) + 1 }, () => 0n);
  for (const [i, value] of values.entries()) quarters[value] += BigInt(4 * (weights?.[i] ?? 1));
  return quarters;
}

const remainders = (length: number, modulus: number): number[] => Array.from({ length }, (_, i) => i % modulus);

export default entry<Params>({
  name: "Empirical",
  package: "models",
  discrete: true,
  group: "Built from others",
  about: "A value picked from data, with a chance in proportion to its weight.",
  limits: "Any finite values. Weights are finite and not negative, and not all 0.",
  page: "questions.md",

  law: (params) => countedLaw(quartersOf(params)),
  summaries: (_, law) => (law as CountedLaw).summaries(),
  table: {
    cases: [
      { values: [1, 0, 1] },
      { values: [3, 1, 0, 2, 1, 1, 3] },
      { values: [2, 0, 1, 2, 3], weights: [0.25, 1e30, 7, 1.5, 3] },
      { values: [0, ...remainders(1000, 97)] },
    ],
    points: ({ values }) => [0, 1, 2, 3, 77, Math.max(...values)],
  },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 4, mean: 0.5 },
    examples: [{ values: [4, -2, 4, 9, 0, 4] }, { values: [5, 1, 30, 2], weights: [0.1, 3, 0.7, 0] }],
    extremes: [{ values: [0, 1, 2], weights: [1e300, 1e-300, 1.7e308] }, { values: remainders(5000, 997) }],
    randomParams(draw) {
      const values = remainders(draw.oneOf(2, 5, 30), 99).map(() => Math.round(draw.uniform(-99, 99)));
      return { values, weights: values.map(() => draw.logUniform(1e-100, 1e100)) };
    },
  },
});
