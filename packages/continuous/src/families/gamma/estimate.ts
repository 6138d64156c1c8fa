import type { Estimates, Estimator } from "@dist/special-functions/internal";
import { estimateGamma, type Sample } from "@dist/special-functions/internal";

/**
 * The estimates from positive data. The scale is the mean over the shape, and the estimates of those two are
 * uncorrelated, so each loading of the scale or the rate comes from one of them.
 */
export function gammaEstimates(sample: Sample): Estimates<"shape" | "scale" | "rate"> {
  const { shape, mean, shapeError } = estimateGamma(sample, false);
  const meanError = 1 / Math.sqrt(sample.count * shape);
  const [scale, rate] = [mean / shape, shape / mean];
  return {
    shape: { value: shape, loadings: [shape * shapeError, 0] },
    scale: { value: scale, loadings: [-scale * shapeError, scale * meanError] },
    rate: { value: rate, loadings: [rate * shapeError, -rate * meanError] },
  };
}

/** What `fit` knows of the gamma distribution. */
export const estimator: Estimator = {
  closedForm: (sample) => (sample.least > 0 ? gammaEstimates(sample) : undefined),
};
