import { ldexp } from "@dist/special-functions/kernels";
import { RankLaw } from "../../shared/ranks/rank-law";

/** With this many ranks, the ways from 1 to 2^n just fit the range of the doubles. */
export const MAX_RANKS = 2000;

/** The law of the signed-rank statistic, from counts of the sets of ranks that have each sum. */
export class SignedRankLaw extends RankLaw {
  constructor(private readonly n: number) {
    super((n * (n + 1)) / 2);
  }

  override variance(): number {
    return (this.high * (2 * this.n + 1)) / 12;
  }

  override kurtosisExcess(): number {
    return (-6 * (6 * this.high - 1)) / (5 * this.high * (2 * this.n + 1));
  }

  protected key(): string {
    return `SignedRank ${this.n}`;
  }

  /** The coefficients of Π (1 + q^rank). They are only ever added, so doubles keep their digits. */
  protected countWays(): Float64Array {
    const ways = new Float64Array((this.high >> 1) + 1);
    ways[0] = ldexp(1, -MAX_RANKS / 2);
    for (let rank = 1, degree = 0; rank <= this.n; degree += rank++) {
      const middle = (degree + rank) >> 1;
      for (let k = (degree >> 1) + 1; k <= Math.min(middle, degree); k++) ways[k] = ways[degree - k];
      for (let k = middle; k >= rank; k--) ways[k] += ways[k - rank];
    }
    return ways;
  }
}
