import { type AnyDistribution, checkNames, type Distribution, type Policy, readNumber, wrongType } from "@dist/core";
import { isDistribution } from "@dist/core/internal";
import { copyRows, MAX_MATRIX_SIZE, type Rows, readList } from "../../shared/arguments";
import { VectorDistribution } from "../../shared/distribution";
import { copulaLaw } from "./law";

/** How the variables of a copula depend on each other. */
export interface CopulaOptions {
  /** The correlations of the underlying normal or t variables: positive semi-definite, with 1 on the diagonal. */
  readonly correlation: Rows;
  /** Positive degrees of freedom, for a t copula, in which extremes come together. Without them it is Gaussian. */
  readonly df?: number;
}

/** The parameters of a copula. */
export interface CopulaParams extends CopulaOptions {
  /** The distribution of each variable. */
  readonly marginals: readonly Distribution[];
}

/** Variables with distributions of their own, joined by a Gaussian or t copula. `copula` makes one. */
export class Copula extends VectorDistribution<CopulaParams> {
  declare readonly marginals: readonly Distribution[];
  declare readonly correlation: readonly (readonly number[])[];
  declare readonly df?: number;

  constructor(given: ArrayLike<AnyDistribution>, options: CopulaOptions, policy?: Policy) {
    const name = "Copula";
    const marginals = Array.from(readList(name, "marginals", given, MAX_MATRIX_SIZE), (marginal, i) => {
      if (isDistribution(marginal)) return marginal;
      throw wrongType(name, `marginals[${i}]`, "a distribution of one variable", marginal);
    });
    checkNames(name, "the options", options, ["correlation", "df"]);
    const correlation = copyRows(name, "correlation", options.correlation, marginals.length);
    const df = options.df === undefined ? Infinity : readNumber(name, "df", options.df);
    const params = { marginals: Object.freeze(marginals), correlation, ...(df === Infinity ? {} : { df }) };
    super({ name, params, dimension: marginals.length, law: copulaLaw(marginals, correlation, df) }, policy);
  }
}

/**
 * Joins up to 2000 distributions, continuous or discrete, into one of correlated variables. Each variable keeps its own
 * distribution exactly. The copula is Gaussian, or t if `df` is given.
 */
export function copula(marginals: ArrayLike<AnyDistribution>, options: CopulaOptions, policy?: Policy): Copula {
  return new Copula(marginals, options, policy);
}
