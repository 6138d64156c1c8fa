import { NumericDiscreteLaw, type Scaled, scaled, Tail, wide } from "@dist/special-functions/kernels";
import { normalScore } from "../masses/normal-score";
import { type Tally, tallyOf } from "./tally";

/** A symmetric, unimodal law on 0 to `high`, known by counting orderings. Nothing is counted until it is needed. */
export abstract class RankLaw extends NumericDiscreteLaw {
  private found: Tally | undefined = undefined;

  constructor(high: number) {
    super(0, high);
  }

  abstract override variance(): number;

  get isGapless(): boolean {
    return true;
  }

  density(k: number): Scaled {
    const { ways, total } = this.tally;
    return scaled(ways[Math.min(k, this.high - k)]).over(total);
  }

  smallerTail(k: number): Tail {
    const { waysUpTo, total } = this.tally;
    const mirror = this.high - 1 - k;
    return new Tail(mirror < k, scaled(waysUpTo[Math.min(k, mirror)]).over(total));
  }

  /** The larger tail is one quotient too, so that a level such as 19/20 is met exactly. */
  override tail(k: number, upper: boolean): number {
    const { waysUpTo, total } = this.tally;
    const last = upper ? this.high - 1 - k : k;
    return (2 * last < this.high ? waysUpTo[last] : total - waysUpTo[this.high - 1 - last]) / total;
  }

  /** Term by term, since the masses of a small sample are too rough to interpolate. */
  probabilityBetween(a: number, b: number): number {
    const { ways, total } = this.tally;
    let sum = wide(0);
    for (let k = a + 1; k <= b; k++) sum = sum.plus(ways[Math.min(k, this.high - k)]);
    return sum.high / total;
  }

  /** The normal approximation. */
  override guess(p: number, upper: boolean, isLog: boolean): number {
    return (this.high - 1) / 2 + this.standardDeviation() * normalScore(p, upper, isLog);
  }

  override mean(): number {
    return this.high / 2;
  }

  override standardDeviation(): number {
    return Math.sqrt(this.variance());
  }

  override skewness(): number {
    return 0;
  }

  /** The largest of the values that tie. */
  override mode(): number {
    const { ways } = this.tally;
    return this.high - ways.indexOf(ways[ways.length - 1]);
  }

  /** Term by term too. */
  override entropy(): number {
    let sum = wide(0);
    for (let k = 0; 2 * k <= this.high; k++) {
      const mass = this.density(k);
      sum = sum.minus(mass.log().times(mass.value() * (2 * k < this.high ? 2 : 1)));
    }
    return sum.high;
  }

  /** The same for all laws that have the same tally, and for no other. */
  protected abstract key(): string;

  /** The ways to reach each value up to `high` / 2, in any unit. */
  protected abstract countWays(): Float64Array;

  private get tally(): Tally {
    this.found ??= tallyOf(this.key(), this.high, () => this.countWays());
    return this.found;
  }
}
