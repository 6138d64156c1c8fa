import { normalTailInverse, normalTailInverseLog } from "@dist/special-functions/kernels";

/** The z at which a standard normal tail is p, or its logarithm is, for a probability strictly between 0 and 1. */
export function normalScore(p: number, upper: boolean, isLog: boolean): number {
  const beyond = isLog ? normalTailInverseLog(p) : Math.sign(0.5 - p) * normalTailInverse(Math.min(p, 1 - p));
  return upper ? beyond : -beyond;
}
