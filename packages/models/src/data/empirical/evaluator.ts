import { ContinuousEvaluator, type ContinuousLaw, DiscreteEvaluator } from "@dist/core";
import type { EmpiricalLaw } from "./law";

type Query = Parameters<ContinuousEvaluator["evaluate"]>[0];

/**
 * Extends an empirical law to every double. Any number may be asked about, as for a continuous law. Quantiles are
 * those of the ranks, which gives them the roundings of counts.
 */
export class EmpiricalEvaluator extends ContinuousEvaluator {
  private readonly ranks: DiscreteEvaluator;

  constructor(
    private readonly formulas: EmpiricalLaw,
    rules: ContinuousEvaluator["rules"],
  ) {
    // Every method that would ask the law for an inverse is replaced here.
    super(formulas as unknown as ContinuousLaw, rules);
    this.ranks = new DiscreteEvaluator(formulas.ranks, rules);
  }

  override tail(x: number, upper: boolean, log: boolean): number {
    if (x !== this.formulas.low) return super.tail(x, upper, log);
    return log ? this.formulas.logTail(x, upper) : this.formulas.tail(x, upper);
  }

  override inverse(p: number, upper: boolean, log: boolean): number {
    return this.formulas.tally.values[this.ranks.inverse(p, upper, log)] ?? NaN;
  }

  override median(): number {
    return this.formulas.tally.values[this.ranks.median()];
  }

  override probability(a: number, b: number): number {
    // An `a` below the support is always allowed, since no other takes in the lowest value.
    const below = a < this.formulas.low ? 0 : this.tail(a, false, false);
    if (Number.isNaN(below + this.tail(b, true, false))) return NaN;
    return a < b ? this.formulas.probabilityBetween(a, b) : 0;
  }

  override evaluate(query: Query, x: number): number {
    if (query.kind !== "atLeast") return super.evaluate(query, x);
    return Number.isNaN(this.tail(x, true, false)) ? NaN : this.formulas.tailBefore(x, true);
  }
}
