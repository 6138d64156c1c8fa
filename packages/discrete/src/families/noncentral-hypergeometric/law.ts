/**
 * Fisher's non-central hypergeometric law, whose mass at k is in proportion to C(r, k) C(N - r, n - k) ωᵏ. Every weight
 * is taken relative to that of the mode, and a tail is summed outwards from its first mass.
 */
import type { RandomSource } from "@dist/core";
import { NumericDiscreteLaw, type Scaled, type Summaries, Tail, type Wide } from "@dist/special-functions/kernels";
import { NARROW_VARIANCE } from "../../shared/count-law";
import { logMassOf } from "../../shared/masses/log-mass";
import { normalScore } from "../../shared/masses/normal-score";
import { OddsTable } from "../../shared/odds-table";
import { drawByRatio } from "../../shared/ratio-sampler";
import { cumulantsAround } from "./cumulants";
import { stepRatio, sumFrom, weightsAround } from "./weights";

/** The most likely table, or the later of two, by bisection from the table with the least a. */
function modalTable(first: OddsTable, odds: number): OddsTable {
  let [low, high] = [0, first.reach(1)];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (stepRatio(first, odds, middle, 1).minus(1).high >= 0) low = middle + 1;
    else high = middle;
  }
  return first.moved(low);
}

/** The formulas of Fisher's non-central hypergeometric distribution, for r and n strictly between 0 and N. */
export class NoncentralHypergeometricLaw extends NumericDiscreteLaw {
  private readonly modal: OddsTable;
  private readonly weight: (fromMode: number) => Scaled;
  // Prepared on first use.
  private totalWeight: number | undefined = undefined;
  private foundCumulants: Wide[] | undefined = undefined;

  constructor(
    r: number,
    n: number,
    total: number,
    private readonly odds: number,
  ) {
    const rest = total - r - n;
    const low = Math.max(0, -rest);
    super(low, Math.min(r, n));
    this.modal = modalTable(new OddsTable(low, r - low, n - low, rest + low), odds);
    this.weight = weightsAround(this.modal, odds);
  }

  get isGapless(): boolean {
    return true;
  }

  override get drawsByInversion(): boolean {
    const error = this.modal.standardError();
    return NARROW_VARIANCE * error * error >= 1;
  }

  density(k: number): Scaled {
    const { modal, odds } = this;
    this.totalWeight ??= sumFrom(modal, odds, 1) + (sumFrom(modal, odds, -1) - 1);
    return this.weight(k - modal.a).over(this.totalWeight);
  }

  override logpdf(k: number): number {
    return logMassOf(this, k);
  }

  /** The tail that leaves out the mode, which is not much above 1/2. */
  smallerTail(k: number): Tail {
    const isUpper = k >= this.modal.a;
    const first = isUpper ? k + 1 : k;
    return new Tail(isUpper, this.density(first).times(this.tailOverMass(first, isUpper ? 1 : -1)));
  }

  /** Far out, the exponents of two masses are too large for their ratio, so it comes from the recurrence. */
  override hazard(k: number): number {
    return k >= this.modal.a && k < this.high ? 1 / (this.ratio(k) * this.tailOverMass(k + 1, 1)) : super.hazard(k);
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    return this.modal.a + normalScore(p, upper, isLog) / this.modal.standardError() - 0.5;
  }

  /** The law's generating function has only real roots, so it is that of a sum of trials, as this sampler needs. */
  override sample(source: RandomSource): number {
    return drawByRatio(this, source);
  }

  /** P[X = k + 1] / P[X = k]. */
  ratio(k: number): number {
    return stepRatio(this.modal, this.odds, k - this.modal.a, 1).high;
  }

  /** mean - k, without rounding the mean first. */
  meanLess(k: number): number {
    return this.cumulants[0].plus(this.modal.a - k).high;
  }

  override variance(): number {
    return this.cumulants[1].high;
  }

  override mode(): number {
    return this.modal.a;
  }

  protected override summaries(): Summaries {
    const [, variance, third, fourth] = this.cumulants;
    return {
      mean: this.meanLess(0),
      variance: variance.high,
      skewness: third.over(variance).over(variance.sqrt()).high,
      kurtosisExcess: fourth.over(variance).over(variance).high,
    };
  }

  private get cumulants(): Wide[] {
    this.foundCumulants ??= cumulantsAround(this.modal, this.odds);
    return this.foundCumulants;
  }

  /** The masses from k outwards, over that at k. */
  private tailOverMass(k: number, side: number): number {
    return sumFrom(this.modal.moved(k - this.modal.a), this.odds, side);
  }
}
