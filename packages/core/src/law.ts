import type { Problem } from "./domains";
import type { RandomSource } from "./random/source";

/**
 * The formulas of one distribution at one valid set of parameters. Edges, NaN, arrays and policy are handled before
 * a law is asked. The d/p/q/r functions make a law on every call, so keep its constructor cheap and prepare lazily.
 */
export interface Law {
  /** The low end of the support. */
  readonly low: number;
  /** The high end of the support. */
  readonly high: number;
  /** The density or mass, for finite x in the support, its ends included. */
  pdf(x: number): number;
  /** The logarithm of `pdf`, also where that underflows. */
  logpdf(x: number): number;
  /** P[X > x] if `upper`, else P[X <= x], for x where neither is 0. */
  tail(x: number, upper: boolean): number;
  /** The logarithm of `tail`, also where that underflows or rounds to 1. */
  logTail(x: number, upper: boolean): number;
  /** pdf / sf, asked only where one of them underflows. Without it, their logarithms are subtracted. */
  hazard?(x: number): number;
  /** P[a < X <= b] for a < b, asked where the tails cancel. Without it, the density is taken to have no spikes. */
  probabilityBetween?(a: number, b: number): number;
  /** One exact draw. */
  sample(source: RandomSource): number;
  /** Fills `out` with draws, if that can be done faster than by calling `sample`. */
  fill?(out: Float64Array, source: RandomSource): void;
  /** The mean, or why there is none. The other summaries answer in the same way. */
  mean(): number | Problem;
  variance(): number | Problem;
  /** Needed only if the variance can overflow or underflow while its root does not. */
  standardDeviation?(): number | Problem;
  skewness(): number | Problem;
  kurtosisExcess(): number | Problem;
  mode(): number | Problem;
  entropy(): number | Problem;
}

/** A law with a density. */
export interface ContinuousLaw extends Law {
  /** The x at which `tail(x, upper)` is p, for 0 < p <= 1/2. */
  inverse(p: number, upper: boolean): number;
  /** The x at which `logTail(x, upper)` is `logP`, for finite `logP` below 0. */
  inverseLog(logP: number, upper: boolean): number;
  /** pdf(x) × width, also where the density alone leaves the doubles. It lets `probability` integrate there. */
  scaledPdf?(x: number, width: number): number;
  /** Replaces any doubles, even NaN, by their densities. Give it if `pdf` is so short that a loop beats a table. */
  mapPdf?(values: Float64Array): void;
  /** Rising points at which the density has a corner or a jump. Quadrature then need not search for them. */
  readonly kinks?: readonly number[];
  /** Whether `low` itself has a probability, as 0 has for a chi-square without df. The tails are then asked there too. */
  readonly hasAtomAtLow?: boolean;
  /**
   * Declares the formulas smooth inside the support, which lets long arrays be served by fitted polynomials. The
   * value is how far, in eps, a polynomial may stray from the formula: just above the formula's own rounding noise.
   */
  readonly fitTolerance?: number;
  /** Whether many draws at once are made by the fitted quantile, at a uniform each. It needs `fitTolerance`. */
  readonly fillsByInversion?: boolean;
}
