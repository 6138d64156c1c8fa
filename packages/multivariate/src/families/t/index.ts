import { checkNames, type Policy, readNumber } from "@dist/core";
import { EllipticalDistribution } from "../../elliptical/distribution";
import { type EllipticalParts, ellipticalLaw } from "../../elliptical/law";
import { copyRows, copyVector, type Rows } from "../../shared/arguments";

/** The parameters of `MultivariateT`. */
export interface MultivariateTParams {
  /** The degrees of freedom: positive but not necessarily whole, or Infinity. */
  readonly df: number;
  /** The centre of each variable: finite, and all 0 by default. */
  readonly location?: ArrayLike<number>;
  /** A symmetric, positive semi-definite matrix of up to 2000 rows. The covariance is df / (df - 2) times this. */
  readonly scale: Rows;
}

/** Correlated normal variables that share one random scale, so that they have heavy tails and are extreme together. */
export class MultivariateT extends EllipticalDistribution<Required<MultivariateTParams>, MultivariateT> {
  /** @internal The name by which `fromRecord` finds this class, which no minifier changes. */
  static get "~family"(): string {
    return "MultivariateT";
  }

  declare readonly df: number;
  declare readonly location: readonly number[];
  declare readonly scale: readonly (readonly number[])[];

  constructor(params: MultivariateTParams, policy?: Policy) {
    const name = "MultivariateT";
    checkNames(name, "the parameters", params, ["df", "location", "scale"]);
    const df = readNumber(name, "df", params.df);
    const scale = copyRows(name, "scale", params.scale);
    const dimension = scale.length;
    const { location: givenLocation = scale.map(() => 0) } = params;
    const location = copyVector(name, "location", givenLocation, dimension);
    const law = ellipticalLaw({ df, centre: location, scale }, "location", "scale");
    super({ name, params: { df, location, scale }, dimension, law }, policy);
  }

  protected withParts({ df, centre, scale }: EllipticalParts): MultivariateT {
    return new MultivariateT({ df, location: centre, scale }, this.policy);
  }
}
