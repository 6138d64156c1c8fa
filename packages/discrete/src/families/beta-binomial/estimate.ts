import type { Estimator } from "@dist/special-functions/internal";

/** The chance of success becomes certain as both shapes grow, and is either 0 or 1 as both vanish. */
export const estimator: Estimator = {
  limits: [
    { name: "a binomial distribution", at: { alpha: Infinity, beta: Infinity } },
    { name: "a distribution in which all the trials succeed or all fail", at: { alpha: 0, beta: 0 } },
  ],
};
