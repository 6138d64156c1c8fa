/**
 * Common factors for a correlation matrix, fitted to its off-diagonal entries by least squares, one loading at a time
 * (Harman and Jones, "Factor analysis by minimizing residuals", 1966). The factors join a box as variables without
 * bounds, which leaves its probability as it is. If they explain most of the correlation, the weight depends on little
 * else once they are drawn, and the lattice needs far fewer points.
 */
import { dot, type Matrix, symmetricMatrix } from "../../linear-algebra/matrix";
import { PivotedCholesky } from "../../linear-algebra/pivoted-cholesky";

const SWEEPS = 25;

/** The factors may explain at most this share of a variable's variance. */
const MAX_COMMUNALITY = 0.99;

/** Factors are of no use if they leave more than this share of the squared correlations. */
const MOST_LEFT = 0.15;

/** The loadings are scaled by the first of these that leaves a positive definite matrix. */
const SHRINKAGES = [1, 0.97, 0.9, 0.75];

/** The sum of the squares of the entries off the diagonal. */
function offDiagonalSquares({ size, entries }: Matrix): number {
  return entries.reduce((sum, entry, at) => (at % (size + 1) === 0 ? sum : sum + entry * entry), 0);
}

/** A start for a new factor: the column of the residual whose other entries are largest. */
function strongestColumn({ size, entries }: Matrix): Float64Array {
  let strongest = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const column = entries.slice(i * size, (i + 1) * size);
    column[i] = 0;
    if (dot(column, 0, column, 0, size) > dot(strongest, 0, strongest, 0, size)) strongest = column;
  }
  return strongest;
}

/** Adds `sign` times a factor's part, b bᵀ, to the residual. */
function addPart({ size, entries }: Matrix, loadings: Float64Array, sign: number): void {
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) entries[i * size + j] += sign * loadings[i] * loadings[j];
}

/** Moves each loading in turn to its best value, for a residual that still holds this factor's part. */
function refit({ size, entries }: Matrix, loadings: Float64Array): void {
  for (let i = 0; i < size; i++) {
    loadings[i] = 0;
    const best = dot(entries, i * size, loadings, 0, size) / dot(loadings, 0, loadings, 0, size) || 0;
    const limit = Math.sqrt(Math.max(entries[i * size + i] - (1 - MAX_COMMUNALITY), 0));
    loadings[i] = Math.max(-limit, Math.min(best, limit));
  }
}

/** The joint correlation of `count` factors and then the variables, if the factors fit well. */
export function withFactors(correlation: Matrix, count: number): Matrix | undefined {
  const { size, entries } = correlation;
  const residual = { size, entries: entries.slice() };
  const factors: Float64Array[] = [];
  while (factors.length < count) {
    const added = strongestColumn(residual);
    addPart(residual, added, -1);
    factors.unshift(added);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const loadings of factors) {
        addPart(residual, loadings, 1);
        refit(residual, loadings);
        addPart(residual, loadings, -1);
      }
    }
  }
  if (offDiagonalSquares(residual) > MOST_LEFT * offDiagonalSquares(correlation)) return undefined;
  for (const shrinkage of SHRINKAGES) {
    const joint = symmetricMatrix(count + size, (i, j) => {
      if (j >= count) return entries[(i - count) * size + j - count];
      return i >= count ? shrinkage * factors[count - 1 - j][i - count] : Number(i === j);
    });
    if (new PivotedCholesky(joint).complete().pending.length === 0) return joint;
  }
  return undefined;
}
