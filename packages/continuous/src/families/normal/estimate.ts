import type { Estimates, Estimator } from "@dist/special-functions/internal";
import { estimateNormal, type Sample } from "@dist/special-functions/internal";

/** The mean, and the standard deviation with the divisor n. The two estimates are uncorrelated. */
export function normalEstimates(sample: Sample): Estimates<"mean" | "sd"> {
  const { mean, sd } = estimateNormal(sample);
  return {
    mean: { value: mean, loadings: [sd / Math.sqrt(sample.count), 0] },
    sd: { value: sd, loadings: [0, sd / Math.sqrt(2 * sample.count)] },
  };
}

/** What `fit` knows of the normal distribution. */
export const estimator: Estimator = { closedForm: normalEstimates };
