import type { Estimator } from "@dist/special-functions/internal";

/** Censored data can favour an infinite mean, which leaves the first passage of a Brownian motion without drift. */
export const estimator: Estimator = {
  limits: [{ name: "a Lévy distribution", at: { mean: Infinity } }],
};
