import { Distribution, type Mapped, type Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { ContinuousLaw } from "../law";
import { type Policy, resolvePolicy } from "../policy";
import type { UniformSource } from "../random/source";
import { ContinuousEvaluator } from "./evaluator";

/** A distribution with a density. A subclass hands over its name, its parameters and their law, or what is wrong. */
export class ContinuousDistribution<Params extends object = object> extends Distribution<Params, ContinuousLaw> {
  constructor(name: string, params: Params, law: ContinuousLaw | Problem, policy?: Policy) {
    super(name, params, law, resolvePolicy(name, "extend", policy), ContinuousEvaluator);
  }

  // The commonest methods again. The base class's copies grow with the discrete evaluator that V8 inlines into them,
  // until it no longer inlines them into their callers. These stay small, so a call reaches the law directly: a
  // normal density takes a third of the time.

  override pdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return typeof x === "number" && out === undefined
      ? (this.evaluator.density(x, false) as Mapped<X>)
      : super.pdf(x, out);
  }

  override logpdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return typeof x === "number" && out === undefined
      ? (this.evaluator.density(x, true) as Mapped<X>)
      : super.logpdf(x, out);
  }

  override cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return typeof x === "number" && out === undefined
      ? (this.evaluator.tail(x, false, false) as Mapped<X>)
      : super.cdf(x, out);
  }

  override sf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
    return typeof x === "number" && out === undefined
      ? (this.evaluator.tail(x, true, false) as Mapped<X>)
      : super.sf(x, out);
  }

  override quantile<X extends Numbers>(p: X, out?: Float64Array): Mapped<X> {
    return typeof p === "number" && out === undefined
      ? (this.evaluator.inverse(p, false, false) as Mapped<X>)
      : super.quantile(p, out);
  }

  override sample(rng?: UniformSource): number {
    return this.evaluator.law.sample(this.source(rng));
  }
}
