import { ConvergenceError, sumHump } from "@dist/core";
import { deviance, exp, findRoot, log, log1p, stirlingError } from "@dist/special-functions/kernels";

/** A bracket moves by one standard error at a time, and no level needs more than about 750 of them. */
const MAX_STRIDES = 1000;

/** log Γ(y + j) - log Γ(y) - j log y, from Stirling's formula, without its cancellation. */
function bend(y: number, j: number): number {
  const logRatio = 2 * j > -y ? log1p(j / y) : log((y + j) / y);
  return deviance(y + j, y, 0) - 0.5 * logRatio + (stirlingError(y + j) - stirlingError(y));
}

/**
 * The tables that share the margins of [[a, b], [c, d]], under an odds ratio: Fisher's non-central hypergeometric law.
 * Against the table itself, the one with a + j has the weight e^(j t - bends), where e^t is the odds ratio over
 * `pivot`. Taking the pivot out keeps t small, so that j t loses nothing however large the counts are.
 */
export class OddsRatioModel {
  private readonly pivot: number;
  private readonly standardError: number;
  /** The sums visit the same j for every t. */
  private readonly bends = new Map<number, number>();

  constructor(
    private readonly a: number,
    private readonly b: number,
    private readonly c: number,
    private readonly d: number,
  ) {
    this.pivot = ((a + 1) * (d + 1)) / ((b + 1) * (c + 1));
    this.standardError = Math.sqrt(1 / (a + 1) + 1 / (b + 1) + 1 / (c + 1) + 1 / (d + 1));
  }

  /** The odds ratio under which a is the mean: the conditional maximum-likelihood estimate. */
  estimate(): number {
    if (this.reach(-1) === 0) return 0;
    if (this.reach(1) === 0) return Infinity;
    return this.solve(0, (t) => log(this.sum(t, 1, true) / this.sum(t, -1, true)));
  }

  /**
   * The odds ratio under which the tables from a upwards (`side` 1) or downwards (-1) have the given odds against the
   * rest: a lower or an upper confidence limit.
   */
  limit(side: 1 | -1, odds: number): number {
    if (this.reach(-side) === 0) return side === 1 ? 0 : Infinity;
    const logOdds = log(odds);
    const start = side * this.standardError * Math.max(-1.5, Math.min(0.5 * logOdds, 1.5));
    return this.solve(start, (t) => side * (log((1 + this.sum(t, side, false)) / this.sum(t, -side, false)) - logOdds));
  }

  /** How far a can move to one side. */
  private reach(side: number): number {
    return side === 1 ? Math.min(this.b, this.c) : Math.min(this.a, this.d);
  }

  /** The weights of the tables to one side, each times its distance if `isMoment`. */
  private sum(t: number, side: number, isMoment: boolean): number {
    const reach = this.reach(side);
    const term = (distance: number): number => this.weight(side * distance, t) * (isMoment ? distance : 1);
    return reach === 0 ? 0 : sumHump(term, 1, reach);
  }

  private weight(j: number, t: number): number {
    let bends = this.bends.get(j);
    if (bends === undefined) {
      bends = bend(this.a + 1, j) + bend(this.b + 1, -j) + bend(this.c + 1, -j) + bend(this.d + 1, j);
      this.bends.set(j, bends);
    }
    return exp(j * t - bends);
  }

  /** The odds ratio at the root of a function that rises with t. Short strides keep the weights from overflowing. */
  private solve(start: number, miss: (t: number) => number): number {
    let t = start;
    let value = miss(t);
    const stride = value > 0 ? -this.standardError : this.standardError;
    for (let step = 0; step < MAX_STRIDES; step++) {
      const next = miss(t + stride);
      if (next > 0 !== value > 0)
        return this.pivot * exp(findRoot(miss, t, t + stride, 2 * Number.EPSILON, value, next));
      t += stride;
      value = next;
    }
    throw new ConvergenceError(`no odds ratio found for the table ${[this.a, this.b, this.c, this.d]}`);
  }
}
