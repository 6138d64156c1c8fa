/** The limits of the laws of products. Within them, a wide logarithm holds the exponent of any tail to a few eps. */
import type { Interval } from "@dist/core";

/** The degrees of freedom of a chi-square. */
export const DF: Interval = { low: 1e-6, high: 1e9 };

/** The non-centrality of a chi-square. */
export const NCP: Interval = { low: 0, high: 1e9 };

/** The most terms or factors. */
export const MAX_FACTORS = 1000;
