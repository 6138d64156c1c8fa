/**
 * A mixture of members of one family, as a model. Its free values are those of each component in turn, and then the
 * weights of all but the last.
 */
import { ConvergenceError, type Distribution, DomainError } from "@dist/core";
import { sumOf } from "@dist/special-functions/internal";
import { exp, log } from "@dist/special-functions/kernels";
import { mixture } from "../../combining/mixture/mixture";
import { Likelihood, logTerms, weightedSum } from "../likelihood/likelihood";
import type { Observations } from "../likelihood/observations";
import type { Axis, Vector } from "../model/axis";
import { Model, type Params } from "../model/model";

/** A component's free values, and its weight. */
export interface Part {
  readonly values: Vector;
  readonly weight: number;
}

/** The free values of the mixture of some parts. */
export function valuesOf(parts: readonly Part[]): Vector {
  return [...parts.flatMap(({ values }) => values), ...parts.slice(0, -1).map(({ weight }) => weight)];
}

/** The parts for which some free values stand, where each component has `size` of them. */
export function partsOf(all: Vector, size: number): Part[] {
  const count = (all.length + 1) / (size + 1);
  const weights = all.slice(count * size);
  weights.push(1 - sumOf(weights));
  return weights.map((weight, k) => ({ values: all.slice(k * size, (k + 1) * size), weight }));
}

/** The model of a mixture of `count` members of another model. Its parameters have names such as `mean[0]`. */
export function mixtureModel(component: Model, count: number): Model {
  const weight: Axis = { name: "weight", low: 0, high: 1, breakpoints: [], unit: 1, usual: 1 / count };
  const numbered = (axis: Axis, k: number): Axis => ({ ...axis, name: `${axis.name}[${k}]` });
  const indices = Array.from({ length: count }, (_, k) => k);
  const axes = [
    ...indices.flatMap((k) => component.axes.map((axis) => numbered(axis, k))),
    ...indices.slice(0, -1).map((k) => numbered(weight, k)),
  ];
  const build = (params: Params): Distribution => {
    const all = axes.map(({ name }) => params[name] as number);
    const parts = partsOf(all, component.axes.length);
    const weights = parts.map((part) => part.weight);
    return mixture(
      parts.map(({ values }) => component.build(values)),
      weights,
    );
  };
  return new Model(build, axes, component.fixed);
}

/** log Σ e^t over the arrays of `terms`, at each index. The largest is taken out first, so nothing overflows. */
export function logSums(terms: readonly Float64Array[], out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) {
    let top = 0;
    for (let k = 1; k < terms.length; k++) if (terms[k][i] > terms[top][i]) top = k;
    const largest = terms[top][i];
    let sum = 1;
    for (let k = 0; k < terms.length; k++) if (k !== top) sum += exp(terms[k][i] - largest);
    out[i] = largest === -Infinity ? largest : largest + log(sum);
  }
  return out;
}

/**
 * The likelihood of a mixture, formed from its components' log densities. The `logpdf` of a `mixture` keeps the last
 * bit of each value, which a sum over the data does not need, at several times the cost.
 */
export class MixtureLikelihood extends Likelihood {
  constructor(
    readonly component: Model,
    model: Model,
    observations: Observations,
    isDiscrete: boolean,
  ) {
    super(model, observations, isDiscrete);
  }

  override of(observations: Observations): MixtureLikelihood {
    return new MixtureLikelihood(this.component, this.model, observations, this.isDiscrete);
  }

  /** For each kind and each part, the log of its weight times its density at each observation; or nothing if refused. */
  termsOf(parts: readonly Part[]): Float64Array[][] | undefined {
    const members = parts.map(({ values, weight }) => (weight > 0 ? this.component.member(values) : undefined));
    if (!members.every((member) => member !== undefined)) return undefined;
    try {
      return this.kinds.map((kind) =>
        members.map((member, k) => {
          const terms = logTerms(member, kind, this.observations[kind]);
          const logWeight = log(parts[k].weight);
          for (let i = 0; i < terms.length; i++) terms[i] += logWeight;
          return terms;
        }),
      );
    } catch (error) {
      if (error instanceof ConvergenceError || error instanceof DomainError) return undefined;
      throw error;
    }
  }

  protected override total(values: Vector, transform: (terms: Float64Array) => Float64Array): number {
    const terms = this.termsOf(partsOf(values, this.component.axes.length));
    if (!terms) return NaN;
    return this.kinds.reduce(
      (sum, kind, j) =>
        sum + weightedSum(transform(logSums(terms[j], this.scratch[j])), this.observations[kind].weights),
      0,
    );
  }
}
