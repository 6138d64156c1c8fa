import type { Weight } from "./weight";

/** The functions of x that have a gradient. */
export type Forward = "pdf" | "logpdf" | "cdf" | "logcdf" | "logsf";

/**
 * How a distribution responds to small changes, at one point. Every gradient follows from this. Each change is
 * measured in a natural unit, such as the parameter itself, which keeps these numbers moderate at any scale.
 */
export interface Sensitivity {
  /** The unit of each parameter, in the order of `params`. */
  readonly units: readonly number[];
  /** The unit of x, which may underflow at a quantile. */
  unit(): Weight;
  /** The unit of x at a point given as a double. */
  unitAt(x: number): number;
  /** Moves to x, and says whether the formulas hold there. If not, `atEdge` answers. */
  moveTo(x: number): boolean;
  /** Moves to where a tail is p, for 0 <= p <= 1/2, more closely than a double could say. */
  moveToQuantile(p: number, upper: boolean): void;
  /** The change in the log density for one unit of x, and then of each parameter. */
  scores(): number[];
  /** The units that x must move to keep its cdf, for one unit of each parameter. */
  velocities(): number[];
  /** The density of x in its unit. */
  density(): Weight;
  /** `density` over the probability of a tail. */
  densityOverTail(upper: boolean): Weight;
  /** The partials in x and the parameters where `moveTo` failed, unless they are all 0. */
  atEdge?(method: Forward, x: number): number[] | undefined;
}
