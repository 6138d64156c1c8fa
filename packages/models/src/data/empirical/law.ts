/** The law that gives each of some values its share of their weight. Its quantiles are those of the values' ranks. */
import type { Distribution, Law, Policy, Problem, RandomSource } from "@dist/core";
import type { Scaled } from "@dist/special-functions/internal";
import { CompensatedSum, exp, log1p, NumericDiscreteLaw, scaled, Tail } from "@dist/special-functions/internal";
import { momentsOf } from "../moments";
import { countUpTo, Tally } from "../tally";
import { DataDistribution } from "./distribution";

/** The law of a value's index among the distinct values, from 0 up. */
export class RankLaw extends NumericDiscreteLaw {
  constructor(private readonly tally: Tally) {
    super(0, tally.values.length - 1);
  }

  density(k: number): Scaled {
    return scaled(this.tally.weights[k]).over(this.tally.total);
  }

  smallerTail(k: number): Tail {
    const { below, above, total } = this.tally;
    return new Tail(above[k + 1] < below[k + 1], scaled(Math.min(above[k + 1], below[k + 1])).over(total));
  }

  /** The logarithm of a mass near 1 has its digits only in the other masses. */
  override logpdf(k: number): number {
    const { below, above, weights, total } = this.tally;
    const others = below[k] + above[k + 1];
    return others < weights[k] ? log1p(0 - others / total) : super.logpdf(k);
  }

  /** Each tail is one quotient, so that whole weights meet a level such as 7/10 exactly. */
  override tail(k: number, upper: boolean): number {
    const { below, above, total } = this.tally;
    return Math.min((upper ? above : below)[k + 1] / total, 1);
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const size = isLog ? exp(p) : p;
    return this.tally.indexAt(upper ? 1 - size : size);
  }
}

/** The formulas of `Empirical`. They answer at any number, whole or not. */
export class EmpiricalLaw implements Law {
  readonly low: number;
  readonly high: number;
  readonly ranks: RankLaw;
  /**
   * Whether it is also a law of counts, and so can be mixed with those. `isEmpirical`, and `isDiscreteDistribution` in
   * `@dist/core`, recognise this law by the name of this member.
   */
  readonly hasWholeValues: boolean;
  private foundMoments: ReturnType<typeof momentsOf> | undefined = undefined;

  constructor(readonly tally: Tally) {
    this.low = tally.values[0];
    this.high = tally.values[tally.values.length - 1];
    this.ranks = new RankLaw(tally);
    this.hasWholeValues = tally.values.every(Number.isSafeInteger);
  }

  pdf(x: number): number {
    const k = this.rankOf(x);
    return this.tally.values[k] === x ? this.tally.weights[k] / this.tally.total : 0;
  }

  logpdf(x: number): number {
    const k = this.rankOf(x);
    return this.tally.values[k] === x ? this.ranks.logpdf(k) : -Infinity;
  }

  tail(x: number, upper: boolean): number {
    return this.ranks.tail(this.rankOf(x), upper);
  }

  logTail(x: number, upper: boolean): number {
    if (x >= this.high) return upper ? -Infinity : 0;
    return this.ranks.logTail(this.rankOf(x), upper);
  }

  /** P[X >= x] if `upper`, else P[X < x]. */
  tailBefore(x: number, upper: boolean): number {
    const k = this.rankOf(x);
    return x <= this.low ? +upper : this.ranks.tail(this.tally.values[k] === x ? k - 1 : k, upper);
  }

  hazard(x: number): number {
    const k = this.rankOf(x);
    return this.tally.values[k] === x ? this.tally.weights[k] / this.tally.above[k + 1] : 0;
  }

  probabilityBetween(a: number, b: number): number {
    return Math.min(this.tally.weightBetween(this.rankOf(a) + 1, this.rankOf(b) + 1) / this.tally.total, 1);
  }

  sample(source: RandomSource): number {
    return this.tally.values[this.tally.indexAt(source.uniform())];
  }

  mean = (): number | Problem => this.moments.mean;
  variance = (): number | Problem => this.moments.variance;
  standardDeviation = (): number | Problem => this.moments.standardDeviation;
  skewness = (): number | Problem => this.moments.skewness;
  kurtosisExcess = (): number | Problem => this.moments.kurtosisExcess;

  /** The lowest of the values with the most weight. */
  mode(): number {
    const { values, weights } = this.tally;
    return values[weights.indexOf(weights.reduce((most, weight) => Math.max(most, weight)))];
  }

  entropy(): number {
    const { weights, total } = this.tally;
    const sum = new CompensatedSum();
    for (let k = 0; k < weights.length; k++) sum.add(-(weights[k] / total) * this.ranks.logpdf(k));
    return sum.value();
  }

  // `truncate`, `affine` and `mixture` call the next four, so their bundles need not hold this class.

  /** The law of the values from `low` to `high`. */
  truncated(low: number, high: number): Law | Problem {
    const { values, weights } = this.tally;
    const isKept = (_: number, i: number): boolean => values[i] >= low && values[i] <= high;
    if (!values.some(isKept)) return `the interval [${low}, ${high}] has no probability`;
    return new EmpiricalLaw(new Tally([...values.filter(isKept)], [...weights.filter(isKept)]));
  }

  /** The law of the images of the values. */
  moved(imageOf: (x: number) => number): Law | Problem {
    const images = Array.from(this.tally.values, imageOf);
    if (!images.every(Number.isFinite)) return "a value is moved beyond the doubles";
    return new EmpiricalLaw(new Tally(images, [...this.tally.weights]));
  }

  /** The mixture of some laws of this kind, in shares that add up to 1. */
  mixed(laws: readonly EmpiricalLaw[], shares: readonly number[]): Law {
    const values = laws.flatMap(({ tally }) => [...tally.values]);
    const weights = laws.flatMap(({ tally }, i) => Array.from(tally.weights, (own) => shares[i] * (own / tally.total)));
    return new EmpiricalLaw(new Tally(values, weights));
  }

  /** The distribution that has this law. */
  asDistribution<Params extends object>(name: string, params: Params, policy: Policy): Distribution<Params> {
    return new DataDistribution(name, params, this, policy);
  }

  /** The rank of the last value that is at most x, or -1. */
  private rankOf(x: number): number {
    return countUpTo(this.tally.values, x) - 1;
  }

  private get moments(): ReturnType<typeof momentsOf> {
    this.foundMoments ??= momentsOf(this.tally);
    return this.foundMoments;
  }
}
