/** The truncations, maps and mixtures whose gradients are tested against high precision. */

/** How to build a distribution: its family's name or "truncate", "affine" or "mixture", its numbers and its parts. */
export interface Recipe<Value = number> {
  readonly kind: string;
  readonly params: Readonly<Record<string, Value>>;
  readonly parts: readonly Recipe<Value>[];
}

/** A distribution, the points at which it is tested, and the largest error in eps that its partials may have there. */
export interface CombinedCase {
  readonly name: string;
  readonly recipe: Recipe;
  readonly points: readonly number[];
  readonly budget: number;
  readonly isDiscrete?: boolean;
}

const make = (kind: string, params: Recipe["params"], ...parts: Recipe[]): Recipe => ({ kind, params, parts });
const normal = (mean: number, sd: number) => make("Normal", { mean, sd });
const gamma = (shape: number, scale: number) => make("Gamma", { shape, scale });
const uniform = (min: number, max: number) => make("Uniform", { min, max });
const poisson = (mean: number) => make("Poisson", { mean });
const truncate = (of: Recipe, low: number, high = Infinity) => make("truncate", { low, high }, of);
const affine = (of: Recipe, shift: number, scale: number) => make("affine", { shift, scale }, of);
const mixture = (weights: number[], ...parts: Recipe[]) =>
  make("mixture", Object.fromEntries(weights.entries()), ...parts);

const twoNormals = mixture([0.25, 0.75], normal(-1, 0.7), normal(2.2, 1.3));
const caseOf = (name: string, recipe: Recipe, points: number[], budget: number, isDiscrete = false): CombinedCase => ({
  name,
  recipe,
  points,
  budget,
  isDiscrete,
});

/** Every case. The weights add up to exactly 1, so they are those of `params`. */
// biome-ignore format: a line for each case
export const COMBINED_CASES: readonly CombinedCase[] = [
  caseOf("a half-Cauchy", truncate(make("Cauchy", { location: 0, scale: 2.5 }), 0), [1e-12, 0.03, 1.7, 40, 1e30], 17),
  caseOf("a normal on an interval", truncate(normal(0.3, 1.7), -1, 2.9), [-1 + 1e-15, -1 + 1e-11, -0.4, 1.3, 2.9 - 1e-7], 11),
  caseOf("a narrow normal", truncate(normal(0.3, 1.7), 1.1, 1.1 + 1e-9), [1.1 + 1e-14, 1.1 + 2e-10, 1.1 + 9e-10], 5),
  caseOf("a normal 6 deviations out", truncate(normal(0.3, 1.7), 10.5), [10.5001, 10.6, 11.4, 30], 7),
  caseOf("a normal 20 deviations out", truncate(normal(0.3, 1.7), -Infinity, -33.7), [-33.70001, -33.72, -34.1, -50], 14),
  caseOf("a normal 1000 deviations out", truncate(normal(0.3, 1.7), 1700), [1700 + 1e-8, 1700.0004, 1700.01, 1800], 12),
  caseOf("a far gamma", truncate(gamma(2.6, 0.7), 250, 300), [250.001, 250.2, 254, 299.9], 250),
  caseOf("a narrow gamma", truncate(gamma(2.6, 0.7), 3, 3.000001), [3.0000001, 3.0000008], 12),
  caseOf("a gamma beside its pole", truncate(gamma(0.6, 0.7), -Infinity, 1e-9), [1e-30, 1e-10, 9e-10], 35),
  caseOf("a cut uniform", truncate(uniform(-1, 3), 0.5), [0.5001, 1.1, 2.99], 2),
  caseOf("a moved gamma", affine(gamma(2.6, 0.7), 10, 3), [10 + 1e-11, 11, 19, 700], 3),
  caseOf("a reflected gamma", affine(gamma(0.6, 0.7), 1, -0.3), [1 - 1e-13, 0.8, -9], 3),
  caseOf("a moved beta", affine(make("Beta", { alpha: 2.5, beta: 0.6 }), 10, 3), [12.1, 13 - 1e-5, 13 - 1e-11, 13 - 4e-15], 4),
  caseOf("a beta moved to end at 0", affine(make("Beta", { alpha: 2.5, beta: 0.6 }), -1, 1), [-3e-16, -1e-25], 150),
  caseOf("a moved narrow normal", affine(normal(1e6, 1e-3), 0.1, 3), [3e6 + 0.095, 3e6 + 0.102, 3e6 + 0.2], 10),
  caseOf("two normals", twoNormals, [-45, -1.4, 0.3, 3, 70], 25),
  caseOf("a rare component", mixture([1 - 2 ** -40, 2 ** -40], normal(0, 1), normal(1, 3)), [-2.1, 0.4, 9], 9),
  caseOf("a mixture with a gap", mixture([0.25, 0.75], uniform(0, 1), uniform(2, 5)), [0.3, 1.5, 4], 2),
  caseOf("a cut mixture", truncate(twoNormals, -0.5, 4), [-0.4999, 0.3, 3.9], 25),
  caseOf("a narrow mixture", truncate(twoNormals, 0.5, 0.5000001), [0.50000002, 0.50000009], 1100),
  caseOf("a cut around a jump", truncate(mixture([0.5, 0.5], normal(0, 1), uniform(0.5, 2)), 0.49, 0.52), [0.495, 0.515], 7),
  caseOf("a cut, moved gamma", truncate(affine(gamma(1, 2), 5, 3), -Infinity, 5.01), [5.001, 5.009], 110),
  caseOf("a nest", mixture([0.5, 0.5], affine(truncate(twoNormals, 0), 1, -3), truncate(gamma(2.6, 0.7), 0.5, 6)), [-30, -2, 0.9, 5.5], 30),
  caseOf("a Poisson without 0", truncate(poisson(2.3), 1), [1, 2, 40], 2, true),
  caseOf("a rare Poisson without 0", truncate(poisson(1e-20), 1), [1, 2], 2, true),
  caseOf("a far Poisson", truncate(poisson(2.3), 100), [100, 101, 130], 50, true),
  caseOf("a wide Poisson", truncate(poisson(300.5), 250, 420), [250, 310, 420], 2, true),
  caseOf("a cut negative binomial", truncate(make("NegativeBinomial", { successes: 2.5, p: 0.3 }), 20, 90), [20, 25, 90], 17, true),
  caseOf("a nest of counts", truncate(mixture([0.25, 0.75], affine(poisson(2.3), 9, -1), poisson(6.1)), 3, 12), [3, 8, 12], 14, true),
];
