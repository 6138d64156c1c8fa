import { type Estimator, sampleMedian } from "@dist/special-functions/internal";
import { logRatio } from "@dist/special-functions/kernels";
import { normalEstimates } from "../normal/estimate";

/** The estimates are those of a normal distribution, from the logarithms of the data. */
export const estimator: Estimator = {
  closedForm(sample) {
    if (sample.least <= 0) return undefined;
    // Logarithms of ratios to the median keep the digits in which close data differ.
    const centre = sampleMedian(sample);
    const values = Float64Array.from(sample.values).map((x) => logRatio(x, centre).high);
    const { mean, sd } = normalEstimates({ ...sample, values, least: values[0], greatest: values[values.length - 1] });
    return { meanlog: { ...mean, value: logRatio(centre, 1).plus(mean.value).high }, sdlog: sd };
  },
};
