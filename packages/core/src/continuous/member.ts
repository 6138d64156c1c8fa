/** The fast path for one number on a family's objects: like R's functions, they ask the law directly. */

import type { Mapped, Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { ContinuousLaw } from "../law";
import { checkAttached, checkSample, type Pointwise } from "../method-calls";
import { complementIf, unbranched } from "../numerics/sides";
import type { Policy } from "../policy";
import type { UniformSource } from "../random/source";
import { ContinuousDistribution } from "./distribution";
import type { ContinuousEvaluator } from "./evaluator";

const FORMULAS = ["pdf", "logpdf", "tail", "inverse", "sample"] as const;

/**
 * What the class of one continuous family extends. Shared code reaches a law by a call that V8 cannot inline, which
 * costs more than a normal density. Here the formulas of the family's laws are constants, so it inlines them.
 * Numbers and arrays part first, since V8 boxes every number that merges with an array.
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

    override pdf<X extends Numbers>(x: X, out?: Float64Array, list?: unknown): Mapped<X> {
      checkAttached(this?.evaluator, "pdf");
      if (typeof x !== "number" || out !== undefined) return (super.pdf as Pointwise<X>).call(this, x, out, list);
      const { evaluator } = this;
      return (isPlain(evaluator, x) ? usual.formulas.pdf.call(evaluator.law, x) : +super.pdf(x)) as Mapped<X>;
    }

    override logpdf<X extends Numbers>(x: X, out?: Float64Array, list?: unknown): Mapped<X> {
      checkAttached(this?.evaluator, "logpdf");
      if (typeof x !== "number" || out !== undefined) return (super.logpdf as Pointwise<X>).call(this, x, out, list);
      const { evaluator } = this;
      return (isPlain(evaluator, x) ? usual.formulas.logpdf.call(evaluator.law, x) : +super.logpdf(x)) as Mapped<X>;
    }

    override cdf<X extends Numbers>(x: X, out?: Float64Array, list?: unknown): Mapped<X> {
      checkAttached(this?.evaluator, "cdf");
      if (typeof x !== "number" || out !== undefined) return (super.cdf as Pointwise<X>).call(this, x, out, list);
      const { evaluator } = this;
      return (isPlain(evaluator, x) ? usual.formulas.tail.call(evaluator.law, x, false) : +super.cdf(x)) as Mapped<X>;
    }

    override sf<X extends Numbers>(x: X, out?: Float64Array, list?: unknown): Mapped<X> {
      checkAttached(this?.evaluator, "sf");
      if (typeof x !== "number" || out !== undefined) return (super.sf as Pointwise<X>).call(this, x, out, list);
      const { evaluator } = this;
      return (isPlain(evaluator, x) ? usual.formulas.tail.call(evaluator.law, x, true) : +super.sf(x)) as Mapped<X>;
    }

    override quantile<X extends Numbers>(p: X, out?: Float64Array, list?: unknown): Mapped<X> {
      checkAttached(this?.evaluator, "quantile");
      if (typeof p !== "number" || out !== undefined) return (super.quantile as Pointwise<X>).call(this, p, out, list);
      const { isUsual, law } = this.evaluator;
      if (!(isUsual === true && p > 0 && p < 1)) return +super.quantile(p) as Mapped<X>;
      return usual.formulas.inverse.call(law, complementIf(p > 0.5, p), unbranched(p > 0.5)) as Mapped<X>;
    }

    override sample(rng?: UniformSource, index?: unknown, list?: unknown): number {
      checkAttached(this?.evaluator, "sample");
      if (index !== undefined) checkSample(this, rng, index, list);
      const { isUsual, law } = this.evaluator;
      return isUsual === true ? usual.formulas.sample.call(law, this.source(rng)) : super.sample(rng);
    }
  };
}

/** Whether x is inside the support of a usual law. */
function isPlain(evaluator: ContinuousEvaluator, x: number): boolean {
  return evaluator.isUsual === true && x > evaluator.low && x < evaluator.high;
}
