import type { Estimator } from "@dist/special-functions/internal";
import { estimateNormal } from "@dist/special-functions/internal";

/**
 * The estimates have no closed form, but they exist just when the variance of the counts exceeds their mean (Aragón,
 * Eberly and Eberly, 1992).
 */
export const estimator: Estimator = {
  closedForm(sample) {
    if (sample.least < 0) return undefined;
    const { mean, sd } = estimateNormal(sample);
    if (sd * sd > mean * (1 + 8 * Number.EPSILON)) return undefined;
    const [variance, shown] = [sd * sd, mean].map((value) => +value.toPrecision(6));
    return `the counts are no more spread than a Poisson's (variance ${variance}, mean ${shown}), so the likelihood keeps rising as successes grows without bound`;
  },
  limits: [{ name: "a Poisson distribution", at: { successes: Infinity, p: 1 } }],
};
