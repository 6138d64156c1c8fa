import { mustBe, type Problem } from "../domains";
import { cancels, Evaluator, type Rules } from "../evaluator";
import type { Query } from "../query";
import type { RandomSource } from "../random/source";
import type { DiscreteLaw } from "./law";
import { Memo, massColumn, tailColumn } from "./memo";
import { isPreviousTail, nearerOf, roundsDown, searchTail } from "./quantile";
import { sumBetween } from "./sum";

/** Nothing is kept before the formulas have run this often, so that a d, p or q call builds nothing. */
const CALLS_BEFORE_MEMO = 128;

/** Extends a discrete law to every double, finds its quantiles, and remembers its values once it is in steady use. */
export class DiscreteEvaluator extends Evaluator<DiscreteLaw> {
  // Copies, because loads from `law` are megamorphic here.
  private readonly low: number;
  private readonly high: number;
  private memo: Memo | undefined;
  private calls: number;

  constructor(law: DiscreteLaw, rules: Rules) {
    super(law, rules);
    this.low = law.low;
    this.high = law.high;
    this.memo = undefined;
    this.calls = 0;
  }

  density(x: number, log: boolean): number {
    const known = this.memo === undefined ? 0 : this.memo.recall(massColumn(log), x);
    return known !== 0 ? known : this.computeDensity(x, log);
  }

  tail(x: number, upper: boolean, log: boolean): number {
    const known = this.memo === undefined ? 0 : this.memo.recall(tailColumn(upper, log), x);
    return known !== 0 ? known : this.computeTail(x, upper, log);
  }

  inverse(p: number, upper: boolean, log: boolean): number {
    if (!(log ? p < 0 && p > -Infinity : p > 0 && p < 1)) return this.inverseAtEdge(p, upper, log);
    if (this.rules.countSlack > 0) return this.searchAsR(p, upper, log);
    const rounding = this.rules.policy.discreteQuantile;
    const isDown = roundsDown(rounding, p, upper, log);
    const k = this.search(p, upper, log, isDown);
    if (rounding === "nearest") return nearerOf(this, k, p, upper, log);
    return Math.max(k - +isDown, this.low);
  }

  /** P[X >= x], at any x. */
  atLeast(x: number): number {
    if (this.isRefused(x)) return NaN;
    if (x <= this.low || x > this.high) return +(x <= this.low);
    const k = Math.ceil(x);
    // Past 2^53, k - 1 is no double.
    return k > Number.MAX_SAFE_INTEGER
      ? this.tail(k, true, false) + this.density(k, false)
      : this.tail(k - 1, true, false);
  }

  /** The smallest k with cdf(k) >= 1/2, whatever the rounding. */
  override median(): number {
    return this.search(0.5, false, false, false);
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
    const massesUnderflow = whole * Number.EPSILON < (last - before - 1) * Number.MIN_VALUE;
    if (!cancels(whole, rest) || massesUnderflow) return difference;
    const sum = sumBetween((k) => this.density(k, false), before, last);
    // A long sum takes the masses to be smooth. Those of a user's law may not be.
    return Math.abs(sum - difference) <= 1e-12 * whole ? sum : difference;
  }

  override hazard(x: number): number {
    if (x === this.high && x < Infinity) return Infinity;
    if (Math.floor(x) === x) return super.hazard(x);
    return this.isRefused(x) ? NaN : 0;
  }

  override range(): [low: number, high: number] {
    const [low, high] = this.law.range ?? super.range();
    return [low, high];
  }

  override sample(source: RandomSource): number {
    return this.law.drawsByInversion ? this.search(source.uniform(), false, false, false) : this.law.sample(source);
  }

  override fill(out: Float64Array, source: RandomSource): Float64Array {
    if (!this.law.drawsByInversion) return super.fill(out, source);
    for (let i = 0; i < out.length; i++) out[i] = source.uniform();
    for (let i = 0; i < out.length; i++) {
      i = this.memo?.guide(false)?.searchRun(out, i) ?? i;
      if (i < out.length) out[i] = this.search(out[i], false, false, false);
    }
    return out;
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
    } else if (kind === "inverse")
      for (let i = 0; i < values.length; i++) values[i] = this.inverse(values[i], upper, log);
    else super.transform(query, values);
  }

  protected pointProblem(x: number): Problem | undefined {
    if (this.rules.policy.outsideSupport === "extend" || Number.isNaN(x)) return undefined;
    const [low, high] = this.range();
    if (x >= low && x <= high && Math.floor(x) === x) return undefined;
    return mustBe("k", `a whole number in [${low}, ${high}]`, x);
  }

  /** Whether x is NaN, or the policy refuses it without throwing. */
  private isRefused(x: number): boolean {
    if (x >= this.low && x <= this.high && Math.floor(x) === x) return false;
    const problem = this.pointProblem(x);
    return Number.isNaN(problem ? this.rules.reject(problem) : x);
  }

  /** How far x may be from a whole number and still count as it. A negative x is never a count of 0. */
  private slackAt(x: number): number {
    return x < 0 && x < this.low ? 0 : this.rules.countSlack;
  }

  private computeDensity(x: number, log: boolean): number {
    if (this.isRefused(x)) return NaN;
    const k = Math.round(x) + 0;
    const slack = this.slackAt(x);
    const isWhole = Math.abs(x - k) <= (slack > 0 ? Math.max(slack, 4 * Number.EPSILON * Math.abs(x)) : 0);
    if (!(isWhole && k >= this.low && k <= this.high)) return log ? -Infinity : 0;
    return this.keep(massColumn(log), k, log ? this.law.logpdf(k) : this.law.pdf(k));
  }

  private computeTail(x: number, upper: boolean, log: boolean): number {
    if (this.isRefused(x)) return NaN;
    const k = Math.floor(x + this.slackAt(x));
    if (k >= this.low && k < this.high && k > -Infinity) {
      return this.keep(tailColumn(upper, log), k, log ? this.law.logTail(k, upper) : this.law.tail(k, upper));
    }
    const isCertain = k < this.high === upper;
    return log ? (isCertain ? 0 : -Infinity) : +isCertain;
  }

  private keep(column: number, k: number, value: number): number {
    if (this.memo === undefined) this.countCall();
    else this.memo.keep(column, k, value);
    return value;
  }

  private countCall(): void {
    if (++this.calls === CALLS_BEFORE_MEMO) this.memo = new Memo(this);
  }

  private search(p: number, upper: boolean, log: boolean, strict: boolean): number {
    const guide = log ? undefined : this.memo?.guide(upper);
    if (guide?.covers(p)) return guide.search(p, strict);
    const k = log ? NaN : this.locate(p, upper);
    return Number.isNaN(k) ? searchTail(this, p, upper, log, strict) : k;
  }

  /** Rounds up, and forgives a rounding in p. It stands apart from `search`, which it would slow by a quarter. */
  private searchAsR(p: number, upper: boolean, log: boolean): number {
    const guide = log ? undefined : this.memo?.guide(upper);
    const isGuided = guide?.covers(p);
    const sure = log || isGuided ? NaN : this.locate(p, upper);
    if (!Number.isNaN(sure)) return sure;
    const k = guide && isGuided ? guide.search(p, false) : searchTail(this, p, upper, log, false);
    return isPreviousTail(this, k, p, upper, log) ? k - 1 : k;
  }

  /** The law's quick answer, or NaN. It counts as a search that had no guide. */
  private locate(p: number, upper: boolean): number {
    if (this.memo === undefined) this.countCall();
    else this.memo.countSearch(upper);
    return this.law.locate ? this.law.locate(p, upper) : NaN;
  }
}
