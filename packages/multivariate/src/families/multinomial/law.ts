/**
 * The multinomial law. Its mass n! Π pᵢ^kᵢ / kᵢ! is a product of Poisson masses with means n pᵢ, over that of n with
 * mean n, so that nothing large cancels. A draw takes each count from a binomial, given those before it.
 */
import {
  type DiscreteLaw,
  type Distribution,
  type Family,
  familyOf,
  type Policy,
  type Problem,
  type RandomSource,
} from "@dist/core";
import { Binomial } from "@dist/discrete";
import { logOf, type Wide, wide } from "@dist/special-functions/internal";
import { eachEntry, SUM_TOLERANCE } from "../../shared/arguments";
import type { VectorLaw } from "../../shared/distribution";
import { devianceOfProduct, logGammaPeak } from "../../shared/gamma-terms";
import { sumsAfter, sumsOfOthers, wideSum } from "../../shared/sums";

/** The logarithm of the mass at k of a Poisson count whose mean is k. */
function logPoissonPeak(k: number): Wide {
  return k === 0 ? wide(0) : logGammaPeak(k).minus(logOf(k));
}

const isCount = (k: number): boolean => Number.isSafeInteger(k) && k >= 0;

class MultinomialLaw implements VectorLaw {
  private readonly binomial = familyOf(Binomial) as Family;
  private readonly after: Float64Array;

  constructor(
    private readonly trials: number,
    private readonly p: Float64Array,
    /** The sum of p, which may miss 1 by its rounding. */
    private readonly total: Wide,
  ) {
    this.after = sumsAfter(p);
  }

  logDensity(counts: Float64Array): Wide | Problem {
    const { trials, p } = this;
    const problem = eachEntry("x", counts, "a whole number from 0 up", isCount);
    if (problem) return problem;
    const sum = wideSum(counts).high;
    if (sum !== trials) return `x must sum to the ${trials} trials, but sums to ${sum}`;
    const rate = wide(trials).over(this.total);
    let result = logPoissonPeak(trials).negated();
    for (let i = 0; i < p.length; i++) {
      result = result.plus(logPoissonPeak(counts[i])).minus(devianceOfProduct(counts[i], rate, wide(p[i])));
    }
    return result;
  }

  draw(source: RandomSource, out: Float64Array, start: number): void {
    const { p, after } = this;
    let left = this.trials;
    for (let i = 0; i < p.length && left > 0; i++) {
      // The rarer side is drawn, since a chance near 1 has lost the digits of its complement.
      const chance = Math.min(p[i], after[i]) / (p[i] + after[i]);
      const rarer = chance > 0 ? (this.binomial.law(left, chance) as DiscreteLaw).sample(source) : 0;
      out[start + i] = p[i] <= after[i] ? rarer : left - rarer;
      left -= out[start + i];
    }
  }

  mean(): Float64Array {
    return this.p.map((chance) => wide(chance).times(this.trials).over(this.total).high);
  }

  covariance(): (i: number, j: number) => number {
    const mean = this.mean();
    const others = sumsOfOthers(this.p);
    return (i, j) => (i === j ? mean[i] * others[i] : 0 - mean[i] * this.p[j]) / this.total.high;
  }

  marginal(index: number, policy: Policy): Distribution {
    return new Binomial({ trials: this.trials, p: wide(this.p[index]).over(this.total).high }, policy);
  }
}

/** The law with these parameters, or what is wrong with them. */
export function multinomialLaw(trials: number, p: readonly number[]): VectorLaw | Problem {
  if (!isCount(trials)) return `trials must be a whole number from 0 to 2^53 - 1, but is ${trials}`;
  const problem = eachEntry("p", p, "at least 0", (chance) => chance >= 0);
  if (problem) return problem;
  const total = wideSum(p);
  if (!(Math.abs(total.high - 1) <= SUM_TOLERANCE)) return `p must sum to 1, but sums to ${total.high}`;
  return new MultinomialLaw(trials, new Float64Array(p), total);
}
