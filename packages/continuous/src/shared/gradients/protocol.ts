/**
 * What the gradient engine asks of a law. Only the score is required: the derivatives of the log density. The engine
 * finds the rest from it numerically, and a law overrides that where it has a formula.
 *
 * Throughout, θ stands for each real parameter in turn, in the order of the distribution's `params`. A list may run on
 * past the last parameter, which lets a family borrow the formulas of a more general one.
 */

import type { ContinuousDistribution, ContinuousLaw, Family } from "@dist/core";
import { type Scaled, type ScaledFormulas, scaledFormulas, type Tail } from "@dist/special-functions/kernels";
import type { Signed } from "./signed";

/** The methods of a distribution that take a point x and have a gradient. */
export type PointMethod = "pdf" | "logpdf" | "cdf" | "logcdf" | "logsf";

/** The formulas of a law that gradients use: its density, its smaller tail and its quantile. */
export type Formulas = ScaledFormulas & Pick<ContinuousLaw, "inverse">;

/** The derivatives of a quantile x. */
export interface QuantileDerivatives {
  /** dx/dθ at a fixed probability. Any that are left out are 0. */
  readonly dxdTheta: Signed[];
  /** The smaller tail divided by the density, which gives dx/dp. Without it, the rounded quantile's density is used. */
  readonly tailOverDensity?: Scaled;
}

/** The derivatives that a law states, whether it is one of ours or a user's. */
export interface LawDerivatives {
  /** The derivatives of the log density in x and then in each θ. At a finite end of the support, their limits. */
  score(x: number): Signed[];
  /**
   * dx/dθ at a fixed cdf, which is -(∂cdf/∂θ) / pdf, for an x inside the support. By default the score is integrated
   * over a tail, which is far slower than a formula.
   */
  dxdTheta?(x: number): Signed[];
  /**
   * The derivatives of the quantile that has this smaller tail, which may be 0. By default they are taken at the
   * law's own quantile. A formula in terms of the tail avoids the rounding of that point.
   */
  atQuantile?(tail: Tail): QuantileDerivatives;
  /** The derivatives in each θ of the high or low end of the support, 0 by default. Only the two defaults use them. */
  endGradient?(upper: boolean): number[];
  /** A method's partials in x and each θ, at a point where the general rules fail. Any that are left out are 0. */
  specialCase?(method: PointMethod, x: number): number[] | undefined;
}

/** A law's derivatives with nothing left to a default. */
export type CompleteDerivatives = LawDerivatives & Required<Pick<LawDerivatives, "dxdTheta" | "atQuantile">>;

/** What a family's `gradient.ts` exports, for the list in `families/gradients.ts`. */
export interface FamilyGradient<D extends ContinuousDistribution = ContinuousDistribution> {
  /** The descriptor. A name would not identify the family, since a user's law may take any name. */
  readonly family: Family;
  /** The derivatives of one member, which has valid parameters. `law` holds that member's formulas. */
  derivatives(d: D, law: Formulas): LawDerivatives;
}

/** Takes from any law the formulas that gradients use. */
export function formulasOf(law: ContinuousLaw): Formulas {
  const formulas = scaledFormulas(law);
  return {
    low: law.low,
    high: law.high,
    density: (x) => formulas.density(x),
    smallerTail: (x) => formulas.smallerTail(x),
    inverse: (p, upper) => law.inverse(p, upper),
  };
}

/** The formulas of the member of a family that has these parameters, which must be valid. */
export function formulasOfMember(family: Family, ...values: number[]): Formulas {
  return formulasOf(family.law(...values) as ContinuousLaw);
}

/** The `specialCase` of a density that vanishes at 0 faster than any power of x, so that every partial there is 0. */
export function flatAtZero(_: PointMethod, x: number): number[] | undefined {
  return x === 0 ? [] : undefined;
}
