import { normalTailInverse, normalTailInverseLog, type Tail } from "@dist/special-functions/kernels";

/** The normal deviate of a tail of at most 1/2: the point at which the standard normal law has the same tail. */
export function deviateOf({ isUpper, size }: Tail): number {
  const z = size.exponent.high === 0 ? normalTailInverse(size.factor) : normalTailInverseLog(size.log().high);
  return isUpper ? z : 0 - z;
}
