import { readArray, readDrawCount, readNumber, readOut } from "./arguments";
import { isInstanceOf } from "./copies";
import { makePrintable } from "./display";
import type { Problem } from "./domains";
import { DomainError } from "./errors";
import type { Evaluator, EvaluatorClass, Rules } from "./evaluator";
import { InvalidEvaluator } from "./invalid-evaluator";
import type { Law } from "./law";
import { checkAttached, checkNoArguments, checkNoMore, checkOut, checkSample, misplaced } from "./method-calls";
import type { Policy } from "./policy";
import { type Query, query } from "./query";
import { type RandomSource, sourceOf, type UniformSource } from "./random/source";

/** A number, or any array-like of numbers. */
export type Numbers = number | ArrayLike<number>;

/** A number for a number, and a `Float64Array` for an array. */
export type Mapped<X extends Numbers> = X extends number ? number : Float64Array;

// The methods take more arguments than their public signatures show, so that they can refuse misplaced parameters.

/**
 * What every distribution object offers. Instances are frozen, and print as in `Gamma({ shape: 2, scale: 1 })`.
 * Extend the continuous or the discrete subclass.
 */
export abstract class Distribution<Params extends object = object, L extends Law = Law> {
  /** The family's name, as in error messages. */
  declare readonly name: string;
  /** The parameters, which rebuild the distribution when given to its constructor. */
  declare readonly params: Readonly<Params>;
  /** The policy, with its defaults filled in. */
  declare readonly policy: Required<Policy>;
  // Not a #private field: V8 folds the load of a named property into the caller, but not that of a private one.
  declare protected readonly evaluator: Evaluator;

  /** @internal Other copies of the package recognise the class by this name. */
  static get "~dist"(): string {
    return "Distribution";
  }

  /** `instanceof` of this class and its two kinds also holds for the distributions of other copies of the package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass that is asked.
    return isInstanceOf(this, value);
  }

  protected constructor(
    name: string,
    params: Params,
    law: L | Problem,
    policy: Required<Policy>,
    kind: EvaluatorClass<L>,
  ) {
    const reject = (problem: Problem): number => {
      if (policy.domainError === "nan") return NaN;
      throw new DomainError(`${name}: ${problem}`);
    };
    const rules: Rules = { policy, countSlack: 0, reject };
    if (typeof law === "string") reject(law);
    const evaluator = typeof law === "string" ? new InvalidEvaluator(rules) : new kind(law, rules);
    Object.defineProperty(this, "evaluator", { value: evaluator });
    Object.assign(this, { name, params: Object.freeze(params), policy });
    for (const key in params) if (!(key in this)) Object.assign(this, { [key]: params[key] });
    Object.freeze(this);
    makePrintable(Distribution.prototype);
  }

  /** The density, or the mass if discrete. Like the next eleven methods, it maps an array into `out`, which may be `x`. */
  pdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  pdf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "pdf");
    if (typeof x === "number" && out === undefined) return this.evaluator.density(x, false);
    return this.map(query("density", false, false), x, out, list);
  }

  /** log pdf(x), also where the density underflows. */
  logpdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  logpdf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "logpdf");
    if (typeof x === "number" && out === undefined) return this.evaluator.density(x, true);
    return this.map(query("density", false, true), x, out, list);
  }

  /** P[X <= x]. */
  cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  cdf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "cdf");
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, false, false);
    return this.map(query("tail", false, false), x, out, list);
  }

  /** P[X > x], to full relative accuracy. */
  sf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  sf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "sf");
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, true, false);
    return this.map(query("tail", true, false), x, out, list);
  }

  /** log P[X <= x], also where that underflows or rounds to 1. */
  logcdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  logcdf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "logcdf");
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, false, true);
    return this.map(query("tail", false, true), x, out, list);
  }

  /** log P[X > x], also where that underflows or rounds to 1. */
  logsf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  logsf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "logsf");
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, true, true);
    return this.map(query("tail", true, true), x, out, list);
  }

  /** The hazard, pdf(x) / sf(x). It is 0 outside the support. */
  hazard<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  hazard(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "hazard");
    if (typeof x === "number" && out === undefined) return this.evaluator.hazard(x);
    return this.map(query("hazard", true, false), x, out, list);
  }

  /** The cumulative hazard, -log sf(x). */
  chf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  chf(x: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "chf");
    if (typeof x === "number" && out === undefined) return 0 - this.evaluator.tail(x, true, true);
    return this.map(query("chf", true, true), x, out, list);
  }

  /** The inverse of `cdf`, for p in [0, 1]. */
  quantile<X extends Numbers>(p: X, out?: Float64Array): Mapped<X>;
  quantile(p: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "quantile");
    if (typeof p === "number" && out === undefined) return this.evaluator.inverse(p, false, false);
    return this.map(query("inverse", false, false), p, out, list);
  }

  /** The inverse of `sf`, for q in [0, 1]. */
  isf<X extends Numbers>(q: X, out?: Float64Array): Mapped<X>;
  isf(q: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "isf");
    if (typeof q === "number" && out === undefined) return this.evaluator.inverse(q, true, false);
    return this.map(query("inverse", true, false), q, out, list);
  }

  /** The inverse of `logcdf`, for logP <= 0. */
  quantileLog<X extends Numbers>(logP: X, out?: Float64Array): Mapped<X>;
  quantileLog(logP: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "quantileLog");
    if (typeof logP === "number" && out === undefined) return this.evaluator.inverse(logP, false, true);
    return this.map(query("inverse", false, true), logP, out, list);
  }

  /** The inverse of `logsf`, for logQ <= 0. */
  isfLog<X extends Numbers>(logQ: X, out?: Float64Array): Mapped<X>;
  isfLog(logQ: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "isfLog");
    if (typeof logQ === "number" && out === undefined) return this.evaluator.inverse(logQ, true, true);
    return this.map(query("inverse", true, true), logQ, out, list);
  }

  /** P[a < X <= b], without cancellation. It is 0 unless a < b. */
  probability(a: number, b: number): number;
  probability(a: number, b: number, list?: unknown): number {
    checkAttached(this?.evaluator, "probability");
    if (list !== undefined) checkNoMore(this, "probability(a, b)", b, list);
    return this.evaluator.probability(readNumber(this.name, "a", a), readNumber(this.name, "b", b));
  }

  /** The mean. Like each summary, it is a domain error where it does not exist. */
  mean(): number;
  mean(...given: unknown[]): number {
    checkNoArguments(this, "mean", given);
    return this.summary("mean", this.evaluator.law.mean());
  }

  /** The variance. */
  variance(): number;
  variance(...given: unknown[]): number {
    checkNoArguments(this, "variance", given);
    return this.summary("variance", this.evaluator.law.variance());
  }

  /** The square root of the variance. */
  standardDeviation(): number;
  standardDeviation(...given: unknown[]): number {
    checkNoArguments(this, "standardDeviation", given);
    const { law } = this.evaluator;
    if (law.standardDeviation) return this.summary("standard deviation", law.standardDeviation());
    return Math.sqrt(this.summary("standard deviation", law.variance()));
  }

  /** The third standardised moment. */
  skewness(): number;
  skewness(...given: unknown[]): number {
    checkNoArguments(this, "skewness", given);
    return this.summary("skewness", this.evaluator.law.skewness());
  }

  /** The fourth standardised moment: 3 for a normal distribution. */
  kurtosis(): number;
  kurtosis(...given: unknown[]): number {
    checkNoArguments(this, "kurtosis", given);
    return this.kurtosisExcess() + 3;
  }

  /** The kurtosis less 3. */
  kurtosisExcess(): number;
  kurtosisExcess(...given: unknown[]): number {
    checkNoArguments(this, "kurtosisExcess", given);
    return this.summary("kurtosis", this.evaluator.law.kurtosisExcess());
  }

  /** The smallest x with cdf(x) >= 1/2. */
  median(): number;
  median(...given: unknown[]): number {
    checkNoArguments(this, "median", given);
    return this.evaluator.median();
  }

  /** The point of highest density or mass. */
  mode(): number;
  mode(...given: unknown[]): number {
    checkNoArguments(this, "mode", given);
    return this.summary("mode", this.evaluator.law.mode());
  }

  /** The entropy in nats; differential if continuous. */
  entropy(): number;
  entropy(...given: unknown[]): number {
    checkNoArguments(this, "entropy", given);
    return this.summary("entropy", this.evaluator.law.entropy());
  }

  /** The interval in which the variable can lie, as `[low, high]`. */
  range(): [low: number, high: number];
  range(...given: unknown[]): [low: number, high: number] {
    checkNoArguments(this, "range", given);
    return this.evaluator.range();
  }

  /** The smallest closed interval that holds all the probability, as `[low, high]`. */
  support(): [low: number, high: number];
  support(...given: unknown[]): [low: number, high: number] {
    checkNoArguments(this, "support", given);
    return [this.evaluator.law.low, this.evaluator.law.high];
  }

  /** One draw, from `rng` or else from a generator seeded at random. */
  sample(rng?: UniformSource): number;
  sample(rng?: UniformSource, index?: unknown, list?: unknown): number {
    checkAttached(this?.evaluator, "sample");
    if (index !== undefined) checkSample(this, rng, index, list);
    return this.evaluator.sample(this.source(rng));
  }

  /** `n` draws, for a whole number n from 0 to 2^31 - 1. */
  sampleMany(n: number, rng?: UniformSource): Float64Array;
  sampleMany(n: number, rng?: UniformSource, extra?: unknown): Float64Array {
    checkAttached(this?.evaluator, "sampleMany");
    if (extra !== undefined) throw misplaced(this, "sampleMany(n, rng) takes no more arguments");
    const source = this.source(rng);
    return this.evaluator.fill(new Float64Array(readDrawCount(this.name, n)), source);
  }

  /** What a law draws from, for a sampler's `rng` argument. */
  protected source(rng?: UniformSource): RandomSource {
    return sourceOf(this, rng);
  }

  private summary(what: string, value: number | Problem): number {
    return typeof value === "number" ? value : this.evaluator.rules.reject(`no ${what}: ${value}`);
  }

  protected map<X extends Numbers>(asked: Query, input: X, out: Float64Array | undefined, list?: unknown): Mapped<X> {
    checkOut(this, input, out, list);
    if (typeof input === "number") return this.evaluator.evaluate(asked, input) as Mapped<X>;
    const values = readArray(this.name, asked.kind === "inverse" ? "p" : "x", input);
    const result = out === undefined ? new Float64Array(values.length) : readOut(this.name, out, values.length);
    this.evaluator.screen(asked, values);
    if (result !== values) result.set(values);
    this.evaluator.transform(asked, result);
    return result as Mapped<X>;
  }
}
