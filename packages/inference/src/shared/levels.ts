/** What a confidence level means for each end of an interval. */
import { normalTailInverse } from "@dist/special-functions/kernels";
import type { Alternative } from "./result";

/** The chance that an end of an interval misses, and its complement. Only the smaller is sure to have all its digits. */
export interface Risk {
  readonly miss: number;
  readonly cover: number;
}

/** The risk at one end. A two-sided interval shares 1 − level between its ends. */
export function riskOf(alternative: Alternative, level: number): Risk {
  return alternative === "two-sided"
    ? { miss: (1 - level) / 2, cover: (1 + level) / 2 }
    : { miss: 1 - level, cover: level };
}

/** The number of standard errors at which a normal interval ends. It is negative for a one-sided level below 1/2. */
export function criticalZ(alternative: Alternative, level: number): number {
  const { miss, cover } = riskOf(alternative, level);
  return miss <= 0.5 ? normalTailInverse(miss) : -normalTailInverse(cover);
}
