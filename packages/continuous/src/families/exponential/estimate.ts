import type { Estimator } from "@dist/special-functions/internal";
import { estimateNormal } from "@dist/special-functions/internal";

/** The rate is the reciprocal of the mean. */
export const estimator: Estimator = {
  closedForm(sample) {
    if (sample.least < 0) return undefined;
    const rate = 1 / estimateNormal(sample).mean;
    return { rate: { value: rate, loadings: [rate / Math.sqrt(sample.count)] } };
  },
};
