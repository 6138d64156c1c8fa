/**
 * A normal or a t, given some of its variables. With L the Cholesky factor of their scale, each other variable has the
 * loadings b = L⁻¹ (its covariances with them). Its centre moves by bᵀ L⁻¹ (their offsets), and the scale loses the
 * products of the loadings. A t also gains their number in df, and is rescaled by their distance (Ding, "On the
 * conditional distribution of the multivariate t distribution", 2016).
 */
import type { Problem } from "@dist/core";
import { type Wide, wide } from "@dist/special-functions/internal";
import { diagonalOf, indicesBelow, rowsOf, submatrix, symmetricMatrix } from "../linear-algebra/matrix";
import { PivotedCholesky } from "../linear-algebra/pivoted-cholesky";
import { WideCholesky, WideVector } from "../linear-algebra/wide-cholesky";
import type { EllipticalLaw, EllipticalParts } from "./law";

/** A value that the other given ones fix may miss by this many deviations, which is what a variance of rounding allows. */
const LEEWAY = 1e-6;

/** The parameters of the variables that are not given, in their order; or why the values cannot occur. */
export function condition(law: EllipticalLaw, values: ReadonlyMap<number, number>): EllipticalParts | Problem {
  const { df, centre } = law;
  const { matrix, root } = law.scale;
  const { size, entries } = matrix;
  const rank = root.pivots.length;
  for (const [i, value] of values) {
    if (!Number.isFinite(value)) return `the value of variable ${i} must be finite, but is ${value}`;
  }

  // Of the given variables, only those that the others do not fix carry information.
  const given = [...values.keys()];
  const basis = new PivotedCholesky(submatrix(matrix, given)).complete(rank).pivots.map((at) => given[at]);
  const cholesky = new WideCholesky(submatrix(matrix, basis));
  const whiten = (entry: (i: number) => Wide): WideVector => {
    const vector = new WideVector(basis.length);
    for (const [k, i] of basis.entries()) vector.set(k, entry(i));
    return cholesky.solve(vector);
  };
  const offsets = whiten((i) => wide(values.get(i) ?? NaN).minus(centre[i]));
  const loadingsOf = (j: number): WideVector => whiten((i) => wide(entries[i * size + j]));
  const squaredDistance = offsets.dot(offsets);

  for (const [i, value] of values) {
    if (basis.includes(i)) continue;
    const fixed = loadingsOf(i).dot(offsets).plus(centre[i]).high;
    const spread = Math.sqrt(entries[i * size + i] * (1 + squaredDistance.high));
    if (Math.abs(value - fixed) <= LEEWAY * spread + 16 * Number.EPSILON * Math.abs(fixed)) continue;
    return `variable ${i} cannot be ${value}: the matrix is singular, and fixes it at ${fixed}`;
  }

  const rest = indicesBelow(size).filter((i) => !values.has(i));
  const loadings = rest.map(loadingsOf);
  let scale = symmetricMatrix(
    rest.length,
    (i, j) => wide(entries[rest[i] * size + rest[j]]).minus(loadings[i].dot(loadings[j])).high,
  );
  if (rank < size) {
    // Where nothing should be left of a variance, the rounding of the original matrix is, and it may be negative.
    const cleaned = new PivotedCholesky(scale, diagonalOf(submatrix(matrix, rest))).complete(rank - basis.length);
    scale = symmetricMatrix(rest.length, (i, j) => cleaned.product(i, j));
  }
  const factor = df === Infinity ? 1 : squaredDistance.plus(df).over(df + basis.length).high;
  return {
    df: df + basis.length,
    centre: rest.map((i, k) => loadings[k].dot(offsets).plus(centre[i]).high),
    scale: rowsOf({ size: rest.length, entries: scale.entries.map((entry) => entry * factor) }),
  };
}
