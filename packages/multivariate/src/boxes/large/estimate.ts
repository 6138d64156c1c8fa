/** What every method for a large box gives. */

/** The logarithm of an estimate, and a bound on its relative error that holds 99 times in 100. */
export interface BoxEstimate {
  readonly logValue: number;
  readonly relativeError: number;
}

/** No smaller error is claimed, since the tabled normal functions have only about ten digits. */
export const LEAST_ERROR = 1e-10;

/** The relative error that rounding alone gives to a probability with this logarithm. */
export function roundingError(logValue: number): number {
  return 16 * Number.EPSILON * (1 + Math.abs(logValue));
}
