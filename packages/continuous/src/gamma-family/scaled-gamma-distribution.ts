import {
  ContinuousDistribution,
  type ContinuousLaw,
  type Mapped,
  type Numbers,
  type Policy,
  type Problem,
  type UniformSource,
} from "@dist/core";

/**
 * What the four classes of the gamma family share. The inherited methods reach a law by a call that V8 cannot inline,
 * since every distribution goes through it. That is a fifth of a density's time, so the commonest go there directly.
 */
export class ScaledGammaDistribution<Params extends object> extends ContinuousDistribution<Params> {
  readonly #law: ContinuousLaw | undefined;

  constructor(name: string, params: Params, law: ContinuousLaw | Problem, policy?: Policy) {
    super(name, params, law, policy);
    this.#law = typeof law === "string" ? undefined : law;
  }

  override pdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return this.#law && out === undefined && isInside(x) ? (this.#law.pdf(x) as Mapped<X>) : super.pdf(x, out);
  }

  override cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return this.#law && out === undefined && isInside(x) ? (this.#law.tail(x, false) as Mapped<X>) : super.cdf(x, out);
  }

  override sample(rng?: UniformSource): number {
    return this.#law ? this.#law.sample(this.source(rng)) : super.sample(rng);
  }
}

function isInside(x: Numbers): x is number {
  return typeof x === "number" && x > 0 && x < Infinity;
}
