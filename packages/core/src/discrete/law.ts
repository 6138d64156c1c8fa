import type { Law } from "../law";

/**
 * A law on the whole numbers. Its formulas are asked only about whole k: `pdf` and `logpdf` from `low` to `high`, and
 * `tail`, `logTail` and `hazard` from `low` to `high` - 1. Quantiles are found from the tails, so it needs no inverse.
 */
export interface DiscreteLaw extends Law {
  /** Roughly the k at which the tail is p, or its logarithm is, for 0 < p < 1. It only speeds up the search. */
  guess?(p: number, upper: boolean, log: boolean): number;
  /** The smallest k whose tail has passed p, for 0 < p < 1, if a quick way is sure of it, even 8 eps from p; else NaN. */
  locate?(p: number, upper: boolean): number;
  /** pdf(k) × width, also where the mass alone underflows. It lets `probability` add up such masses. */
  scaledPdf?(k: number, width: number): number;
  /** The points that are no error to ask about, if more than the support: a binomial with p = 0 has [0, trials]. */
  readonly range?: readonly [low: number, high: number];
  /** @internal Whether every count from `low` to `high` has mass. A quantile then needs no check that it can occur. */
  readonly isGapless?: boolean;
  /** Whether to draw by inverting the cdf. That beats `sample` if the law is narrow enough for its cdf to be kept. */
  readonly drawsByInversion?: boolean;
}
