/** Approximates a statistic that lies between 0 and a known largest value by a beta with its mean and variance. */
import { Beta } from "@dist/continuous";
import { type PValue, upperTail } from "../../shared/p-value";

/** The upper tail at `statistic`. The variance must be positive and below mean × (largest − mean). */
export function scaledBetaTail(statistic: number, mean: number, variance: number, largest: number): PValue {
  const total = (mean * (largest - mean)) / variance - 1;
  const beta = new Beta({ alpha: (total * mean) / largest, beta: (total * (largest - mean)) / largest });
  return upperTail(beta, statistic / largest);
}
