import { mustBe, type Problem } from "../domains";
import { Evaluator, type Rules } from "../evaluator";
import type { DiscreteLaw } from "./law";
import { Memo, massColumn, tailColumn } from "./memo";

/** No memo is made before the formulas have run this often, so that a d, p or q call on plain numbers makes none. */
const CALLS_BEFORE_MEMO = 128;

/** A discrete law's masses and tails at every double. They come from a `Memo` once the law is in steady use. */
export abstract class DiscreteValues extends Evaluator<DiscreteLaw> {
  // These are copied from `law`, because V8 reads a property slowly where it has seen objects of many classes.
  /** @internal */
  readonly low: number;
  /** @internal */
  readonly high: number;
  /** @internal */
  readonly isGapless: boolean;
  /** @internal */
  memo: Memo | undefined;
  private calls: number;

  constructor(law: DiscreteLaw, rules: Rules) {
    super(law, rules);
    this.low = law.low;
    this.high = law.high;
    // A law in plain JavaScript may state its tails alone, and then there are no masses to check.
    this.isGapless = law.isGapless === true || law.pdf === undefined;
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

  override hazard(x: number): number {
    if (x === this.high && x < Infinity) return Infinity;
    if (Math.floor(x) === x) return super.hazard(x);
    return this.isRefused(x) ? NaN : 0;
  }

  override range(): [low: number, high: number] {
    const [low, high] = this.law.range ?? super.range();
    return [low, high];
  }

  /** @internal Counts a use of the formulas, while there is no memo. */
  countCall(): void {
    if (++this.calls === CALLS_BEFORE_MEMO) this.memo = new Memo(this);
  }

  protected pointProblem(x: number): Problem | undefined {
    if (this.rules.policy.outsideSupport === "extend" || Number.isNaN(x)) return undefined;
    const [low, high] = this.range();
    if (x >= low && x <= high && Math.floor(x) === x) return undefined;
    return mustBe("k", `a whole number in [${low}, ${high}]`, x);
  }

  /** Whether x is NaN, or the policy refuses it without throwing. */
  protected isRefused(x: number): boolean {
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
}
