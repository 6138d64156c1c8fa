import { RankLaw } from "../../shared/ranks/rank-law";
import { gaussianBinomial } from "./gaussian-binomial";

/** The law of the Mann–Whitney U, from counts of the orderings that give each value. */
export class MannWhitneyLaw extends RankLaw {
  /** For m <= n. The law is the same in either order. */
  constructor(
    private readonly m: number,
    private readonly n: number,
  ) {
    super(m * n);
  }

  override variance(): number {
    return (this.high * (this.m + this.n + 1)) / 12;
  }

  override kurtosisExcess(): number {
    const size = this.m + this.n;
    return (-6 * (size * (size + 1) - this.high)) / (5 * this.high * (size + 1));
  }

  protected key(): string {
    return `MannWhitney ${this.m} ${this.n}`;
  }

  protected countWays(): Float64Array {
    return gaussianBinomial(this.m, this.n);
  }
}
