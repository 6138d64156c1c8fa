/** The contract of every distribution of several variables. Arguments and policy are handled here, before a law is asked. */

import { Normal } from "@dist/continuous";
import {
  type Distribution,
  DomainError,
  isArrayLike,
  makePrintable,
  type Policy,
  type Problem,
  type RandomSource,
  readArray,
  readDrawCount,
  resolvePolicy,
  sourceOf,
  type UniformSource,
  wrongType,
} from "@dist/core/internal";
import { scaledExp, type Wide, wide } from "@dist/special-functions/internal";
import { rowsOf, symmetricMatrix } from "../linear-algebra/matrix";
import { readIndex, readVector, refuseExtra } from "./arguments";

/** The most numbers that one call draws: 16 GiB of doubles. */
const MAX_NUMBERS = 2147483647;

/** From this many numbers on, an array may take a quicker method, whose last digit can differ. */
const LONG_ARRAY = 4096;

/** The formulas of a distribution at valid parameters. A value is flat: a matrix lies row after row. */
export interface JointLaw {
  /** Why there is no density, if there is none. */
  readonly densityProblem?: Problem;
  /** The logarithm of the density or mass at an x without NaN, or why x is outside the support. */
  logDensity(x: Float64Array): Wide | Problem;
  /** A quicker way to the log densities of the many points in a flat array. It writes NaN for any that it declines. */
  fillLogDensities?(points: ArrayLike<number>, out: Float64Array): void;
  /** Writes one exact draw into `out`, from `start` on. */
  draw(source: RandomSource, out: Float64Array, start: number): void;
  /** The mean, or why there is none. */
  mean(): ArrayLike<number> | Problem;
  /** The distribution of one variable, or why it has none. */
  marginal(index: number, policy: Policy): Distribution | Problem;
}

/** The formulas of a distribution of vectors. */
export interface VectorLaw extends JointLaw {
  /** A function that gives the covariance of any two variables, or why there is none. */
  covariance(): ((i: number, j: number) => number) | Problem;
}

/** What a family hands to its base class. */
export interface Definition<Params, Law> {
  readonly name: string;
  readonly params: Params;
  readonly dimension: number;
  /** The law, or what is wrong with the parameters. */
  readonly law: Law | Problem;
  /** Whether the variables are counts, for which a point outside the support is an error by default. */
  readonly isDiscrete?: boolean;
}

/**
 * What every distribution of vectors or matrices offers. It takes a `Point` and gives a `Value`, which are both vectors
 * or both matrices. Instances are frozen.
 */
export abstract class JointDistribution<
  Params extends object = object,
  Point = never,
  Value = unknown,
  Law extends JointLaw = JointLaw,
> {
  /** The family's name, as in error messages. */
  declare readonly name: string;
  /** A frozen copy of the parameters. */
  declare readonly params: Readonly<Params>;
  /** The policy, with its defaults filled in. */
  declare readonly policy: Required<Policy>;
  /** The length of a vector, or the number of rows of a matrix. */
  declare readonly dimension: number;
  /** It is absent if the policy let bad parameters pass. */
  declare protected readonly law: Law | undefined;

  protected constructor({ name, params, dimension, law, isDiscrete }: Definition<Params, Law>, policy?: Policy) {
    const resolved = resolvePolicy(name, isDiscrete ? "throw" : "extend", policy);
    Object.assign(this, { name, params: Object.freeze(params), policy: resolved, dimension });
    Object.defineProperty(this, "law", { value: this.accept(law) });
    for (const key in params) if (!(key in this)) Object.assign(this, { [key]: params[key] });
    Object.freeze(this);
    makePrintable(JointDistribution.prototype);
  }

  /** The density at one point, or the mass if the variables are counts. */
  pdf(x: Point): number;
  pdf(x: Point, ...extra: unknown[]): number {
    refuseExtra(this.name, "pdf(x)", extra, "logpdf gives the logarithm");
    const { high, low } = this.logDensity(this.flatten("x", x));
    return scaledExp(1, high, low);
  }

  /** log pdf(x), also where the density underflows. */
  logpdf(x: Point): number {
    return this.logDensity(this.flatten("x", x)).high;
  }

  /** `logpdf` at many points. Give an array of points, or one flat array as `sampleMany` makes. */
  logpdfMany(points: ArrayLike<Point> | ArrayLike<number>): Float64Array {
    if (!isArrayLike(points)) throw wrongType(this.name, "points", "an array", points);
    if (typeof points[0] !== "number") {
      const list = points as ArrayLike<Point>;
      return Float64Array.from(list, (point, i) => this.logDensity(this.flatten(`points[${i}]`, point)).high);
    }
    const flat = readArray(this.name, "points", points);
    const width = this.width();
    if (flat.length % width !== 0) {
      throw new DomainError(`${this.name}: the length of points must be a multiple of ${width}, but is ${flat.length}`);
    }
    const x = new Float64Array(width);
    const out = new Float64Array(flat.length / width).fill(NaN);
    // The quicker method inverts a matrix first, which fewer points than variables would not repay.
    const isLong = flat.length >= LONG_ARRAY && out.length >= width;
    if (isLong && this.law?.densityProblem === undefined) this.law?.fillLogDensities?.(flat, out);
    for (let i = 0; i < out.length; i++) {
      if (!Number.isNaN(out[i])) continue;
      for (let j = 0; j < width; j++) x[j] = flat[i * width + j];
      out[i] = this.logDensity(x).high;
    }
    return out;
  }

  /** The mean. It is a domain error where it does not exist. */
  mean(): Value {
    return this.unflatten(this.accept(this.law?.mean()) ?? new Float64Array(this.width()).fill(NaN));
  }

  /** The distribution of the variable at an index, counted from 0. For a matrix, that is an entry of the diagonal. */
  marginal(index: number): Distribution {
    const checked = readIndex(this.name, index, this.dimension);
    return this.accept(this.law?.marginal(checked, this.policy)) ?? new Normal({ mean: NaN }, this.policy);
  }

  /** One draw, from `rng` or else from a generator seeded at random. */
  sample(rng?: UniformSource): Value {
    return this.unflatten(this.sampleMany(1, rng));
  }

  /** `n` draws in one flat array, draw after draw. A matrix lies row after row. */
  sampleMany(n: number, rng?: UniformSource): Float64Array {
    const source = sourceOf(this, rng);
    const width = this.width();
    const length = readDrawCount(this.name, n) * width;
    if (length > MAX_NUMBERS) {
      throw new DomainError(`${this.name}: ${n} draws hold ${length} numbers, but the limit is ${MAX_NUMBERS}`);
    }
    const { law } = this;
    const out = new Float64Array(length);
    if (law === undefined) return out.fill(NaN);
    for (let start = 0; start < length; start += width) law.draw(source, out, start);
    return out;
  }

  /** How many numbers one value holds. */
  protected abstract width(): number;

  /** A point's numbers, after a check of its type and shape. */
  protected abstract flatten(name: string, x: Point): Float64Array;

  /** The value that holds these numbers. */
  protected abstract unflatten(numbers: ArrayLike<number>): Value;

  /** An answer as it is. A problem throws, or gives nothing if the policy asks for NaN. */
  protected accept<Answer>(answer: Answer | Problem): Answer | undefined {
    if (typeof answer !== "string") return answer;
    if (this.policy.domainError === "nan") return undefined;
    throw new DomainError(`${this.name}: ${answer}`);
  }

  private logDensity(x: Float64Array): Wide {
    const law = this.accept(this.law?.densityProblem ?? this.law);
    if (law === undefined) return wide(NaN);
    for (let i = 0; i < x.length; i++) if (Number.isNaN(x[i])) return wide(NaN);
    const answer = law.logDensity(x);
    if (typeof answer !== "string") return answer;
    return this.policy.outsideSupport === "extend" ? wide(-Infinity) : (this.accept<Wide>(answer) ?? wide(NaN));
  }
}

/** A distribution of vectors. */
export abstract class VectorDistribution<
  Params extends object = object,
  Law extends VectorLaw = VectorLaw,
> extends JointDistribution<Params, ArrayLike<number>, number[], Law> {
  /** The covariance matrix, as an array of rows. It is a domain error where it does not exist. */
  covariance(): number[][] {
    return rowsOf(symmetricMatrix(this.dimension, this.accept(this.law?.covariance()) ?? (() => NaN)));
  }

  protected width(): number {
    return this.dimension;
  }

  protected flatten(name: string, x: ArrayLike<number>): Float64Array {
    return new Float64Array(readVector(this.name, name, x, this.dimension));
  }

  protected unflatten(numbers: ArrayLike<number>): number[] {
    return Array.from(numbers);
  }
}
