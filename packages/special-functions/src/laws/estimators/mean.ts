import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { carry, divideWide } from "../../arithmetic/double-double";
import { Wide } from "../../arithmetic/wide";

/**
 * Finite data, with what the estimators need to know of them.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export interface Sample {
  readonly values: ArrayLike<number>;
  /** The positive weight of each value; 1 if absent. */
  readonly weights?: ArrayLike<number>;
  /** The sum of the weights. */
  readonly count: number;
  readonly least: number;
  readonly greatest: number;
}

/**
 * The weighted mean of a term over a sample. The sum is compensated, so its error does not grow with the length.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function sampleMean({ values, weights, count }: Sample, term: (x: number) => number): Wide {
  const sum = new CompensatedSum();
  for (let i = 0; i < values.length; i++)
    sum.add(weights === undefined ? term(values[i]) : weights[i] * term(values[i]));
  const total = sum.toWide();
  return new Wide(divideWide(total.high, total.low, count, 0), carry.low);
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
