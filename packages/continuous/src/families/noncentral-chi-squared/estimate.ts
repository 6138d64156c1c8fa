import type { Estimator } from "@dist/special-functions/internal";

/** Without degrees of freedom, the Poisson mixture of chi-squares keeps an atom at 0 (Siegel, 1979). */
export const estimator: Estimator = {
  limits: [{ name: "a non-central chi-squared distribution with no degrees of freedom", at: { df: 0 } }],
};
