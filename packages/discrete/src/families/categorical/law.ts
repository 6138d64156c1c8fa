import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { exp, NumericDiscreteLaw, scaled, Tail } from "@dist/special-functions/kernels";
import { runningSums } from "../../shared/masses/running-sums";
import { weightedSummaries } from "./summaries";

/** For at least two positive weights, the first at `low` and the last at `high`. */
export class CategoricalLaw extends NumericDiscreteLaw {
  readonly range: readonly [low: number, high: number];
  /** The weight of each index and all above it. */
  private readonly from: Float64Array;
  private readonly total: number;
  private madeGuide: Uint32Array | undefined = undefined;
  private madeSummaries: Summaries | undefined = undefined;

  constructor(
    private readonly weights: Float64Array,
    /** The weight of each index and all below it. */
    private readonly upTo: Float64Array,
    low: number,
    high: number,
  ) {
    super(low, high);
    this.range = [0, weights.length - 1];
    this.from = runningSums(weights.slice().reverse()).reverse();
    this.total = this.upTo[high];
  }

  density(k: number): Scaled {
    return this.weights[k] > 0 ? scaled(this.weights[k]).over(this.total) : scaled(0);
  }

  smallerTail(k: number): Tail {
    const isUpper = this.from[k + 1] < this.upTo[k];
    return new Tail(isUpper, scaled(this.weightOfTail(k, isUpper)).over(this.total));
  }

  /** The logarithm of a mass near 1 has its digits only in the other masses. */
  override logpdf(k: number): number {
    const others = (this.upTo[k - 1] ?? 0) + (this.from[k + 1] ?? 0);
    return others < this.weights[k] ? new Tail(true, scaled(others / this.total)).log(false).high : super.logpdf(k);
  }

  /** Each tail is one quotient, so that whole weights meet a level such as 7/10 exactly. */
  override tail(k: number, upper: boolean): number {
    return Math.min(this.weightOfTail(k, upper) / this.total, 1);
  }

  /** Weight by weight, since one may differ at will from its neighbours. */
  probabilityBetween(a: number, b: number): number {
    return runningSums(this.weights.subarray(a + 1, b + 1))[b - a - 1] / this.total;
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const size = isLog ? exp(p) : p;
    return this.startFor(upper ? 1 - size : size);
  }

  /** By inversion, in at most two comparisons on average however many weights there are (Chen and Asau, 1974). */
  override sample(source: RandomSource): number {
    const u = source.uniform();
    return this.reach(u, this.startFor(u));
  }

  protected override summaries(): Summaries {
    this.madeSummaries ??= weightedSummaries(this.weights, this.total, (k) => this.logpdf(k));
    return this.madeSummaries;
  }

  private weightOfTail(k: number, upper: boolean): number {
    return upper ? this.from[k + 1] : this.upTo[k];
  }

  /** The first index from `start` on whose cdf is at least p. */
  private reach(p: number, start: number): number {
    let k = start;
    while (k < this.high && this.upTo[k] / this.total < p) k++;
    return k;
  }

  /** The quantile of p, or an index a little before it. */
  private startFor(p: number): number {
    this.madeGuide ??= this.makeGuide();
    return this.madeGuide[Math.floor(p * (this.madeGuide.length - 1))];
  }

  /** The quantile of each j / cells. A power of two makes the product with p exact. */
  private makeGuide(): Uint32Array {
    const cells = 1 << (32 - Math.clz32(this.high - this.low));
    const guide = new Uint32Array(cells + 1).fill(this.low);
    for (let j = 1; j <= cells; j++) guide[j] = this.reach(j / cells, guide[j - 1]);
    return guide;
  }
}
