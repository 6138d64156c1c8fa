/**
 * The second-order Taylor model of a function, expressed in conjugate directions, along which its Hessian is diagonal.
 * That is the factorisation L D Lᵀ, and it gives both Newton's step and the covariance.
 */
import { combine, dot, unitVector, type Vector } from "../model/axis";
import { type Derivative, differentiate, type Neighbourhood } from "./differences";

/** A direction along which a quadratic can be maximised without regard to the others. */
export interface ConjugateDirection {
  /** In the parameters' coordinates. */
  readonly direction: Vector;
  readonly slope: Derivative;
  /** Minus the second derivative: positive at a maximum. */
  readonly information: Derivative;
}

/**
 * Combinations of the unit vectors that are conjugate under a symmetric matrix, by the Gram–Schmidt process, each with
 * its value of the quadratic form. A value smaller than `floor` is replaced by that as a divisor.
 */
export function conjugate(matrix: readonly Vector[], floor: number): { mix: Vector; form: number }[] {
  const found: { mix: Vector; form: number }[] = [];
  for (const [j, row] of matrix.entries()) {
    const shares = found.map(({ mix, form }) => -dot(row, mix) / (Math.abs(form) > floor ? form : floor));
    const mix = combine([...found.map((earlier) => earlier.mix), unitVector(matrix.length, j)], [...shares, 1]);
    found.push({ mix, form: dot(mix, combine(matrix, mix)) });
  }
  return found;
}

/**
 * The quadratic that matches a function at a point, from differences along a basis. If that basis is already nearly
 * conjugate, nothing cancels, however strongly the parameters themselves are correlated.
 */
export function quadraticAt(near: Neighbourhood, basis: readonly Vector[], tolerance: number): ConjugateDirection[] {
  const curvatureTolerance = Math.min(30 * tolerance, 0.03);
  const along = basis.map((direction) => differentiate(near, direction, tolerance, curvatureTolerance));
  const information = basis.map((_, i) => unitVector(basis.length, i, -along[i][1].value));
  const errors = basis.map((_, i) => unitVector(basis.length, i, along[i][1].error));
  for (let i = 0; i < basis.length; i++) {
    for (let j = 0; j < i; j++) {
      const [, both] = differentiate(near, combine([basis[i], basis[j]], [1, 1]), Infinity, curvatureTolerance);
      information[i][j] = information[j][i] = (-both.value - information[i][i] - information[j][j]) / 2;
      errors[i][j] = errors[j][i] = (both.error + errors[i][i] + errors[j][j]) / 2;
    }
  }
  const [slopes, slopeErrors] = [along.map(([slope]) => slope.value), along.map(([slope]) => slope.error)];
  return conjugate(information, near.rounding).map(({ mix, form }) => {
    const sizes = mix.map(Math.abs);
    return {
      direction: combine(basis, mix),
      slope: { value: dot(slopes, mix), error: dot(slopeErrors, sizes) },
      information: { value: form, error: dot(sizes, combine(errors, sizes)) },
    };
  });
}
