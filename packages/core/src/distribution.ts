import { readArray, readDrawCount, readNumber, readOut, wrongType } from "./arguments";
import type { Problem } from "./domains";
import { DomainError } from "./errors";
import type { Evaluator, EvaluatorClass, Rules } from "./evaluator";
import { InvalidEvaluator } from "./invalid-evaluator";
import type { Law } from "./law";
import type { Policy } from "./policy";
import { type Query, query } from "./query";
import { type RandomSource, sourceOf, type UniformSource } from "./random/source";

/** A number, or any array-like of numbers. */
export type Numbers = number | ArrayLike<number>;

/** A number for a number, and a `Float64Array` for an array. */
export type Mapped<X extends Numbers> = X extends number ? number : Float64Array;

/** What every distribution object offers. Instances are frozen. Extend the continuous or the discrete subclass. */
export abstract class Distribution<Params extends object = object, L extends Law = Law> {
  /** The family's name, as in error messages. */
  declare readonly name: string;
  /** The parameters, which rebuild the distribution when given to its constructor. */
  declare readonly params: Readonly<Params>;
  /** The policy, with its defaults filled in. */
  declare readonly policy: Required<Policy>;
  // Not a #private field: V8 folds the load of a named property into the caller, but not that of a private one.
  declare protected readonly evaluator: Evaluator;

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
  }

  /** The density, or the mass if discrete. Like the next eleven methods, it maps an array into `out`, which may be `x`. */
  pdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.density(x, false) as Mapped<X>;
    return this.map(query("density", false, false), x, out);
  }

  /** log pdf(x), also where the density underflows. */
  logpdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.density(x, true) as Mapped<X>;
    return this.map(query("density", false, true), x, out);
  }

  /** P[X <= x]. */
  cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, false, false) as Mapped<X>;
    return this.map(query("tail", false, false), x, out);
  }

  /** P[X > x], to full relative accuracy. */
  sf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, true, false) as Mapped<X>;
    return this.map(query("tail", true, false), x, out);
  }

  /** log P[X <= x], also where that underflows or rounds to 1. */
  logcdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, false, true) as Mapped<X>;
    return this.map(query("tail", false, true), x, out);
  }

  /** log P[X > x], also where that underflows or rounds to 1. */
  logsf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.tail(x, true, true) as Mapped<X>;
    return this.map(query("tail", true, true), x, out);
  }

  /** The hazard, pdf(x) / sf(x). It is 0 outside the support. */
  hazard<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return this.evaluator.hazard(x) as Mapped<X>;
    return this.map(query("hazard", true, false), x, out);
  }

  /** The cumulative hazard, -log sf(x). */
  chf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    if (typeof x === "number" && out === undefined) return (0 - this.evaluator.tail(x, true, true)) as Mapped<X>;
    return this.map(query("chf", true, true), x, out);
  }

  /** The inverse of `cdf`, for p in [0, 1]. */
  quantile<X extends Numbers>(p: X, out?: Float64Array): Mapped<X> {
    if (typeof p === "number" && out === undefined) return this.evaluator.inverse(p, false, false) as Mapped<X>;
    return this.map(query("inverse", false, false), p, out);
  }

  /** The inverse of `sf`, for q in [0, 1]. */
  isf<X extends Numbers>(q: X, out?: Float64Array): Mapped<X> {
    if (typeof q === "number" && out === undefined) return this.evaluator.inverse(q, true, false) as Mapped<X>;
    return this.map(query("inverse", true, false), q, out);
  }

  /** The inverse of `logcdf`, for logP <= 0. */
  quantileLog<X extends Numbers>(logP: X, out?: Float64Array): Mapped<X> {
    if (typeof logP === "number" && out === undefined) return this.evaluator.inverse(logP, false, true) as Mapped<X>;
    return this.map(query("inverse", false, true), logP, out);
  }

  /** The inverse of `logsf`, for logQ <= 0. */
  isfLog<X extends Numbers>(logQ: X, out?: Float64Array): Mapped<X> {
    if (typeof logQ === "number" && out === undefined) return this.evaluator.inverse(logQ, true, true) as Mapped<X>;
    return this.map(query("inverse", true, true), logQ, out);
  }

  /** P[a < X <= b], without cancellation. It is 0 unless a < b. */
  probability(a: number, b: number): number {
    return this.evaluator.probability(readNumber(this.name, "a", a), readNumber(this.name, "b", b));
  }

  /** The mean. Like each summary, it is a domain error where it does not exist. */
  mean(): number {
    return this.summary("mean", this.evaluator.law.mean());
  }

  /** The variance. */
  variance(): number {
    return this.summary("variance", this.evaluator.law.variance());
  }

  /** The square root of the variance. */
  standardDeviation(): number {
    const { law } = this.evaluator;
    if (law.standardDeviation) return this.summary("standard deviation", law.standardDeviation());
    return Math.sqrt(this.summary("standard deviation", law.variance()));
  }

  /** The third standardised moment. */
  skewness(): number {
    return this.summary("skewness", this.evaluator.law.skewness());
  }

  /** The fourth standardised moment: 3 for a normal distribution. */
  kurtosis(): number {
    return this.kurtosisExcess() + 3;
  }

  /** The kurtosis less 3. */
  kurtosisExcess(): number {
    return this.summary("kurtosis", this.evaluator.law.kurtosisExcess());
  }

  /** The smallest x with cdf(x) >= 1/2. */
  median(): number {
    return this.evaluator.median();
  }

  /** The point of highest density or mass. */
  mode(): number {
    return this.summary("mode", this.evaluator.law.mode());
  }

  /** The entropy in nats; differential if continuous. */
  entropy(): number {
    return this.summary("entropy", this.evaluator.law.entropy());
  }

  /** The interval in which the variable can lie, as `[low, high]`. */
  range(): [low: number, high: number] {
    return this.evaluator.range();
  }

  /** The smallest closed interval that holds all the probability, as `[low, high]`. */
  support(): [low: number, high: number] {
    return [this.evaluator.law.low, this.evaluator.law.high];
  }

  /** One draw, from `rng` or else from a generator seeded at random. */
  sample(rng?: UniformSource): number {
    return this.evaluator.sample(this.source(rng));
  }

  /** `n` draws, for a whole number n from 0 to 2^31 - 1. */
  sampleMany(n: number, rng?: UniformSource): Float64Array {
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

  protected map<X extends Numbers>(asked: Query, input: X, out: Float64Array | undefined): Mapped<X> {
    if (typeof input === "number") {
      // `Array.map` passes an index. Anything else, such as R's options, must not be ignored.
      if (typeof out !== "number") throw wrongType(this.name, "out", "absent unless mapping an array", out);
      return this.evaluator.evaluate(asked, input) as Mapped<X>;
    }
    const values = readArray(this.name, asked.kind === "inverse" ? "p" : "x", input);
    const result = out === undefined ? new Float64Array(values.length) : readOut(this.name, out, values.length);
    this.evaluator.screen(asked, values);
    if (result !== values) result.set(values);
    this.evaluator.transform(asked, result);
    return result as Mapped<X>;
  }
}
