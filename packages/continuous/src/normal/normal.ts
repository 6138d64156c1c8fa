import {
  ContinuousDistribution,
  type Mapped,
  type Numbers,
  type Policy,
  readParameters,
  type UniformSource,
} from "@dist/core";
import { type NormalLaw, normalLaw } from "./law";

/** The parameters of `Normal`: a finite mean (0 by default) and a positive finite standard deviation (1). */
export interface NormalParams {
  readonly mean?: number;
  readonly sd?: number;
}

/** The normal distribution. `mean` is a method, so the parameter of that name is in `params` alone. */
export class Normal extends ContinuousDistribution<Required<NormalParams>> {
  declare readonly sd: number;

  // The shared methods reach a law by a call that V8 cannot inline. Here that costs more than the formula:
  // 12 ns against 8. So the commonest questions go to the law directly.
  readonly #law: NormalLaw | undefined;

  constructor(params: NormalParams = {}, policy?: Policy) {
    const { mean = 0, sd = 1 } = readParameters("Normal", params, [], ["mean", "sd"]);
    const law = normalLaw(mean, sd);
    super("Normal", { mean, sd }, law, policy);
    this.#law = typeof law === "string" ? undefined : law;
  }

  override pdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return this.#law && out === undefined && typeof x === "number"
      ? (this.#law.pdf(x) as Mapped<X>)
      : super.pdf(x, out);
  }

  override cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return this.#law && out === undefined && typeof x === "number"
      ? (this.#law.tail(x, false) as Mapped<X>)
      : super.cdf(x, out);
  }

  override quantile<X extends Numbers>(p: X, out?: Float64Array): Mapped<X> {
    const isInside = typeof p === "number" && p > 0 && p < 1;
    return this.#law && out === undefined && isInside
      ? (this.#law.quantile(p, false) as Mapped<X>)
      : super.quantile(p, out);
  }

  override sample(rng?: UniformSource): number {
    return this.#law ? this.#law.sample(this.source(rng)) : super.sample(rng);
  }
}
