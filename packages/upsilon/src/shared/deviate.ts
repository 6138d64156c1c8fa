import { normalTailInverse, normalTailInverseLog, type Tail } from "@dist/special-functions/kernels";

/** The point at which the standard normal law has the same tail, of at most 1/2. */
export function deviateOf({ isUpper, size }: Tail): number {
  const z = size.exponent.high === 0 ? normalTailInverse(size.factor) : normalTailInverseLog(size.log().high);
  return isUpper ? z : 0 - z;
}
