import type { Estimates, Estimator } from "@dist/special-functions/internal";
import { estimateNormal, type Sample, sampleMean } from "@dist/special-functions/internal";

/** The estimate of p is the share of all the trials that succeeded. There is none if a count is impossible. */
export function binomialEstimates(sample: Sample, trials: number): Estimates<"p"> | undefined {
  if (!(sample.least >= 0 && sample.greatest <= trials)) return undefined;
  const p = estimateNormal(sample).mean / trials;
  // The failures are counted too, because 1 - p would lose digits where p is near 1.
  const q = sampleMean(sample, (k) => trials - k).high / trials;
  return { p: { value: p, loadings: [Math.sqrt((p * q) / trials / sample.count)] } };
}

/** What `fit` knows of the binomial distribution. */
export const estimator: Estimator = { closedForm: (sample, { trials }) => binomialEstimates(sample, trials) };
