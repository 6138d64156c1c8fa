/**
 * The Dirichlet law, of independent gamma variables divided by their sum. With A the sum of the shapes, its density is
 * Γ(A) Π xᵢ^(αᵢ - 1) / Γ(αᵢ). Each factor is written as a gamma density at A xᵢ, so that nothing large cancels.
 */
import { Beta } from "@dist/continuous";
import type { Distribution, Policy, Problem, RandomSource } from "@dist/core";
import { exp, GammaSampler, log, logOf, type Wide, wide } from "@dist/special-functions/internal";
import { eachEntry, SUM_TOLERANCE } from "../../shared/arguments";
import type { VectorLaw } from "../../shared/distribution";
import { devianceOfProduct, logGammaPeak } from "../../shared/gamma-terms";
import { sumsOfOthers, wideSum } from "../../shared/sums";

class DirichletLaw implements VectorLaw {
  private readonly samplers: GammaSampler[];
  private readonly logPeak: Wide;
  private readonly others: Float64Array;
  /** The logarithm of each draw's boost is held in units of 1 / unit, in which the largest shape's cannot overflow. */
  private readonly unit: number;
  private readonly boosts: Float64Array;

  constructor(
    private readonly alpha: Float64Array,
    private readonly total: Wide,
  ) {
    this.samplers = Array.from(alpha, (shape) => new GammaSampler(shape));
    this.logPeak = alpha.reduce((sum, shape) => sum.plus(logGammaPeak(shape)), logGammaPeak(total.high).negated());
    this.others = sumsOfOthers(alpha);
    this.unit = Math.min(1, total.high);
    this.boosts = new Float64Array(alpha.length);
  }

  logDensity(x: Float64Array): Wide | Problem {
    const { alpha, total } = this;
    const problem = eachEntry("x", x, "at least 0", (share) => share >= 0);
    if (problem) return problem;
    const sum = wideSum(x);
    if (!(Math.abs(sum.high - 1) <= SUM_TOLERANCE)) return `x must sum to 1, but sums to ${sum.high}`;
    const rate = total.over(sum);
    let result = this.logPeak.plus(sum.log().times(x.length));
    for (let i = 0; i < x.length; i++) {
      if (x[i] > 0) result = result.minus(devianceOfProduct(alpha[i], rate, wide(x[i]))).minus(logOf(x[i]));
      // On an edge, the factor x^(α - 1) is 0, 1 or infinite. A factor of 0 prevails.
      else if (alpha[i] > 1) return wide(-Infinity);
      else result = result.plus(alpha[i] === 1 ? total.log().plus(1) : Infinity);
    }
    return result;
  }

  /** Below shape 1, a gamma draw is one of the next shape times U^(1/α). Those boosts underflow, but their ratios serve. */
  draw(source: RandomSource, out: Float64Array, start: number): void {
    const { alpha, samplers, boosts, unit } = this;
    let largest = -Infinity;
    for (let i = 0; i < alpha.length; i++) {
      out[start + i] = samplers[i].base(source);
      boosts[i] = alpha[i] < 1 ? log(source.uniform()) * (unit / alpha[i]) : 0;
      largest = Math.max(largest, boosts[i]);
    }
    let sum = 0;
    for (let i = 0; i < alpha.length; i++) {
      if (boosts[i] < largest) out[start + i] *= exp((boosts[i] - largest) / unit);
      sum += out[start + i];
    }
    for (let i = 0; i < alpha.length; i++) out[start + i] /= sum;
  }

  mean(): Float64Array {
    return this.alpha.map((shape) => shape / this.total.high);
  }

  covariance(): (i: number, j: number) => number {
    const mean = this.mean();
    const total = this.total.high;
    return (i, j) => (mean[i] * (i === j ? this.others[i] / total : -mean[j])) / (total + 1);
  }

  marginal(index: number, policy: Policy): Distribution {
    return new Beta({ alpha: this.alpha[index], beta: this.others[index] }, policy);
  }
}

/** The law with these shapes, or what is wrong with them. */
export function dirichletLaw(alpha: readonly number[]): VectorLaw | Problem {
  if (alpha.length < 2) return `alpha must have at least 2 entries, but has ${alpha.length}`;
  const problem = eachEntry("alpha", alpha, "positive and finite", (shape) => shape > 0 && shape < Infinity);
  if (problem) return problem;
  const total = wideSum(alpha);
  if (total.high === Infinity) return "the sum of alpha must be finite, but overflows";
  return new DirichletLaw(new Float64Array(alpha), total);
}
