/** The map between one variable of a copula and its score, the normal or t variable that has the same tails. */
import { ContinuousDistribution, DiscreteDistribution, type Distribution, lawOf } from "@dist/core";

/** Below this, a tail is passed on as its logarithm. */
const TINY = 1e-300;

/** A marginal beside the distribution of its score. Each map goes through the smaller tail, so both keep their digits. */
export class Margin {
  readonly isDiscrete: boolean;
  /** The marginal under the one policy that suits a copula. Only the rounding "up" turns uniforms into draws. */
  readonly variable: Distribution;

  constructor(
    readonly marginal: Distribution,
    private readonly score: Distribution,
  ) {
    const { name, params } = marginal;
    this.isDiscrete = marginal instanceof DiscreteDistribution;
    const Kind = this.isDiscrete ? DiscreteDistribution : ContinuousDistribution;
    const policy = { domainError: "nan", outsideSupport: "extend", discreteQuantile: "up" } as const;
    this.variable = new Kind(name, params, lawOf(marginal) as never, policy);
  }

  /** The value at a score. */
  valueAt(z: number): number {
    const tail = this.score.sf(Math.abs(z));
    if (tail < TINY) return this.valueAtLogTail(this.score.logsf(Math.abs(z)), z > 0);
    return z > 0 ? this.variable.isf(tail) : this.variable.quantile(tail);
  }

  /** The value whose upper or lower tail has this logarithm. */
  valueAtLogTail(logTail: number, upper: boolean): number {
    return upper ? this.variable.isfLog(logTail) : this.variable.quantileLog(logTail);
  }

  /** The highest score whose value is at most x. */
  scoreAt(x: number): number {
    const { variable, score } = this;
    const lower = variable.cdf(x);
    if (lower <= 0.5) return lower < TINY ? score.quantileLog(variable.logcdf(x)) : score.quantile(lower);
    const upper = variable.sf(x);
    return upper < TINY ? score.isfLog(variable.logsf(x)) : score.isf(upper);
  }
}
