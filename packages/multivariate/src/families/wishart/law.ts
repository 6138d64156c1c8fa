/**
 * The Wishart law and its inverse, by Bartlett's decomposition. A Wishart matrix is F A Aᵀ Fᵀ, where F Fᵀ is the scale
 * and A is lower triangular. The entries of A are independent: standard normal below the diagonal, and in row i of the
 * diagonal the root of a chi-square with df - i degrees of freedom. An inverse Wishart matrix is F (A Aᵀ)⁻¹ Fᵀ.
 *
 * Draws are made from A, and the density finds A again. It is then a sum of gamma terms, in which nothing large cancels.
 */
import { Gamma, InverseGamma } from "@dist/continuous";
import type { Distribution, Policy, Problem, RandomSource } from "@dist/core";
import { GammaSampler, logOf, sampleNormal, scaledExp, type Wide, wide } from "@dist/special-functions/internal";
import { dot, indicesBelow } from "../../linear-algebra/matrix";
import { WideCholesky, WideVector } from "../../linear-algebra/wide-cholesky";
import { type Covariance, covarianceOf, type Rows, symmetrize } from "../../shared/arguments";
import type { JointLaw } from "../../shared/distribution";
import { devianceOfProduct, logGammaPeak, logRootTwoPi } from "../../shared/gamma-terms";

class WishartLaw implements JointLaw {
  private readonly size: number;
  private readonly samplers: GammaSampler[];
  /** Scratch space for A, and for F A or F A⁻ᵀ. */
  private readonly bartlett: Float64Array;
  private readonly product: Float64Array;
  private cholesky?: WideCholesky;

  constructor(
    private readonly df: number,
    private readonly scale: Covariance,
    private readonly isInverse: boolean,
  ) {
    this.size = scale.matrix.size;
    this.samplers = indicesBelow(this.size).map((i) => new GammaSampler((df - i) / 2));
    this.bartlett = new Float64Array(this.size * this.size);
    this.product = new Float64Array(this.size * this.size);
  }

  logDensity(x: Float64Array): Wide | Problem {
    const { size, df } = this;
    const rows = indicesBelow(size).map((i) => x.subarray(i * size, (i + 1) * size));
    const matrix = symmetrize("x", rows);
    if (typeof matrix === "string") return matrix;
    const ofPoint = new WideCholesky(matrix);
    if (!ofPoint.isDefinite) return "x must be positive definite";
    this.cholesky ??= new WideCholesky(this.scale.matrix);
    const [divisor, dividend] = this.isInverse ? [ofPoint, this.cholesky] : [this.cholesky, ofPoint];

    const logRootPi = logRootTwoPi().minus(logOf(2).times(0.5));
    let result = ofPoint.logDeterminant.times(-(size + 1) / 2).minus(logRootPi.times((size * (size - 1)) / 2));
    for (let j = 0; j < size; j++) {
      const column = new WideVector(size);
      for (let i = j; i < size; i++) column.set(i, dividend.entry(i, j));
      const root = divisor.solve(column, j).at(j);
      const logHalfSquare = root.log().times(2).minus(logOf(2));
      const shape = (df - j) / 2;
      const deviance = devianceOfProduct(shape, root, root.times(0.5));
      const drop = column
        .dot(column, j + 1, j + 1, size - j - 1)
        .times(0.5)
        .plus(deviance);
      if (!(drop.high < Infinity)) return wide(-Infinity);
      result = result
        .plus(logGammaPeak(shape))
        .minus(drop)
        .plus(logHalfSquare.times(j / 2));
    }
    return result;
  }

  draw(source: RandomSource, out: Float64Array, start: number): void {
    const { size, samplers, bartlett, product, isInverse } = this;
    const { factor } = this.scale.root;
    for (let i = 0; i < size; i++) {
      // The Wishart reads A by columns, so it holds the transpose.
      for (let j = 0; j < i; j++) bartlett[isInverse ? i * size + j : j * size + i] = sampleNormal(source);
      const root = Math.sqrt(2 * samplers[i].base(source));
      bartlett[i * size + i] = scaledExp(root, samplers[i].logBoost(source) / 2, 0);
    }
    for (let row = 0; row < size * size; row += size) {
      for (let j = 0; j < size; j++) {
        const diagonal = j * size + j;
        product[row + j] = isInverse
          ? (factor[row + j] - dot(bartlett, j * size, product, row, j)) /
            Math.max(bartlett[diagonal], Number.MIN_VALUE)
          : dot(factor, row + j, bartlett, diagonal, size - j);
      }
    }
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        out[start + i * size + j] = out[start + j * size + i] = dot(product, i * size, product, j * size, size);
      }
    }
  }

  mean(): Float64Array | Problem {
    const { df, size } = this;
    const { entries } = this.scale.matrix;
    if (!this.isInverse) return entries.map((entry) => entry * df);
    if (df > size + 1) return entries.map((entry) => entry / (df - (size + 1)));
    return `no mean: df must be above ${size + 1}, but is ${df}`;
  }

  marginal(index: number, policy: Policy): Distribution {
    const { df, size } = this;
    const entry = this.scale.matrix.entries[index * size + index];
    if (this.isInverse) return new InverseGamma({ shape: (df - (size - 1)) / 2, scale: entry / 2 }, policy);
    return new Gamma({ shape: df / 2, scale: 2 * entry }, policy);
  }
}

/** The Wishart law with these parameters or its inverse, or what is wrong with them. */
export function wishartLaw(df: number, rows: Rows, isInverse: boolean): JointLaw | Problem {
  if (!(df > rows.length - 1 && df < Infinity)) return `df must be finite and above ${rows.length - 1}, but is ${df}`;
  const scale = covarianceOf("scale", rows);
  if (typeof scale === "string") return scale;
  const [dependent] = scale.root.pending;
  if (dependent !== undefined) return `scale must be positive definite, but row ${dependent} follows from the others`;
  return new WishartLaw(df, scale, isInverse);
}
