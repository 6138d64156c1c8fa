import type { DiscreteLaw, Mapped, Numbers, Policy, Problem } from "@dist/core/internal";
import { DiscreteDistribution, Distribution, resolvePolicy } from "@dist/core/internal";
import { EmpiricalEvaluator } from "./evaluator";

/** A distribution on finitely many values: `Empirical`, or one built from it. It has the methods of a count. */
export class DataDistribution<Params extends object> extends Distribution<Params, DiscreteLaw> {
  /** @internal It tells `fit`, in any copy of this package, that the values need not be whole. */
  static get "~ofData"(): true {
    return true;
  }

  /** The law must be an `EmpiricalLaw`. */
  constructor(name: string, params: Params, law: DiscreteLaw | Problem, policy: Policy) {
    super(name, params, law, resolvePolicy(name, "extend", policy), EmpiricalEvaluator as never);
  }

  /** P[X = x]: the same as `pdf`. */
  pmf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  pmf(...args: unknown[]): unknown {
    return Reflect.apply(DiscreteDistribution.prototype.pmf, this, args);
  }

  /** log P[X = x]: the same as `logpdf`. */
  logpmf<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  logpmf(...args: unknown[]): unknown {
    return Reflect.apply(DiscreteDistribution.prototype.logpmf, this, args);
  }

  /** P[X >= x]. `sf(x)` leaves x itself out. */
  atLeast<X extends Numbers>(x: X, out?: Float64Array): Mapped<X>;
  atLeast(...args: unknown[]): unknown {
    return Reflect.apply(DiscreteDistribution.prototype.atLeast, this, args);
  }
}
