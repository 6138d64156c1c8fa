import { checkNames, type Policy } from "@dist/core";
import { EllipticalDistribution } from "../../elliptical/distribution";
import { type EllipticalParts, ellipticalLaw } from "../../elliptical/law";
import { copyRows, copyVector, type Rows } from "../../shared/arguments";

/** The parameters of `MultivariateNormal`. */
export interface MultivariateNormalParams {
  /** The mean of each variable: finite, and all 0 by default. */
  readonly mean?: ArrayLike<number>;
  /** A symmetric, positive semi-definite matrix of up to 2000 rows. */
  readonly covariance: Rows;
}

/** Normal variables that may be correlated. With a singular covariance it has everything but a density. */
export class MultivariateNormal extends EllipticalDistribution<Required<MultivariateNormalParams>, MultivariateNormal> {
  /** @internal The name by which `fromRecord` finds this class, which no minifier changes. */
  static get "~family"(): string {
    return "MultivariateNormal";
  }

  constructor(params: MultivariateNormalParams, policy?: Policy) {
    const name = "MultivariateNormal";
    checkNames(name, "the parameters", params, ["mean", "covariance"]);
    const covariance = copyRows(name, "covariance", params.covariance);
    const dimension = covariance.length;
    const { mean: givenMean = covariance.map(() => 0) } = params;
    const mean = copyVector(name, "mean", givenMean, dimension);
    const law = ellipticalLaw({ df: Infinity, centre: mean, scale: covariance }, "mean", "covariance");
    super({ name, params: { mean, covariance }, dimension, law }, policy);
  }

  protected withParts({ centre, scale }: EllipticalParts): MultivariateNormal {
    return new MultivariateNormal({ mean: centre, covariance: scale }, this.policy);
  }
}
