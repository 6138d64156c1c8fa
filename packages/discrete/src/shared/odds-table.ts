/**
 * The weights of Fisher's non-central hypergeometric law, which `fisherExact` also rests on. Under an odds ratio ω, the
 * 2 × 2 tables [[a, b], [c, d]] that share their margins have chances in proportion to ωᵃ / (a! b! c! d!).
 *
 * Against one such table, the one with a + j has the weight e^(j t - bends), where e^t is ω over the table's `pivot`.
 * The bends are what Stirling's formula leaves of the factorials, in the deviance form of Loader (2000). Taking the
 * pivot out keeps t small, so that j t loses nothing however large the counts are.
 */
import { carry } from "@dist/special-functions/internal";
import { deviance, log, stirlingError, sumError, type Wide, wide } from "@dist/special-functions/kernels";

/** One table, against which the others with its margins are weighed. */
export class OddsTable {
  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
  ) {}

  /** The table with a + j and the same margins. */
  moved(j: number): OddsTable {
    return new OddsTable(this.a + j, this.b - j, this.c - j, this.d + j);
  }

  /** How far a can move upwards (`side` 1) or downwards (-1). */
  reach(side: number): number {
    return side === 1 ? Math.min(this.b, this.c) : Math.min(this.a, this.d);
  }

  /** The odds ratio of the table, with 1 added to each count. */
  pivot(): Wide {
    return wide(this.a + 1)
      .times(this.d + 1)
      .over(wide(this.b + 1).times(this.c + 1));
  }

  /** The standard error of the logarithm of that. Its reciprocal is about the standard deviation of a. */
  standardError(): number {
    return Math.sqrt(1 / (this.a + 1) + 1 / (this.b + 1) + 1 / (this.c + 1) + 1 / (this.d + 1));
  }

  /** The sum over the cells of log Γ(y ± j) - log Γ(y) ∓ j log y, where y is the count plus 1. */
  bends(j: number): Wide {
    const cells = [this.a, this.b, this.c, this.d];
    let high = 0;
    let low = 0;
    let growth = 1;
    for (let i = 0; i < 4; i++) {
      const from = cells[i] + 1;
      const to = i === 0 || i === 3 ? from + j : from - j;
      const term = deviance(to, from, 0);
      low += carry.low + sumError(high, term, high + term);
      low += stirlingError(to) - stirlingError(from);
      high += term;
      growth *= to / from;
    }
    const logGrowth = log(growth);
    low -= 0.5 * carry.low;
    return wide(high)
      .plus(-0.5 * logGrowth)
      .plus(low);
  }
}
