/** What the multivariate normal and t offer beyond other distributions of vectors. */
import {
  checkNames,
  type Distribution,
  DomainError,
  isArrayLike,
  mustBe,
  type RandomSource,
  readNumber,
  sourceOf,
  type UniformSource,
  warn,
  wrongType,
} from "@dist/core/internal";
import { type BoxResult, isWithin } from "../boxes/box";
import { rowsOf, submatrix, symmetricMatrix } from "../linear-algebra/matrix";
import { readIndex, readList, readVector, refuseExtra } from "../shared/arguments";
import { VectorDistribution } from "../shared/distribution";
import { condition } from "./conditional";
import type { EllipticalLaw, EllipticalParts } from "./law";

const DEFAULT_TOLERANCE = 1e-3;

/** The options of `estimateProbability`. */
export interface EstimateOptions {
  /** The relative error to reach: positive, and 1e-3 by default. If the work runs out first, there is a warning. */
  readonly tolerance?: number;
  /** The generator. Without one, the same call always gives the same answer. */
  readonly rng?: UniformSource;
}

/** The probability of a box, with its error. */
export interface ProbabilityEstimate {
  /** The probability. */
  readonly value: number;
  /** Its natural logarithm, also where it underflows. */
  readonly logValue: number;
  /** A bound on the relative error of the probability, which holds about 99 times in 100. */
  readonly relativeError: number;
}

/** The parameters of `count` variables about which nothing is known, for a policy that answers NaN. */
function unknownParts(count: number): EllipticalParts {
  return { df: NaN, centre: new Array<number>(count).fill(NaN), scale: rowsOf(symmetricMatrix(count, () => NaN)) };
}

function capped({ probability }: BoxResult): number {
  return Math.min(probability.value(), 1);
}

/** A multivariate normal or t. `Self` is the class of its marginal and conditional distributions. */
export abstract class EllipticalDistribution<Params extends object, Self> extends VectorDistribution<
  Params,
  EllipticalLaw
> {
  /** The distribution of the variable at an index, counted from 0. */
  override marginal(index: number): Distribution;
  /** The joint distribution of the variables at some distinct indices, in that order. */
  override marginal(indices: ArrayLike<number>): Self;
  override marginal(which: number | ArrayLike<number>): Distribution | Self {
    if (!isArrayLike(which)) return super.marginal(which);
    const { name, dimension, law } = this;
    const indices = Array.from(readList(name, "indices", which, dimension), (i) => readIndex(name, i, dimension));
    const repeated = indices.find((index, at) => indices.indexOf(index) < at);
    if (repeated !== undefined) throw new DomainError(`${name}: the indices must differ, but ${repeated} is repeated`);
    if (law === undefined) return this.withParts(unknownParts(indices.length));
    const scale = rowsOf(submatrix(law.scale.matrix, indices));
    return this.withParts({ df: law.df, centre: indices.map((i) => law.centre[i]), scale });
  }

  /** The distribution of the other variables, in their order, given values by index, as in `{ 0: 1.5, 2: -1 }`. */
  conditional(given: Readonly<Record<number, number>>): Self {
    const { name, dimension, law } = this;
    if (Object.prototype.toString.call(given) !== "[object Object]") {
      throw wrongType(name, "the given values", "an object such as { 0: 1.5 }", given);
    }
    const values = new Map<number, number>();
    for (const [key, value] of Object.entries(given)) {
      const index = readIndex(name, String(Number(key)) === key ? Number(key) : key, dimension);
      values.set(index, readNumber(name, `the value of variable ${index}`, value));
    }
    if (values.size === dimension) throw new DomainError(`${name}: every variable is given, so none is left`);
    return this.withParts(this.accept(law && condition(law, values)) ?? unknownParts(dimension - values.size));
  }

  /** The probability that every variable is at most its entry in x. It is as accurate as `probability`. */
  cdf(x: ArrayLike<number>): number;
  cdf(x: ArrayLike<number>, ...extra: unknown[]): number {
    refuseExtra(this.name, "cdf(x)", extra, "probability and logProbability take both ends of a box");
    const high = readVector(this.name, "x", x, this.dimension);
    return this.probability(new Array<number>(this.dimension).fill(-Infinity), high);
  }

  /**
   * P[low < X <= high] in every variable. Ends may be infinite. If at most three variables are bounded, it has nearly
   * full relative accuracy. Up to 500 may be, and then its relative error is 1e-3.
   */
  probability(low: ArrayLike<number>, high: ArrayLike<number>): number;
  probability(low: ArrayLike<number>, high: ArrayLike<number>, ...extra: unknown[]): number {
    refuseExtra(this.name, "probability(low, high)", extra, "estimateProbability takes options");
    const result = this.box(low, high, DEFAULT_TOLERANCE);
    return result === undefined ? NaN : capped(result);
  }

  /** The logarithm of `probability`, also where that underflows. */
  logProbability(low: ArrayLike<number>, high: ArrayLike<number>): number;
  logProbability(low: ArrayLike<number>, high: ArrayLike<number>, ...extra: unknown[]): number {
    refuseExtra(this.name, "logProbability(low, high)", extra, "estimateProbability takes options");
    return this.box(low, high, DEFAULT_TOLERANCE)?.log() ?? NaN;
  }

  /** `probability` to a tolerance of your choice, with its logarithm and an estimate of its error. */
  estimateProbability(
    low: ArrayLike<number>,
    high: ArrayLike<number>,
    options: EstimateOptions = {},
  ): ProbabilityEstimate {
    checkNames(this.name, "the options", options, ["tolerance", "rng"]);
    const { tolerance = DEFAULT_TOLERANCE, rng } = options;
    if (!(readNumber(this.name, "tolerance", tolerance) > 0)) {
      throw new DomainError(`${this.name}: ${mustBe("tolerance", "positive", tolerance)}`);
    }
    const result = this.box(low, high, tolerance, rng === undefined ? undefined : sourceOf(this, rng));
    if (result === undefined) return { value: NaN, logValue: NaN, relativeError: NaN };
    return { value: capped(result), logValue: result.log(), relativeError: result.relativeError };
  }

  /** Another of the same family and policy. */
  protected abstract withParts(parts: EllipticalParts): Self;

  private box(low: unknown, high: unknown, tolerance: number, source?: RandomSource): BoxResult | undefined {
    const from = readVector(this.name, "low", low, this.dimension);
    const to = readVector(this.name, "high", high, this.dimension);
    for (let i = 0; i < from.length; i++) if (Number.isNaN(from[i]) || Number.isNaN(to[i])) return undefined;
    const result = this.accept(this.law?.boxes().probability(from, to, tolerance, source));
    if (result !== undefined && !isWithin(result, tolerance)) {
      const error = result.relativeError.toPrecision(2);
      warn(
        `${this.name}: the probability of the box has a relative error of ${error}, above the tolerance ${tolerance}`,
      );
    }
    return result;
  }
}
