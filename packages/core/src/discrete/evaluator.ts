import { cancels } from "../evaluator";
import type { Query } from "../query";
import type { RandomSource } from "../random/source";
import { possibleCount } from "./gaps";
import { sumOfMasses } from "./interval";
import { fillByInversion, invert, invertRun, search } from "./inverse";
import { massColumn, tailColumn } from "./memo";
import { DiscreteValues } from "./values";

/** Answers every question about a discrete law, for one number or an array, from its masses and tails. */
export class DiscreteEvaluator extends DiscreteValues {
  inverse(p: number, upper: boolean, log: boolean): number {
    if (!(log ? p < 0 && p > -Infinity : p > 0 && p < 1)) return this.inverseAtEdge(p, upper, log);
    const k = invert(this, p, upper, log);
    // The plus sign keeps V8 from boxing the common result.
    return this.isGapless ? k : +possibleCount(this, k);
  }

  /** The smallest k with cdf(k) >= 1/2, whatever the rounding. */
  override median(): number {
    const k = search(this, 0.5, false, false, false);
    return this.isGapless ? k : possibleCount(this, k);
  }

  probability(a: number, b: number): number {
    // The point just below the support is allowed, since no other a takes in its low end.
    if ((a !== this.range()[0] - 1 && this.isRefused(a)) || this.isRefused(b)) return NaN;
    const before = Math.max(Math.floor(a), this.low - 1);
    const last = Math.min(Math.floor(b), this.high);
    if (!(before < last)) return 0;
    const below = a < this.low ? 0 : this.tail(before, false, false);
    const above = this.tail(last, true, false);
    const [whole, rest] = this.tailsAround(before, last, below, above);
    const difference = Math.max(0, whole - rest);
    if (!cancels(whole, rest)) return difference;
    if (this.law.probabilityBetween) return this.law.probabilityBetween(before, last);
    return sumOfMasses(this, before, last, difference, whole);
  }

  override sample(source: RandomSource): number {
    return this.law.drawsByInversion ? search(this, source.uniform(), false, false, false) : this.law.sample(source);
  }

  override fill(out: Float64Array, source: RandomSource): Float64Array {
    return this.law.drawsByInversion ? fillByInversion(this, out, source) : super.fill(out, source);
  }

  override evaluate(query: Query, x: number): number {
    return query.kind === "atLeast" ? this.atLeast(x) : super.evaluate(query, x);
  }

  override screen(query: Query, values: ArrayLike<number>): void {
    const { low, high } = this;
    let i = 0;
    if (query.kind !== "inverse") {
      while (i < values.length && values[i] >= low && values[i] <= high && Math.floor(values[i]) === values[i]) i++;
    } else if (!query.log) while (i < values.length && values[i] >= 0 && values[i] <= 1) i++;
    if (i < values.length) super.screen(query, values);
  }

  override transform(query: Query, values: Float64Array): void {
    const { kind, upper, log } = query;
    if (kind === "density" || kind === "tail") {
      const column = kind === "tail" ? tailColumn(upper, log) : massColumn(log);
      for (let i = 0; i < values.length; i++) {
        if (this.memo !== undefined) i = this.memo.recallRun(column, values, i);
        if (i < values.length) values[i] = this.evaluate(query, values[i]);
      }
    } else if (kind === "inverse") {
      for (let i = 0; i < values.length; i++) {
        if (!log) i = invertRun(this, values, i, upper);
        if (i < values.length) values[i] = this.inverse(values[i], upper, log);
      }
    } else super.transform(query, values);
  }
}
