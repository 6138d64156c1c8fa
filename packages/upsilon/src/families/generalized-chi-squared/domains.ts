/** The limits of a weighted sum of chi-squares. */
import type { Interval } from "@dist/core";

/** The most terms. */
export const MAX_QUADRATIC_TERMS = 10000;

/** The degrees of freedom of a term. */
export const QUADRATIC_DF: Interval = { low: 0, high: 1e15, lowOpen: true };

/** The non-centrality of a term. */
export const QUADRATIC_NCP: Interval = { low: 0, high: 1e15 };
