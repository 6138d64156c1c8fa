/** The fast path for one number on a family's objects: like R's functions, they ask the law directly. */

import type { Mapped, Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { ContinuousLaw } from "../law";
import { unbranched } from "../numerics/sides";
import type { Policy } from "../policy";
import type { UniformSource } from "../random/source";
import { ContinuousDistribution } from "./distribution";
import type { ContinuousEvaluator } from "./evaluator";

const FORMULAS = ["pdf", "logpdf", "tail", "inverse", "sample"] as const;

/**
 * What the class of one continuous family extends. Shared code reaches a law by a call that V8 cannot inline, which
 * costs more than a normal density. Here the formulas of the family's laws are constants, so it inlines them.
 */
export function continuousBase(): typeof ContinuousDistribution<object> {
  /** The class of the family's first law. Members whose laws have other formulas take the general path. */
  const usual = {} as { formulas: ContinuousLaw };

  return class extends ContinuousDistribution {
    declare protected readonly evaluator: ContinuousEvaluator;

    constructor(name: string, params: object, law: ContinuousLaw | Problem, policy?: Policy) {
      super(name, params, law, policy);
      if (typeof law === "string") return;
      usual.formulas ??= Object.getPrototypeOf(law) ?? {};
      this.evaluator.isUsual = FORMULAS.every((key) => law[key] === usual.formulas[key]);
    }

    override pdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
      const { evaluator } = this;
      return isPlain(evaluator, x, out) ? (usual.formulas.pdf.call(evaluator.law, x) as Mapped<X>) : super.pdf(x, out);
    }

    override logpdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
      const { evaluator } = this;
      return isPlain(evaluator, x, out)
        ? (usual.formulas.logpdf.call(evaluator.law, x) as Mapped<X>)
        : super.logpdf(x, out);
    }

    override cdf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
      const { evaluator } = this;
      return isPlain(evaluator, x, out)
        ? (usual.formulas.tail.call(evaluator.law, x, false) as Mapped<X>)
        : super.cdf(x, out);
    }

    override sf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X> {
      const { evaluator } = this;
      return isPlain(evaluator, x, out)
        ? (usual.formulas.tail.call(evaluator.law, x, true) as Mapped<X>)
        : super.sf(x, out);
    }

    override quantile<X extends Numbers>(p: X, out?: Float64Array): Mapped<X> {
      const { isUsual, law } = this.evaluator;
      if (!(isUsual && typeof p === "number" && out === undefined && p > 0 && p < 1)) return super.quantile(p, out);
      return usual.formulas.inverse.call(law, Math.abs(+(p > 0.5) - p), unbranched(p > 0.5)) as Mapped<X>;
    }

    override sample(rng?: UniformSource): number {
      const { isUsual, law } = this.evaluator;
      return isUsual ? usual.formulas.sample.call(law, this.source(rng)) : super.sample(rng);
    }
  };
}

/** Whether a call is on one number inside the support of a usual law. */
function isPlain(evaluator: ContinuousEvaluator, x: Numbers, out: unknown): x is number {
  return typeof x === "number" && out === undefined && evaluator.isUsual && x > evaluator.low && x < evaluator.high;
}
