import { type Problem, within } from "../domains";
import { cancels, Evaluator, type Rules } from "../evaluator";
import type { ContinuousLaw } from "../law";
import { complementIf, unbranched } from "../numerics/sides";
import { type Query, query } from "../query";
import { fillWithUniforms, type RandomSource } from "../random/source";
import { transformByFit } from "./piecewise";
import { closeProbability } from "./probability";

/** From about this many draws, the table for the quantile repays its making. */
const MIN_INVERTED_DRAWS = 50000;

/** Extends a continuous law to every double. Each method tests once for the interior, and leaves the rest aside. */
export class ContinuousEvaluator extends Evaluator<ContinuousLaw> {
  // Copies, because loads from `law` are megamorphic here and would box these doubles on every call.
  /** @internal */
  readonly low: number;
  /** @internal */
  readonly high: number;
  /** @internal Whether its law has the formulas that its family's class calls directly. */
  isUsual = false;

  constructor(law: ContinuousLaw, rules: Rules) {
    super(law, rules);
    this.low = law.low;
    this.high = law.high;
  }

  density(x: number, log: boolean): number {
    if (x >= this.low && x <= this.high && x - x === 0) return log ? this.law.logpdf(x) : this.law.pdf(x);
    return this.outside(x, log ? -Infinity : 0);
  }

  tail(x: number, upper: boolean, log: boolean): number {
    if (x > this.low && x < this.high) return log ? this.law.logTail(x, upper) : this.law.tail(x, upper);
    if (x === this.low && this.law.hasAtomAtLow) return log ? this.law.logTail(x, upper) : this.law.tail(x, upper);
    const isCertain = x < this.high === upper;
    return this.outside(x, log ? (isCertain ? 0 : -Infinity) : +isCertain);
  }

  inverse(p: number, upper: boolean, log: boolean): number {
    if (log) {
      if (p < 0 && p > -Infinity) return this.law.inverseLog(p, upper);
    } else if (p > 0 && p < 1) {
      // 1 - p is exact from 1/2 up. Math.min would be a branch, mispredicted half the time.
      return this.law.inverse(complementIf(p > 0.5, p), unbranched(p > 0.5 !== upper));
    }
    return this.inverseAtEdge(p, upper, log);
  }

  probability(a: number, b: number): number {
    const below = this.tail(a, false, false);
    const above = this.tail(b, true, false);
    if (Number.isNaN(below + above)) return NaN;
    if (!(a < b)) return 0;
    const [whole, rest] = this.tailsAround(a, b, below, above);
    return cancels(whole, rest) ? closeProbability(this.law, a, b, whole, rest) : whole - rest;
  }

  override transform(query: Query, values: Float64Array): void {
    const { law } = this;
    if (query.kind === "density" && !query.log && law.mapPdf) law.mapPdf(values);
    else if (!(law.fitTolerance && transformByFit(this, query, values))) super.transform(query, values);
  }

  override fill(out: Float64Array, source: RandomSource): Float64Array {
    if (!(this.law.fillsByInversion && out.length >= MIN_INVERTED_DRAWS)) return super.fill(out, source);
    fillWithUniforms(out, source);
    this.transform(query("inverse", false, false), out);
    return out;
  }

  protected pointProblem(x: number): Problem | undefined {
    if (this.rules.policy.outsideSupport === "extend" || Number.isNaN(x)) return undefined;
    return within("x", x, this.low, this.high);
  }

  private outside(x: number, extension: number): number {
    const problem = this.pointProblem(x);
    if (problem) return this.rules.reject(problem);
    return Number.isNaN(x) ? NaN : extension;
  }
}
