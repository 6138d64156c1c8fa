import type { Estimates, Estimator } from "@dist/special-functions/internal";
import { estimateGamma, type Sample } from "@dist/special-functions/internal";

/**
 * The estimates from positive data, whose reciprocals are gamma variables of shape df / 2. The scale is the harmonic
 * mean, and the two estimates are uncorrelated.
 */
export function inverseChiSquaredEstimates(sample: Sample): Estimates<"df" | "scale"> {
  const { shape, mean, shapeError } = estimateGamma(sample, true);
  return {
    df: { value: 2 * shape, loadings: [2 * shape * shapeError, 0] },
    scale: { value: mean, loadings: [0, mean / Math.sqrt(sample.count * shape)] },
  };
}

/** What `fit` knows of the inverse chi-squared distribution. */
export const estimator: Estimator = {
  closedForm: (sample) => (sample.least > 0 ? inverseChiSquaredEstimates(sample) : undefined),
};
