import type { Estimator } from "@dist/special-functions/internal";
import { estimateNormal } from "@dist/special-functions/internal";

/** The estimate is the mean of the counts. */
export const estimator: Estimator = {
  closedForm(sample) {
    if (sample.least < 0) return undefined;
    const { mean } = estimateNormal(sample);
    return { mean: { value: mean, loadings: [Math.sqrt(mean / sample.count)] } };
  },
};
