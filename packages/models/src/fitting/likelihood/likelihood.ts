/**
 * The log likelihood: the weighted sum of log f(x) over exact data, of log P[X > c] or log P[X ≤ c] over censored
 * points, and of log P[a < X ≤ b] over intervals. An observation that was left-truncated at e is conditional on
 * X > e, so log P[X > e] is taken from its term. The sum is compensated, because the search takes differences of it.
 */
import type { Distribution } from "@dist/core";
import { CompensatedSum, sumOf } from "@dist/special-functions/internal";
import { log, log1mExp, MIN_NORMAL } from "@dist/special-functions/kernels";
import type { Vector } from "../model/axis";
import type { Model } from "../model/model";
import { type Group, KINDS, type Kind, type Observations } from "./observations";

/** Two tails whose logarithms are closer than this lose more than three digits in their difference. */
const CLOSE_TAILS = 1e-3;

/**
 * log P[a < X ≤ b] for each interval, from the tails on its own side, so that it cannot underflow. An interval of no
 * width is an exact observation.
 */
function logProbabilities(member: Distribution, from: Float64Array, to: Float64Array, out: Float64Array): Float64Array {
  const [belowFrom, belowTo] = [member.logcdf(from), member.logcdf(to)];
  const [aboveFrom, aboveTo] = [member.logsf(from), member.logsf(to)];
  for (let i = 0; i < out.length; i++) {
    if (from[i] === to[i]) {
      out[i] = member.logpdf(from[i]);
      continue;
    }
    const isLow = belowTo[i] < aboveFrom[i];
    const whole = isLow ? belowTo[i] : aboveFrom[i];
    const gap = (isLow ? belowFrom[i] : aboveTo[i]) - whole;
    out[i] = gap < 0 ? whole + log1mExp(gap) : -Infinity;
    if (!(gap > -CLOSE_TAILS && whole > -600)) continue;
    const probability = member.probability(from[i], to[i]);
    if (probability >= MIN_NORMAL) out[i] = log(probability);
  }
  return out;
}

/** The log density or log probability of each observation in a group, given that it exceeds its entry. */
export function logTerms(member: Distribution, kind: Kind, group: Group, out?: Float64Array): Float64Array {
  const terms = unconditionalTerms(member, kind, group, out);
  if (!group.entries) return terms;
  const atEntry = member.logsf(group.entries);
  for (let i = 0; i < terms.length; i++) terms[i] -= atEntry[i];
  return terms;
}

function unconditionalTerms(member: Distribution, kind: Kind, group: Group, out?: Float64Array): Float64Array {
  const { values, ends, entries } = group;
  if (ends) return logProbabilities(member, values, ends, out ?? new Float64Array(values.length));
  if (kind === "leftCensored" && entries) {
    const terms = logProbabilities(member, entries, values, out ?? new Float64Array(values.length));
    return terms.map((term, i) => (entries[i] < values[i] ? term : -Infinity));
  }
  if (kind === "data") return member.logpdf(values, out);
  return kind === "rightCensored" ? member.logsf(values, out) : member.logcdf(values, out);
}

/** The compensated sum of some terms, each times its weight. */
export function weightedSum(terms: Float64Array, weights: Float64Array): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < terms.length; i++) sum.add(weights[i] * terms[i]);
  return sum.value();
}

/** The log likelihood of a model's free parameters. */
export class Likelihood {
  /** The kinds of which there are observations. */
  readonly kinds: readonly Kind[];
  /** Whether some of them are left-truncated. */
  readonly isTruncated: boolean;
  /** Their total weight. */
  readonly count: number;
  protected readonly scratch: readonly Float64Array[];
  private readonly densityWeight: number;
  private readonly probabilityWeight: number;

  constructor(
    readonly model: Model,
    readonly observations: Observations,
    readonly isDiscrete: boolean,
  ) {
    this.kinds = KINDS.filter((kind) => observations[kind].values.length > 0);
    this.scratch = this.kinds.map((kind) => new Float64Array(observations[kind].values.length));
    const [exact, ...censored] = KINDS.map((kind) => sumOf(observations[kind].weights));
    this.densityWeight = isDiscrete ? 0 : exact;
    this.probabilityWeight = censored.reduce((sum, weight) => sum + weight, exact - this.densityWeight);
    this.count = this.densityWeight + this.probabilityWeight;
    this.isTruncated = this.kinds.some((kind) => observations[kind].entries);
  }

  /** The likelihood of the same observations under another model. */
  under(model: Model): Likelihood {
    return new Likelihood(model, this.observations, this.isDiscrete);
  }

  /** The likelihood of the same model for other observations. */
  of(observations: Observations): Likelihood {
    return new Likelihood(this.model, observations, this.isDiscrete);
  }

  /**
   * The log likelihood of these values. It is -Infinity wherever it is not finite, since a pole is no estimate either.
   */
  at(values: Vector): number {
    const value = this.total(values, (terms) => terms);
    return Number.isFinite(value) ? value : -Infinity;
  }

  /**
   * The effective number of observations where it has this value, which scales the search's tolerances. Those that are
   * nearly certain, such as a million units that have not failed yet, count for little.
   */
  sizeAt(value: number): number {
    return this.densityWeight + Math.min(this.probabilityWeight, Math.abs(value)) + Math.abs(value) / 1024;
  }

  /** The least weight that an observation has, which stands for one observation whatever the weights' unit. */
  leastWeight(): number {
    return Math.min(...this.kinds.map((kind) => this.observations[kind].weights.reduce((a, b) => Math.min(a, b))));
  }

  /** A bound on its rounding error. That follows the sizes of the terms, which may cancel in their sum. */
  noiseAt(values: Vector): number {
    const sizes = this.total(values, (terms) => terms.map(Math.abs));
    return 32 * Number.EPSILON * (this.densityWeight + sizes + 2 * this.cancelledAt(values));
  }

  /** The weighted sum of -log P[X > entry], which has cancelled within the terms of truncated observations. */
  private cancelledAt(values: Vector): number {
    if (!this.isTruncated) return 0;
    return this.model.measure(values, (member) =>
      this.kinds.reduce((sum, kind) => {
        const { entries, weights } = this.observations[kind];
        return entries ? sum - weightedSum(member.logsf(entries), weights) : sum;
      }, 0),
    );
  }

  /** The weighted sum of the observations' terms, once they are transformed; NaN if these values have no member. */
  protected total(values: Vector, transform: (terms: Float64Array) => Float64Array): number {
    return this.model.measure(values, (member) =>
      this.kinds.reduce((sum, kind, i) => {
        const group = this.observations[kind];
        return sum + weightedSum(transform(logTerms(member, kind, group, this.scratch[i])), group.weights);
      }, 0),
    );
  }
}
