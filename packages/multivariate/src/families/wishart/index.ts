import { checkNames, type Policy, readNumber } from "@dist/core";
import { rowsOf } from "../../linear-algebra/matrix";
import { copyRows, type Rows } from "../../shared/arguments";
import { JointDistribution } from "../../shared/distribution";
import { wishartLaw } from "./law";

/** The parameters of `Wishart` and `InverseWishart`. */
export interface WishartParams {
  /** The degrees of freedom: finite, and above the number of rows less 1. They need not be whole. */
  readonly df: number;
  /** A symmetric, positive definite matrix of up to 2000 rows. */
  readonly scale: Rows;
}

/** A distribution of symmetric, positive definite matrices. */
export abstract class MatrixDistribution extends JointDistribution<WishartParams, Rows, number[][]> {
  declare readonly df: number;
  declare readonly scale: readonly (readonly number[])[];

  protected constructor(name: "Wishart" | "InverseWishart", params: WishartParams, policy?: Policy) {
    checkNames(name, "the parameters", params, ["df", "scale"]);
    const df = readNumber(name, "df", params.df);
    const scale = copyRows(name, "scale", params.scale);
    const law = wishartLaw(df, scale, name === "InverseWishart");
    super({ name, params: { df, scale }, dimension: scale.length, law }, policy);
  }

  protected width(): number {
    return this.dimension * this.dimension;
  }

  protected flatten(name: string, x: Rows): Float64Array {
    return new Float64Array(copyRows(this.name, name, x, this.dimension).flat());
  }

  protected unflatten(numbers: ArrayLike<number>): number[][] {
    return rowsOf({ size: this.dimension, entries: new Float64Array(numbers) });
  }
}

/** The sum of x xᵀ over `df` normal vectors x with mean 0 and covariance `scale`. Its mean is `df` times `scale`. */
export class Wishart extends MatrixDistribution {
  /** @internal The name by which `fromRecord` finds this class, which no minifier changes. */
  static get "~family"(): string {
    return "Wishart";
  }

  constructor(params: WishartParams, policy?: Policy) {
    super("Wishart", params, policy);
  }
}

/** The inverse of a Wishart matrix whose scale is the inverse of `scale`. It is the usual prior for a covariance. */
export class InverseWishart extends MatrixDistribution {
  /** @internal The name by which `fromRecord` finds this class, which no minifier changes. */
  static get "~family"(): string {
    return "InverseWishart";
  }

  constructor(params: WishartParams, policy?: Policy) {
    super("InverseWishart", params, policy);
  }
}
