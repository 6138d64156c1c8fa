import { type Estimator, sampleMean, sampleMedian } from "@dist/special-functions/internal";

/** The location is the median, and the scale is the mean distance from it. */
export const estimator: Estimator = {
  closedForm(sample) {
    const location = sampleMedian(sample);
    const scale = sampleMean(sample, (x) => Math.abs(x - location)).high;
    // The likelihood has no second derivative in the location, so the errors come from the expected information.
    const error = scale / Math.sqrt(sample.count);
    return { location: { value: location, loadings: [error, 0] }, scale: { value: scale, loadings: [0, error] } };
  },
};
