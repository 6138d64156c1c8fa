import { ConvergenceError, sumHump } from "@dist/core";
import { exp, findRoot, log } from "@dist/special-functions/kernels";
import type { OddsTable } from "../shared/odds-table";

/** A bracket moves by one standard error at a time, and no level needs more than about 750 of them. */
const MAX_STRIDES = 1000;

/**
 * The odds ratios that a table supports, under Fisher's non-central hypergeometric law. They are sought in t, the
 * logarithm of the odds ratio over the table's pivot.
 */
export class OddsRatioModel {
  private readonly standardError: number;
  /** The sums visit the same j for every t. */
  private readonly bends = new Map<number, number>();

  constructor(private readonly table: OddsTable) {
    this.standardError = table.standardError();
  }

  /** The odds ratio under which a is the mean: the conditional maximum-likelihood estimate. */
  estimate(): number {
    if (this.table.reach(-1) === 0) return 0;
    if (this.table.reach(1) === 0) return Infinity;
    return this.solve(0, (t) => log(this.sum(t, 1, true) / this.sum(t, -1, true)));
  }

  /**
   * The odds ratio under which the tables from a upwards (`side` 1) or downwards (-1) have the given odds against the
   * rest: a lower or an upper confidence limit.
   */
  limit(side: 1 | -1, odds: number): number {
    if (this.table.reach(-side) === 0) return side === 1 ? 0 : Infinity;
    const logOdds = log(odds);
    const start = side * this.standardError * Math.max(-1.5, Math.min(0.5 * logOdds, 1.5));
    return this.solve(start, (t) => side * (log((1 + this.sum(t, side, false)) / this.sum(t, -side, false)) - logOdds));
  }

  /** The weights of the tables to one side, each times its distance if `isMoment`. */
  private sum(t: number, side: number, isMoment: boolean): number {
    const reach = this.table.reach(side);
    const term = (distance: number): number => this.weight(side * distance, t) * (isMoment ? distance : 1);
    return reach === 0 ? 0 : sumHump(term, 1, reach);
  }

  private weight(j: number, t: number): number {
    let bends = this.bends.get(j);
    if (bends === undefined) {
      bends = this.table.bends(j).high;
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
        return this.table.pivot().high * exp(findRoot(miss, t, t + stride, 2 * Number.EPSILON, value, next));
      t += stride;
      value = next;
    }
    const { a, b, c, d } = this.table;
    throw new ConvergenceError(`no odds ratio found for the table ${[a, b, c, d]}`);
  }
}
