import type { Estimates, Estimator } from "@dist/special-functions/internal";
import { estimateGamma, type Sample } from "@dist/special-functions/internal";

/**
 * The estimates from positive data, whose reciprocals are gamma variables. The scale is the shape times the harmonic
 * mean, and the estimates of those two are uncorrelated.
 */
export function inverseGammaEstimates(sample: Sample): Estimates<"shape" | "scale"> {
  const { shape, mean, shapeError } = estimateGamma(sample, true);
  const meanError = 1 / Math.sqrt(sample.count * shape);
  const scale = mean * shape;
  return {
    shape: { value: shape, loadings: [shape * shapeError, 0] },
    scale: { value: scale, loadings: [scale * shapeError, scale * meanError] },
  };
}

/** What `fit` knows of the inverse gamma distribution. */
export const estimator: Estimator = {
  closedForm: (sample) => (sample.least > 0 ? inverseGammaEstimates(sample) : undefined),
};
