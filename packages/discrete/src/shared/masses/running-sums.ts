import { sumError } from "@dist/special-functions/kernels";

/** The sum of each value and all before it, for values that are not negative. Each sum is rounded only once. */
export function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length);
  for (let k = 0, sum = 0, lost = 0; k < values.length; k++) {
    const next = sum + values[k];
    lost += sumError(sum, values[k], next);
    sum = next;
    sums[k] = sum + lost;
  }
  return sums;
}
