/** Sums of a vector's entries. */
import { CompensatedSum, type Wide } from "@dist/special-functions/internal";

/** The sum, as a wide number. */
export function wideSum(values: ArrayLike<number>): Wide {
  const sum = new CompensatedSum();
  for (let i = 0; i < values.length; i++) sum.add(values[i]);
  return sum.toWide();
}

/** For each entry, the sum of those after it. */
export function sumsAfter(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length);
  const sum = new CompensatedSum();
  for (let i = values.length - 1; i >= 0; i--) {
    sums[i] = sum.value();
    sum.add(values[i]);
  }
  return sums;
}

/** For each entry, the sum of all the others. Taking it from the total would lose them beside a large entry. */
export function sumsOfOthers(values: Float64Array): Float64Array {
  const before = sumsAfter(values.slice().reverse()).reverse();
  return sumsAfter(values).map((after, i) => before[i] + after);
}
