import type { Estimator } from "@dist/special-functions/internal";
import { binomialEstimates } from "../binomial/estimate";

/** The estimate is that of a binomial distribution with one trial. */
export const estimator: Estimator = { closedForm: (sample) => binomialEstimates(sample, 1) };
