import { checkNames, type Policy } from "@dist/core";
import { copyVector } from "../../shared/arguments";
import { VectorDistribution } from "../../shared/distribution";
import { dirichletLaw } from "./law";

/** The parameters of `Dirichlet`. */
export interface DirichletParams {
  /** Two or more positive shapes. The mean shares are in proportion to them, and a larger sum gives less spread. */
  readonly alpha: ArrayLike<number>;
}

/** Random shares of a whole. A point whose sum is within 1e-8 of 1 is divided by that sum; any other has no density. */
export class Dirichlet extends VectorDistribution<DirichletParams> {
  /** @internal The name by which `fromRecord` finds this class, which no minifier changes. */
  static get "~family"(): string {
    return "Dirichlet";
  }

  declare readonly alpha: readonly number[];

  constructor(params: DirichletParams, policy?: Policy) {
    const name = "Dirichlet";
    checkNames(name, "the parameters", params, ["alpha"]);
    const alpha = copyVector(name, "alpha", params.alpha);
    super({ name, params: { alpha }, dimension: alpha.length, law: dirichletLaw(alpha) }, policy);
  }
}
