import type { ContinuousLaw } from "@dist/core";
import { type Scaled, type ScaledFormulas, scaledFormulas, type Tail } from "@dist/special-functions/kernels";
import { magnitude, type Slope } from "./slope";

/** The functions of x that have a gradient. */
export type Forward = "pdf" | "logpdf" | "cdf" | "logcdf" | "logsf";

/** What gradients ask of a law. */
export type Formulas = ScaledFormulas & Pick<ContinuousLaw, "inverse">;

/** Those formulas, of any law. */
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

/** How a quantile moves. */
export interface Motion {
  /** Its derivative in each parameter. */
  readonly velocities: Slope[];
  /** The smaller tail over the density. Without it, the density at the rounded quantile serves. */
  readonly run?: Scaled;
}

/** How a distribution responds to small changes. Every gradient follows from this. Parameters go in their order. */
export interface Sensitivity {
  /** The derivatives of the log density in x and in each parameter. At a finite end of the support, their limits. */
  scores(x: number): Slope[];
  /** How fast x must move with each parameter to keep its cdf, inside the support. */
  velocities(x: number): Slope[];
  /** The motion of the quantile with this smaller tail, found more closely than a double could say. The tail may be 0. */
  motion(tail: Tail): Motion;
  /** The partials at a point where they do not follow from the rest. Those left out are 0. */
  special?(method: Forward, x: number): number[] | undefined;
}

/** For a density that vanishes at 0 faster than any power: every partial there is 0. */
export function flatAtZero(_: Forward, x: number): number[] | undefined {
  return x === 0 ? [] : undefined;
}

/** The density over a tail, inside the support. */
export function densityOverTail(
  law: ScaledFormulas,
  at: Pick<Sensitivity, "scores">,
  x: number,
  upper: boolean,
): Scaled {
  const tail = law.smallerTail(x).on(upper);
  if (tail.log().high > -1e15) return law.density(x).over(tail);
  // Below e^(-1e15), the logarithms of the two have the same slope to the last bit.
  return magnitude(at.scores(x)[0]);
}
