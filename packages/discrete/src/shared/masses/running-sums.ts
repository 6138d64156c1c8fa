import { CompensatedSum } from "@dist/special-functions/internal";

/** The sum of each value and all before it, for values that are not negative. Each sum is rounded only once. */
export function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length);
  const sum = new CompensatedSum();
  for (let k = 0; k < values.length; k++) {
    sum.add(values[k]);
    sums[k] = sum.value();
  }
  return sums;
}
