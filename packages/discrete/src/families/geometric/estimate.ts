import type { Estimator } from "@dist/special-functions/internal";
import { estimateNormal } from "@dist/special-functions/internal";

/** The estimate is 1 / (1 + mean), and its variance is p² (1 - p) / n. */
export const estimator: Estimator = {
  closedForm(sample) {
    if (sample.least < 0) return undefined;
    const { mean } = estimateNormal(sample);
    const p = 1 / (1 + mean);
    return { p: { value: p, loadings: [p * Math.sqrt((mean * p) / sample.count)] } };
  },
};
