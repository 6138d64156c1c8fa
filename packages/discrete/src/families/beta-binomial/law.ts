import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { GammaSampler, NumericDiscreteLaw, scaled, Tail, wide } from "@dist/special-functions/kernels";
import { normalScore } from "../../shared/masses/normal-score";
import { lawOfTrials } from "../binomial/law";
import { LowerTail } from "./tail";

/** A tail above this is no longer the smaller one by enough to give the other. */
const LARGE_TAIL = 0.6;

/** A mass above this has the digits of its logarithm only in the other masses. */
const NEARLY_CERTAIN = 0.9;

/** The formulas of the beta-binomial distribution, for at least one trial. */
export class BetaBinomialLaw extends NumericDiscreteLaw {
  /** The lower tails of the successes and of the failures, each made when it is first needed. */
  private readonly sides: LowerTail[] = [];
  private samplers: readonly [GammaSampler, GammaSampler] | undefined = undefined;

  constructor(
    private readonly n: number,
    private readonly alpha: number,
    private readonly beta: number,
  ) {
    super(0, n);
  }

  get isGapless(): boolean {
    return true;
  }

  density(k: number): Scaled {
    const mass = this.side(false).mass(k);
    const isNearlyAll = (k === 0 || k === this.n) && mass.value() > NEARLY_CERTAIN;
    return isNearlyAll ? scaled(1, this.smallerTail(Math.min(k, this.n - 1)).log(k > 0)) : mass;
  }

  smallerTail(k: number): Tail {
    const { n, alpha, beta } = this;
    if (alpha === beta && 2 * k + 1 === n) return new Tail(false, scaled(0.5));
    const tailOn = (upper: boolean): Tail => new Tail(upper, this.side(upper).at(upper ? n - 1 - k : k));
    const likely = tailOn((k + 0.5) * beta > (n - k - 0.5) * alpha);
    return likely.size.value() < LARGE_TAIL ? likely : tailOn(!likely.isUpper);
  }

  /** Far out, the exponents of two masses are too large for their ratio, so it comes from the recurrence. */
  override hazard(k: number): number {
    const tail = k < this.n ? this.smallerTail(k) : undefined;
    if (!(tail?.isUpper && tail.size.value() === 0)) return super.hazard(k);
    const failures = this.side(true);
    const left = this.n - k;
    return (
      failures
        .mass(left - 1)
        .over(tail.size)
        .value() / failures.ratioBelow(left).high
    );
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    return this.mean() + this.standardDeviation() * normalScore(p, upper, isLog) - 0.5;
  }

  /** A binomial draw at a drawn chance. It counts the rarer outcome, whose chance keeps its digits. */
  override sample(source: RandomSource): number {
    this.samplers ??= [new GammaSampler(this.alpha), new GammaSampler(this.beta)];
    const [first, second] = this.samplers;
    const logBoost = first.logBoost(source) - second.logBoost(source);
    const odds = scaled(first.base(source), wide(logBoost)).over(second.base(source)).value();
    const rarer = lawOfTrials(this.n, Math.min(odds, 1) / (1 + odds)).sample(source);
    return odds < 1 ? rarer : this.n - rarer;
  }

  override mean(): number {
    return (this.n * this.alpha) / (this.alpha + this.beta);
  }

  /** n α β (s + n) / (s² (s + 1)) with s = α + β, under a root that is taken first so that nothing overflows. */
  override standardDeviation(): number {
    const { n, alpha, beta } = this;
    const root = Math.sqrt(alpha) / (alpha + beta);
    return Math.sqrt((n * (alpha + beta + n)) / (alpha + beta + 1)) * (Math.sqrt(beta) * root);
  }

  protected override summaries(): Summaries {
    const { n, alpha, beta } = this;
    const shapes = wide(alpha).plus(beta);
    const chances = wide(alpha).over(shapes).times(wide(beta).over(shapes));
    const variance = chances.times(shapes.plus(n).over(shapes.plus(1))).times(n);
    // Beyond this the ratios in s are 1, and its cube would overflow.
    const s = Math.min(shapes.high, 1e40);
    const lead = s * (s - 1 + 6 * n) + 6 * n * n;
    const dip = 6 * (s * s + (n * (s + n) * (5 * s + 6)) / (s + 1));
    return {
      variance: variance.high,
      skewness: (((beta - alpha) / shapes.high) * ((s + 2 * n) / (s + 2))) / this.standardDeviation(),
      kurtosisExcess: (lead - chances.high * dip) / ((s + 2) * (s + 3)) / variance.high,
      mode: this.findMode(),
    };
  }

  /** The masses rise from k to k + 1 while (n - k)(α - 1) >= (k + 1)(β - 1). With α + β <= 2 an end is highest. */
  private findMode(): number {
    const { n, alpha, beta } = this;
    const bend = wide(alpha).plus(beta).minus(2);
    if (bend.high <= 0) return alpha >= beta ? n : 0;
    const peak = wide(alpha)
      .minus(1)
      .times(n + 1)
      .over(bend);
    return Math.max(0, Math.min(Math.floor(peak.high), n));
  }

  private side(upper: boolean): LowerTail {
    const { n, alpha, beta } = this;
    this.sides[+upper] ??= new LowerTail(n, upper ? beta : alpha, upper ? alpha : beta, this.standardDeviation());
    return this.sides[+upper];
  }
}
