import { Distribution, type Mapped, type Numbers } from "../distribution";
import type { Problem } from "../domains";
import { checkAttached, type Pointwise } from "../method-calls";
import { type Policy, resolvePolicy } from "../policy";
import { query } from "../query";
import { DiscreteEvaluator } from "./evaluator";
import type { DiscreteLaw } from "./law";

const AT_LEAST = /* @__PURE__ */ query("atLeast", true, false);

/** A distribution on the whole numbers. A subclass hands over its name, its parameters and their law, or what is wrong. */
export class DiscreteDistribution<Params extends object = object> extends Distribution<Params, DiscreteLaw> {
  /** @internal Other copies of the package recognise the class by this name. */
  static override get "~dist"(): string {
    return "DiscreteDistribution";
  }

  constructor(name: string, params: Params, law: DiscreteLaw | Problem, policy?: Policy) {
    super(name, params, law, resolvePolicy(name, "throw", policy), DiscreteEvaluator);
  }

  /** P[X = k]: the same as `pdf`. */
  pmf<K extends Numbers>(k: K, out?: Float64Array): Mapped<K>;
  pmf(k: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "pmf");
    return (this.pdf as Pointwise<Numbers>).call(this, k, out, list);
  }

  /** log P[X = k]: the same as `logpdf`. */
  logpmf<K extends Numbers>(k: K, out?: Float64Array): Mapped<K>;
  logpmf(k: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "logpmf");
    return (this.logpdf as Pointwise<Numbers>).call(this, k, out, list);
  }

  /** P[X >= k], which is the p-value of a count. `sf(k)` leaves k itself out. */
  atLeast<K extends Numbers>(k: K, out?: Float64Array): Mapped<K>;
  atLeast(k: Numbers, out?: Float64Array, list?: unknown): number | Float64Array {
    checkAttached(this?.evaluator, "atLeast");
    if (typeof k === "number" && out === undefined) return this.evaluator.evaluate(AT_LEAST, k);
    return this.map(AT_LEAST, k, out, list);
  }
}
