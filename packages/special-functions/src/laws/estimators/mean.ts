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

/** The weighted median of rising data. Where half the weight lies on each side of a gap, it is the middle of that gap. */
export function sampleMedian({ values, weights, count }: Sample): number {
  let index = 0;
  let passed = weights?.[0] ?? 1;
  while (passed < count / 2 && index < values.length - 1) {
    index++;
    passed += weights?.[index] ?? 1;
  }
  return passed === count / 2 ? values[index] / 2 + values[index + 1] / 2 : values[index];
}
