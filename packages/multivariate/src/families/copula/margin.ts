/** The map between one variable of a copula and its score, the normal or t variable that has the same tails. */

import { ContinuousDistribution, DiscreteDistribution, type Distribution, lawOf, type Policy } from "@dist/core";
import { isDiscreteDistribution } from "@dist/core/internal";

/** Below this, a tail is passed on as its logarithm. */
const TINY = 1e-300;

/** The same distribution under another policy. The law of observed data, as in `Empirical`, has a class of its own. */
function withPolicy(distribution: Distribution, policy: Policy): Distribution {
  const { name, params } = distribution;
  const law = lawOf(distribution) as { asDistribution?(name: string, params: object, policy: Policy): Distribution };
  const Kind = isDiscreteDistribution(distribution) ? DiscreteDistribution : ContinuousDistribution;
  return law.asDistribution?.(name, params, policy) ?? new Kind(name, params, law as never, policy);
}

/** A marginal beside the distribution of its score. Each map goes through the smaller tail, so both keep their digits. */
export class Margin {
  /** Whether its values have masses, as counts and observed data do. */
  readonly isDiscrete: boolean;
  /** The marginal under the one policy that suits a copula. Only the rounding "up" turns uniforms into draws. */
  readonly variable: Distribution;

  constructor(
    readonly marginal: Distribution,
    private readonly score: Distribution,
  ) {
    this.isDiscrete = "pmf" in marginal;
    this.variable = withPolicy(marginal, { domainError: "nan", outsideSupport: "extend", discreteQuantile: "up" });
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

  /** A point below x with no value of a discrete variable between them: the count before, or else the double before. */
  justBelow(x: number): number {
    if (isDiscreteDistribution(this.variable)) return x - 1;
    return x - Math.max(0.6 * Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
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
