/** Which families have gradients, and at which of their cases those are tested. */
import { familyOf, intervalOf } from "@dist/core";
import type { Family } from "./entry";
import { PACKAGES } from "./subjects";
import { trialsOf } from "./tables";

/** Parameters in the unit of x, and chances, which the formulas can differentiate at any size. */
const OF_ANY_SIZE = ["location", "scale", "rate", "mean", "sd", "min", "mode", "max", "p", "weights"];

const WITHOUT_GRADIENTS = ["StudentizedRange", "KolmogorovSmirnov", "Stable"];

/** Whether the gradient functions must take a family. */
export const hasGradients = (family: Family): boolean =>
  ["continuous", "discrete"].includes(family.package) && !WITHOUT_GRADIENTS.includes(family.name);

/** These have denser tables of their own, which `packages/continuous` tests to a tighter budget. */
const WITH_OWN_TABLES = ["Gamma", "InverseGamma", "ChiSquared", "InverseChiSquared", "Normal"];

/** Whether a family has a table of gradients that is made from its entry. */
export const hasGradientTable = (family: Family): boolean =>
  hasGradients(family) && !WITH_OWN_TABLES.includes(family.name) && (!family.discrete || realNames(family).length > 0);

/** The name of a family's table of gradients, among the tables of its package. */
export const gradientTableName = (family: Pick<Family, "id">): string => `${family.id}-partials`;

/** The names of the parameters that are not whole numbers. */
export function realNames(family: Family): string[] {
  const described = familyOf(PACKAGES[family.package][family.name] as object)?.params ?? {};
  return Object.keys(described).filter((name) => !intervalOf(described[name])?.whole);
}

function isModerate([name, value]: [string, number | number[]]): boolean {
  if (Array.isArray(value)) return value.length <= 10 && value.every((element) => isModerate([name, element]));
  const size = Math.abs(value);
  // The formulas add up a mixture term by term.
  if (name === "ncp" && size > 1e4) return false;
  return size === 0 || (OF_ANY_SIZE.includes(name) ? size > 1e-305 : size > 1e-14 && size < 1e20);
}

/** The cases of a family's tables at which the differences of its formulas keep their digits, each with its recipe. */
export const gradientCases = (family: Family) =>
  trialsOf(family).flatMap(({ table }) =>
    table.cases.filter((params) => Object.entries(params).every(isModerate)).map((params) => ({ params, table })),
  );

/**
 * The largest error in eps over each family's table, and the largest mean error of a column: as measured, and about a
 * quarter more. The large ones are those of a quantile's partials, or of a partial that is close to crossing zero.
 */
const GRADIENT_BUDGETS: Readonly<Record<string, readonly [max: number, mean: number]>> = {
  Bernoulli: [1, 0.5],
  Beta: [1200, 55],
  BetaBinomial: [10, 1.5],
  Binomial: [1.5, 0.5],
  Categorical: [1, 0.5],
  Cauchy: [4, 1.5],
  Exponential: [2, 0.5],
  FisherF: [130, 15],
  GeneralizedExtremeValue: [11, 1.5],
  GeneralizedPareto: [25, 1.5],
  Geometric: [1.5, 0.5],
  Gumbel: [3, 1],
  InverseGaussian: [110, 9],
  Kolmogorov: [2, 1.5],
  Laplace: [6, 1],
  LogLogistic: [14, 1],
  LogNormal: [300, 20],
  LogUniform: [3, 1],
  Logistic: [6, 1],
  Nakagami: [250, 17],
  NegativeBinomial: [10, 1],
  NoncentralBeta: [1200, 120],
  NoncentralChiSquared: [19, 5],
  NoncentralF: [30, 5],
  NoncentralHypergeometric: [1.5, 0.5],
  NoncentralT: [550, 40],
  Pareto: [3, 1],
  Poisson: [1.5, 0.5],
  Rayleigh: [9, 1.5],
  SkewNormal: [1200, 120],
  StudentT: [1300, 40],
  Triangular: [5, 1],
  Uniform: [2, 0.5],
  Weibull: [85, 5],
  Zipf: [15, 1.5],
};

/** The budget of a family's table of gradients. One that is not listed is held to that of a simple formula. */
export function gradientBudget({ name }: Family): { max: number; mean: number } {
  const [max, mean] = GRADIENT_BUDGETS[name] ?? [16, 2];
  return { max, mean };
}
