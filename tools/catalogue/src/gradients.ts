/** Which families have gradients, and at which of their cases those are tested. */
import { familyOf, intervalOf } from "@dist/core";
import type { Family } from "./entry";
import { PACKAGES } from "./subjects";
import { trialsOf } from "./tables";

/** Parameters in the unit of x, and chances, which the formulas can differentiate at any size. */
const OF_ANY_SIZE = ["location", "scale", "rate", "mean", "sd", "min", "mode", "max", "p", "weights"];

const WITHOUT_GRADIENTS = ["StudentizedRange", "KolmogorovSmirnov"];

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
