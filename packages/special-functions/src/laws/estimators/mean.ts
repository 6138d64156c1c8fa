import { carry, divideWide, normalize, sumError } from "../../arithmetic/double-double";
import { Wide } from "../../arithmetic/wide";

/** Finite data, with what the estimators need to know of them. */
export interface Sample {
  readonly values: ArrayLike<number>;
  /** The positive weight of each value; 1 if absent. */
  readonly weights?: ArrayLike<number>;
  /** The sum of the weights. */
  readonly count: number;
  readonly least: number;
  readonly greatest: number;
}

/** The weighted mean of a term over a sample. The sum is compensated, so its error does not grow with the length. */
export function sampleMean({ values, weights, count }: Sample, term: (x: number) => number): Wide {
  let sum = 0;
  let low = 0;
  for (let i = 0; i < values.length; i++) {
    const value = weights === undefined ? term(values[i]) : weights[i] * term(values[i]);
    const next = sum + value;
    low += sumError(sum, value, next);
    sum = next;
  }
  return new Wide(divideWide(normalize(sum, low), carry.low, count, 0), carry.low);
}
