/**
 * First and second derivatives along a direction, with error estimates, from central differences and Richardson
 * extrapolation. The steps are chosen without knowing a parameter's unit, and land exactly on doubles.
 */
import { exponentOf, ldexp, log, solve } from "@dist/special-functions/kernels";
import { type Axis, isLogarithmic, moveAll, slopeAt, type Vector } from "../model/axis";

/** The longest step of a difference, in a logarithmic coordinate. */
export const MAX_LOG_STEP = 0.25;

const MAX_HALVINGS = 14;

/** Steps are multiples of this many ulps, so that halving them four times still lands on doubles. */
const LATTICE = 16;

/** A derivative and its error estimate. */
export interface Derivative {
  readonly value: number;
  readonly error: number;
}

/** The spacing of the doubles at a value. */
export function ulp(value: number): number {
  return value === 0 ? Number.MIN_VALUE : ldexp(1, Math.max(exponentOf(value) - 52, -1074));
}

/**
 * A step along an axis at which `change`, which rises with it about as this power, is near `wanted`; or the longest
 * that the axis allows. It sets the scale of a parameter of which nothing is known, not even its unit.
 */
export function findStep(axis: Axis, change: (step: number) => number, wanted: number, power: 1 | 2): number {
  const longest = isLogarithmic(axis) ? MAX_LOG_STEP : Infinity;
  let [tooShort, tooLong] = [0, Infinity];
  const probe = (step: number): { miss: number; next: number } => {
    const ratio = change(step) / wanted;
    if (ratio < 1) tooShort = step;
    else tooLong = step;
    const isFound = (ratio < 8 && (ratio > 1 / 8 || step > longest / 2)) || tooLong < 2 * tooShort;
    if (isFound) return { miss: 0, next: step };
    const next = Math.min(step / (power === 2 ? Math.sqrt(ratio) : ratio), 0.99 * longest);
    return { miss: ratio < Infinity ? log(ratio) : Infinity, next };
  };
  const step = solve(probe, isLogarithmic(axis) ? 1 / 128 : axis.unit / 128, 0, longest);
  return step === tooLong && tooLong < 2 * tooShort ? tooShort : step;
}

/**
 * The nearest step that moves a value by a whole number of ulps. A location of 1e9 has only seven decimals, and
 * rounding each step would cost the derivatives all but five digits. A step that `mustMove` is never 0.
 */
export function exactStep(axis: Axis, value: number, step: number, mustMove: boolean): number {
  const spacing = (LATTICE * ulp(value)) / slopeAt(axis, value);
  const spacings = Math.round(step / spacing);
  if (!(Math.abs(spacings) < 1e15)) return step;
  return spacing * (spacings === 0 && mustMove ? 1 : spacings);
}

/**
 * Richardson extrapolation of values whose errors are a series in h², as h is halved. As in Ridders (1982), the entry
 * of the table with the least error estimate is kept.
 */
class Extrapolation {
  best: Derivative = { value: NaN, error: Infinity };
  private row: number[] = [];
  private setbacks = 0;

  /** Whether rounding has overtaken what halving gains. */
  get isRoundingLimited(): boolean {
    return this.setbacks >= 2;
  }

  /**
   * Takes the value at the next h, and how much of it may be rounding. One that is not finite starts the table anew.
   */
  add(value: number, rounding: number): void {
    const row = Number.isFinite(value) ? [value] : [];
    const before = this.best;
    for (let order = 0, power = 4; order < this.row.length && row.length > 0; order++, power *= 4) {
      const correction = (row[order] - this.row[order]) / (power - 1);
      row.push(row[order] + correction);
      // The correction measures the entry before this one, which makes it a cautious bound.
      const error = Math.abs(correction) * (order === 0 ? 3 : 15) + rounding;
      if (error < this.best.error) this.best = { value: row[order + 1], error };
    }
    this.row = row;
    if (4 * rounding > this.best.error) this.setbacks = 2;
    else this.setbacks = this.best === before && before.error < 1e4 * rounding ? this.setbacks + 1 : 0;
  }
}

/** A function of the free parameters near a point. */
export interface Neighbourhood {
  readonly axes: readonly Axis[];
  readonly values: Vector;
  /** The function at `values`, and the rounding error of one evaluation. */
  readonly value: number;
  readonly rounding: number;
  at(values: Vector): number;
}

/**
 * The first and second derivatives along a direction, by central differences of rising order. It stops when the error
 * of each is within its tolerance, as a share of the second derivative, or when rounding allows no better.
 */
export function differentiate(
  { axes, values, value, rounding, at }: Neighbourhood,
  direction: Vector,
  slopeTolerance: number,
  curvatureTolerance: number,
): [slope: Derivative, curvature: Derivative] {
  const [slope, curvature] = [new Extrapolation(), new Extrapolation()];
  for (let halvings = 0, h = 1; halvings <= MAX_HALVINGS; halvings++, h /= 2) {
    const ahead = at(moveAll(axes, values, direction, h)) - value;
    const behind = at(moveAll(axes, values, direction, -h)) - value;
    slope.add((ahead - behind) / (2 * h), rounding / h);
    curvature.add((ahead + behind) / (h * h), (4 * rounding) / (h * h));
    const size = Math.abs(curvature.best.value);
    const hasSlope = slope.isRoundingLimited || slope.best.error <= slopeTolerance * size;
    if (hasSlope && (curvature.isRoundingLimited || curvature.best.error <= curvatureTolerance * size)) break;
  }
  return [slope.best, curvature.best];
}
