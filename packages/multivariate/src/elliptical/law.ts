/**
 * The multivariate t, and the normal as its case of infinite df. Both depend on x only through the squared Mahalanobis
 * distance q. The normal's density falls as e^(-q/2), and the t's in d variables as (1 + q / df)^(-(df + d)/2).
 */
import { Normal, StudentT } from "@dist/continuous";
import type { Distribution, Policy, Problem, RandomSource } from "@dist/core";
import { affine } from "@dist/models";
import {
  carry,
  exp,
  GammaSampler,
  log,
  logOf,
  normalize,
  sampleNormal,
  type Wide,
  wide,
} from "@dist/special-functions/internal";
import { Boxes } from "../boxes/box";
import { WideCholesky, WideVector } from "../linear-algebra/wide-cholesky";
import { type Covariance, covarianceOf, eachEntry, type Rows } from "../shared/arguments";
import type { VectorLaw } from "../shared/distribution";
import { logGammaPeak, logRootTwoPi } from "../shared/gamma-terms";
import { fillLogDensities } from "./bulk-density";

/** 2^-600. A point whose distance overflows is moved in by this factor. */
const SHRINK = 2.409919865102884e-181;

/** The parameters of a normal or a t. df is infinite for the normal. */
export interface EllipticalParts {
  readonly df: number;
  readonly centre: readonly number[];
  readonly scale: Rows;
}

/** log(Γ(a + h) / (Γ(a) aʰ)), which tends to 0 as a grows. */
function logGammaRatio(a: number, h: number): Wide {
  const growth = a < 1 ? wide(a).plus(h).log().minus(logOf(a)) : wide(h).over(a).log1p();
  return growth
    .times(wide(a).plus(h))
    .minus(h)
    .plus(logGammaPeak(a))
    .minus(logGammaPeak(a + h));
}

/** The law of centre + F Z / s, where F Fᵀ is the scale, Z is standard normal and s is √(χ² / df). */
export class EllipticalLaw implements VectorLaw {
  readonly densityProblem?: Problem;
  readonly centre: Float64Array;
  private readonly normals: Float64Array;
  private readonly offsets: WideVector;
  private readonly gamma?: GammaSampler;
  private density?: { readonly cholesky: WideCholesky; readonly logPeak: Wide };
  private keptBoxes?: Boxes;

  /** `scaleName` is what the family calls its matrix. */
  constructor(
    readonly df: number,
    centre: readonly number[],
    readonly scale: Covariance,
    scaleName: string,
  ) {
    const { pivots, pending } = scale.root;
    this.centre = new Float64Array(centre);
    this.normals = new Float64Array(pivots.length);
    this.offsets = new WideVector(centre.length);
    if (df < Infinity) this.gamma = new GammaSampler(df / 2);
    if (pending.length > 0) {
      this.densityProblem = `no density: ${scaleName} is singular, since row ${pending[0]} follows from the others`;
    }
  }

  logDensity(x: Float64Array): Wide {
    const { df } = this;
    this.density ??= this.prepareDensity();
    const { cholesky, logPeak } = this.density;
    const q = this.squaredDistance(cholesky, x, 1);
    if (df === Infinity) return q.high < Infinity ? logPeak.minus(q.times(0.5)) : wide(-Infinity);
    const power = wide(df / 2).plus(x.length / 2);
    const ratio = q.over(df);
    if (ratio.high < Infinity) return logPeak.minus(ratio.log1p().times(power));
    const shrink = q.high < Infinity ? 1 : SHRINK;
    const logRatio = this.squaredDistance(cholesky, x, shrink).log().minus(logOf(shrink).times(2)).minus(logOf(df));
    return logRatio.high < Infinity ? logPeak.minus(logRatio.times(power)) : wide(-Infinity);
  }

  fillLogDensities(points: ArrayLike<number>, out: Float64Array): void {
    this.density ??= this.prepareDensity();
    const { cholesky, logPeak } = this.density;
    fillLogDensities({ df: this.df, centre: this.centre, inverseFactor: cholesky.inverse(), logPeak }, points, out);
  }

  draw(source: RandomSource, out: Float64Array, start: number): void {
    const { centre } = this;
    this.drawNormal(source, out, start);
    const stretch = this.gamma === undefined ? 1 : exp(this.drawLogStretch(source));
    // A constant stays where it is, even if the stretch has overflowed.
    for (let i = 0; i < centre.length; i++) out[start + i] = centre[i] + (out[start + i] && stretch * out[start + i]);
  }

  /** Writes a draw of F Z into `out`, from `start` on. */
  drawNormal(source: RandomSource, out: Float64Array, start: number): void {
    const { normals } = this;
    for (let k = 0; k < normals.length; k++) normals[k] = sampleNormal(source);
    this.scale.root.multiply(normals, out, start);
  }

  /** A draw of -log s. At a tiny df, s itself underflows. */
  drawLogStretch(source: RandomSource): number {
    const { gamma } = this;
    return gamma === undefined ? 0 : -0.5 * (log(gamma.base(source) / gamma.shape) + gamma.logBoost(source));
  }

  mean(): ArrayLike<number> | Problem {
    return this.df > 1 ? this.centre : `no mean: df must be above 1, but is ${this.df}`;
  }

  covariance(): ((i: number, j: number) => number) | Problem {
    const { df } = this;
    const { size, entries } = this.scale.matrix;
    const factor = df === Infinity ? 1 : df / (df - 2);
    return df > 2 ? (i, j) => factor * entries[i * size + j] : `no covariance: df must be above 2, but is ${df}`;
  }

  marginal(index: number, policy: Policy): Distribution | Problem {
    const { size, entries } = this.scale.matrix;
    const mean = this.centre[index];
    const sd = Math.sqrt(entries[index * size + index]);
    if (sd === 0) return `no marginal distribution: variable ${index} is the constant ${mean}`;
    if (this.df === Infinity) return new Normal({ mean, sd }, policy);
    return affine(new StudentT({ df: this.df }, policy), { shift: mean, scale: sd });
  }

  /** What gives the probabilities of boxes. */
  boxes(): Boxes {
    this.keptBoxes ??= new Boxes(this.centre, this.scale.matrix, this.df);
    return this.keptBoxes;
  }

  private prepareDensity(): { cholesky: WideCholesky; logPeak: Wide } {
    const cholesky = new WideCholesky(this.scale.matrix);
    const logPeak = cholesky.logDeterminant.times(-0.5).minus(logRootTwoPi().times(cholesky.size));
    if (this.df === Infinity) return { cholesky, logPeak };
    return { cholesky, logPeak: logPeak.plus(logGammaRatio(this.df / 2, cholesky.size / 2)) };
  }

  private squaredDistance(cholesky: WideCholesky, x: Float64Array, shrink: number): Wide {
    const { centre, offsets } = this;
    for (let i = 0; i < x.length; i++) {
      offsets.high[i] = normalize(shrink * x[i], -shrink * centre[i]);
      offsets.low[i] = carry.low;
    }
    return cholesky.solve(offsets).dot(offsets);
  }
}

/** The law with these parameters, or what is wrong with them under the names that the family gives them. */
export function ellipticalLaw(parts: EllipticalParts, centreName: string, scaleName: string): EllipticalLaw | Problem {
  const { df, centre } = parts;
  if (!(df > 0)) return `df must be positive, but is ${df}`;
  const scale = eachEntry(centreName, centre, "finite", Number.isFinite) ?? covarianceOf(scaleName, parts.scale);
  return typeof scale === "string" ? scale : new EllipticalLaw(df, centre, scale, scaleName);
}
