/**
 * A Gaussian or t copula. Each variable is a rising function of its score, and the scores are jointly normal or t. So
 * the density is that of the scores times the Jacobians. A count pins its score only to an interval, and the counts
 * together contribute the probability of that box, given the other scores.
 */
import { StudentT } from "@dist/continuous";
import { ConvergenceError, type Distribution, type Problem, type RandomSource } from "@dist/core";
import { exp, log, type Wide, wide } from "@dist/special-functions/internal";
import { type EllipticalLaw, ellipticalLaw } from "../../elliptical/law";
import { indicesBelow } from "../../linear-algebra/matrix";
import type { Rows } from "../../shared/arguments";
import type { VectorLaw } from "../../shared/distribution";
import { MultivariateT } from "../t/index";
import { copulaCovariance } from "./covariance";
import { Margin } from "./margin";

/** The diagonal of a correlation matrix may miss 1 by this much. */
const DIAGONAL_TOLERANCE = 1e-8;

/** Beyond this, the tail of a t is a power of its argument, to the last bit. */
const FAR = 1e150;

/** The scores of a count are close if they differ by less than this share of their size. */
const NARROW = 1e-2;

class CopulaLaw implements VectorLaw {
  readonly densityProblem?: Problem;
  private readonly score: Distribution;
  private readonly margins: Margin[];
  private readonly counts: number[];
  private readonly continuous: number[];
  private joint?: { readonly all: MultivariateT; readonly ofContinuous?: MultivariateT };

  constructor(
    marginals: readonly Distribution[],
    private readonly correlation: Rows,
    private readonly scores: EllipticalLaw,
  ) {
    this.score = new StudentT({ df: scores.df });
    this.margins = marginals.map((marginal) => new Margin(marginal, this.score));
    this.counts = indicesBelow(marginals.length).filter((i) => this.margins[i].isDiscrete);
    this.continuous = indicesBelow(marginals.length).filter((i) => !this.margins[i].isDiscrete);
    if (this.continuous.length > 0) this.densityProblem = scores.densityProblem;
  }

  logDensity(x: Float64Array): Wide | Problem {
    const { margins, counts, continuous } = this;
    const logDensities = margins.map(({ variable }, i) => variable.logpdf(x[i]));
    const outside = logDensities.indexOf(-Infinity);
    if (outside >= 0) return `x[${outside}] must be in the support of its marginal, but is ${x[outside]}`;
    const z = margins.map((_, i) => this.scoreOf(i, x[i]));
    const atEnd = continuous.find((i) => !Number.isFinite(z[i]));
    if (atEnd !== undefined)
      return `x[${atEnd}] must be inside the support of its marginal, but is its end, ${x[atEnd]}`;

    this.joint ??= this.prepareJoint();
    const { all, ofContinuous } = this.joint;
    let result = wide(ofContinuous?.logpdf(continuous.map((i) => z[i])) ?? 0);
    for (const i of continuous) result = result.plus(logDensities[i]).minus(this.score.logpdf(z[i]));
    if (counts.length === 0) return result;
    const ofCounts = ofContinuous ? all.conditional(Object.fromEntries(continuous.map((i) => [i, z[i]]))) : all;
    const low = counts.map((i) => this.scoreOf(i, margins[i].justBelow(x[i])));
    const high = counts.map((i) => z[i]);
    for (const [k, i] of counts.entries()) {
      const size = Math.max(Math.abs(high[k]), 1);
      if (!(high[k] - low[k] < NARROW * size) || this.scores.densityProblem) continue;
      // Rounding has spoilt the width, and may have closed it. So the box is rescaled to give this count its true mass.
      low[k] = Math.min(low[k], high[k] - Number.EPSILON * size);
      result = result.plus(logDensities[i]).minus(all.marginal([i]).logProbability([low[k]], [high[k]]));
    }
    return result.plus(ofCounts.logProbability(low, high));
  }

  draw(source: RandomSource, out: Float64Array, start: number): void {
    const { scores, margins } = this;
    scores.drawNormal(source, out, start);
    const logStretch = scores.drawLogStretch(source);
    const stretch = exp(logStretch);
    for (let i = 0; i < margins.length; i++) {
      const normal = out[start + i];
      if (stretch < FAR) out[start + i] = margins[i].valueAt(stretch * normal);
      else {
        // At a tiny df the score may overflow, though its tail is not even small.
        const logTail = this.score.logsf(FAR) - scores.df * (log(Math.abs(normal) / FAR) + logStretch);
        out[start + i] = margins[i].valueAtLogTail(logTail, normal > 0);
      }
    }
  }

  mean(): number[] | Problem {
    return this.ofEach((variable) => variable.mean());
  }

  covariance(): ((i: number, j: number) => number) | Problem {
    const { margins } = this;
    const { size, entries } = this.scores.scale.matrix;
    const variances = this.ofEach((variable) => variable.variance());
    if (typeof variances === "string") return variances;
    return (i, j) =>
      i === j ? variances[i] : copulaCovariance(margins[i], margins[j], entries[i * size + j], this.scores.df);
  }

  marginal(index: number): Distribution {
    return this.margins[index].marginal;
  }

  private prepareJoint(): { all: MultivariateT; ofContinuous?: MultivariateT } {
    const all = new MultivariateT({ df: this.scores.df, scale: this.correlation });
    if (this.continuous.length === 0) return { all };
    return { all, ofContinuous: this.counts.length === 0 ? all : all.marginal(this.continuous) };
  }

  private scoreOf(i: number, x: number): number {
    const margin = this.margins[i];
    const z = margin.scoreAt(x);
    if (Number.isFinite(z) || Math.min(margin.variable.logcdf(x), margin.variable.logsf(x)) === -Infinity) return z;
    throw new ConvergenceError(`Copula: x[${i}] is so far in its tail that its score under this df overflows`);
  }

  /** A summary of each marginal, or the first that has none. */
  private ofEach(summary: (variable: Distribution) => number): number[] | Problem {
    const values = this.margins.map(({ variable }) => summary(variable));
    const lacking = values.findIndex(Number.isNaN);
    return lacking < 0
      ? values
      : `the moment does not exist for marginals[${lacking}], ${this.margins[lacking].marginal}`;
  }
}

/** The law with these parameters, or what is wrong with them. df is infinite for the Gaussian copula. */
export function copulaLaw(marginals: readonly Distribution[], correlation: Rows, df: number): VectorLaw | Problem {
  const invalid = marginals.findIndex((marginal) => Number.isNaN(marginal.support()[0]));
  if (invalid >= 0) return `marginals[${invalid}] has bad parameters: ${marginals[invalid]}`;
  const indices = indicesBelow(marginals.length);
  const off = indices.find((i) => !(Math.abs(correlation[i][i] - 1) <= DIAGONAL_TOLERANCE));
  if (off !== undefined) return `correlation[${off}][${off}] must be 1, but is ${correlation[off][off]}`;
  const roots = indices.map((i) => Math.sqrt(correlation[i][i]));
  const scale = indices.map((i) => indices.map((j) => (i === j ? 1 : correlation[i][j] / (roots[i] * roots[j]))));
  const scores = ellipticalLaw({ df, centre: indices.map(() => 0), scale }, "centre", "correlation");
  return typeof scores === "string" ? scores : new CopulaLaw(marginals, scale, scores);
}
