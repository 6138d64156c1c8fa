import { type DiscreteLaw, mustBe, type Problem } from "@dist/core";
import { log1p, type Wide, wide } from "@dist/special-functions/kernels";
import { count } from "../../shared/domains";
import { type Chance, chance } from "../../shared/masses/chance";
import { type Cell, timesCells } from "../../shared/masses/huge-counts";
import { peakError, peakWidth } from "../../shared/masses/poisson-terms";
import { PointMass } from "../../shared/point-mass";
import { HypergeometricLaw } from "./law";
import { tailOverMass } from "./tail";

/** The hypergeometric law of 2^53 items or more, whose smaller margin r is below that. */
class HugeHypergeometricLaw extends HypergeometricLaw {
  constructor(
    r: number,
    n: number,
    private readonly items: Wide,
  ) {
    super(r, n, items.high, items.minus(n).minus(r).high);
  }

  override pdf(k: number): number {
    return this.findMass(k).value(false, 0);
  }

  override logpdf(k: number): number {
    const logMass = this.findMass(k).value(true, 0);
    if (logMass < -0.25) return logMass;
    // Near 0, only the other masses give a logarithm its relative accuracy.
    return log1p(-(k > this.low ? this.tail(k - 1, false) : 0) - (k < this.high ? this.tail(k, true) : 0));
  }

  override tail(k: number, upper: boolean): number {
    return this.findTail(k).tail(upper, false, 0);
  }

  override logTail(k: number, upper: boolean): number {
    return this.findTail(k).tail(upper, true, 0);
  }

  override meanLess(k: number): number {
    return this.excessAt(k).over(this.items).high;
  }

  override variance(): number {
    const { r, n, total, items } = this;
    return r * (items.minus(r).high / total) * (n / total) * (items.minus(n).high / total);
  }

  override skewness(): number {
    return ((1 - (2 * this.r) / this.total) * (1 - (2 * this.n) / this.total)) / Math.sqrt(this.variance());
  }

  override mode(): number {
    const below = Math.max(this.low, Math.ceil(this.mean()) - 1);
    return below + +(this.ratio(below) >= 1);
  }

  /** The cells' Poisson masses, times that of the total at its peak, over those of the margins at theirs. */
  protected override findMass(k: number): Chance {
    const { r, n, total, items } = this;
    chance.set(1 / peakWidth(total), -peakError(total), 0);
    for (const margin of [r, n, items.minus(r).high, items.minus(n).high]) {
      chance.factor *= peakWidth(margin);
      chance.timesExp(peakError(margin), 0);
    }
    return timesCells(this.cellsAt(k));
  }

  protected override findTail(k: number): Chance {
    const isUpper = this.meanLess(k) < 0.5;
    const first = k + +isUpper;
    const [a, b, c, d] = this.cellsAt(first).map((cell) => cell.count.high);
    const excess = this.excessAt(first).high;
    const sum = isUpper ? tailOverMass(b, a, d, c, a + d + 1 - excess) : tailOverMass(a, b, c, d, b + c + 1 + excess);
    return this.findMass(first).extend(sum, isUpper);
  }

  /** b c - a d for the table of k, which is N times the distance to the mean. */
  private excessAt(k: number): Wide {
    return wide(this.r).times(this.n).minus(this.items.times(k));
  }

  private cellsAt(k: number): Cell[] {
    const { r, n, items } = this;
    const [unmarked, undrawn] = [items.minus(r), items.minus(n)];
    const gap = this.excessAt(k).over(items);
    const mean = (row: Wide, column: Wide): Wide => row.times(column.over(items));
    return [
      { count: wide(k), mean: mean(wide(r), wide(n)), gap },
      { count: wide(r - k), mean: mean(wide(r), undrawn), gap: gap.negated() },
      { count: wide(n).minus(k), mean: mean(unmarked, wide(n)), gap: gap.negated() },
      { count: undrawn.minus(r - k), mean: mean(unmarked, undrawn), gap },
    ];
  }
}

/** The law of the white balls among k drawn from m white and n black, which add up to 2^53 or more. */
export function lawOfHugeUrn(m: number, n: number, k: number): DiscreteLaw | Problem {
  const [fewer, more] = [Math.min(m, k), Math.max(m, k)];
  const items = wide(m).plus(n);
  const left = items.minus(more).high;
  if (left < 0) return mustBe("k", "at most m + n", k);
  if (fewer === 0 || left === 0) return new PointMass(fewer);
  return count("the smaller of m and k", fewer) ?? new HugeHypergeometricLaw(fewer, more, items);
}
