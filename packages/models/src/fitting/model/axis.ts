/** The unbounded coordinates in which searches move the free parameters, and arithmetic on short vectors of them. */
import { exp, expm1 } from "@dist/special-functions/kernels";

/**
 * A free parameter, and the open interval over which searches move it. They move in a coordinate that has no ends:
 * the parameter itself, the logarithm of its distance from one finite end, or its log-odds between two.
 */
export interface Axis {
  readonly name: string;
  readonly low: number;
  readonly high: number;
  /** Rising values at which the likelihood may peak without being smooth, such as an end that the domain includes. */
  readonly breakpoints: ArrayLike<number>;
  /** A typical distance for the parameter, which sizes the first steps on the real line and those off a breakpoint. */
  readonly unit: number;
  /** The family's default; or the caller's start, where there is no descriptor. */
  readonly usual?: number;
  /** Whether the caller gave its ends, in `domains`. */
  readonly isRestricted?: boolean;
}

/** Whether the coordinate is a logarithm, in which a step of 1 is a long one whatever the data's unit. */
export function isLogarithmic({ low, high }: Axis): boolean {
  return low > -Infinity || high < Infinity;
}

/** Whether a value lies strictly between the ends. */
export function isInside({ low, high }: Axis, value: number): boolean {
  return value > low && value < high;
}

/** Whether a search may move along an axis. */
export function isMovable({ low, high }: Axis): boolean {
  return low < high;
}

/** The axis with its parameter held still at a value. */
export function heldAt(axis: Axis, value: number): Axis {
  return { ...axis, low: value, high: value, breakpoints: [] };
}

/** The derivative of the parameter in its coordinate. */
export function slopeAt(axis: Axis, value: number): number {
  const near = Math.min(value - axis.low, axis.high - value);
  return isLogarithmic(axis) ? near / (1 + near / Math.max(value - axis.low, axis.high - value)) : 1;
}

/** The value that lies a step away in the coordinate; NaN if it rounds to an end. */
export function moveAlong(axis: Axis, value: number, step: number): number {
  if (step === 0) return value;
  const moved = isLogarithmic(axis) ? moveOdds(axis, value, step) : value + step;
  return isInside(axis, moved) ? moved : NaN;
}

function moveOdds({ low, high }: Axis, value: number, step: number): number {
  const isNearLow = value - low <= high - value;
  const [end, other, outwards] = isNearLow ? [low, high, step] : [high, low, -step];
  const share = (value - end) / (other - end);
  const growth = expm1(outwards);
  // A short step is added to the value, and a long one towards the end is measured from there: each keeps its digits.
  if (outwards < -0.5) return end + ((value - end) * exp(outwards)) / (1 + share * growth);
  return value + ((value - end) * growth * (1 - share)) / (1 + share * growth);
}

/** Each value, moved by a multiple of its part of a direction. */
export function moveAll(axes: readonly Axis[], values: Vector, direction: Vector, multiple: number): number[] {
  return axes.map((axis, i) => moveAlong(axis, values[i], multiple * direction[i]));
}

/** The values of the free parameters, or a direction in their coordinates. */
export type Vector = readonly number[];

/** A copy with one element replaced. */
export function replaced<T>(list: readonly T[], index: number, element: T): T[] {
  return list.map((old, i) => (i === index ? element : old));
}

/** The direction of one axis among `length`. */
export function unitVector(length: number, index: number, size = 1): number[] {
  return Array.from({ length }, (_, i) => (i === index ? size : 0));
}

/** The scalar product. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The sum of vectors, each times its coefficient. */
export function combine(vectors: readonly Vector[], coefficients: Vector): number[] {
  return vectors[0].map((_, i) => vectors.reduce((sum, vector, j) => sum + vector[i] * coefficients[j], 0));
}

/** The largest element in size. */
export function largest(vector: Vector): number {
  return Math.max(0, ...vector.map(Math.abs));
}

/** The longest part of a direction that lies in a logarithmic coordinate. */
export function logLength(axes: readonly Axis[], direction: Vector): number {
  return largest(direction.filter((_, i) => isLogarithmic(axes[i])));
}
