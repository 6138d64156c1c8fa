/**
 * The sum of a sample and of its squared deviations, by the corrected two-pass algorithm (Chan, Golub and LeVeque,
 * 1983) with the rounding error of every addition kept (Ogita, Rump and Oishi, 2005).
 */
import { carry, normalize } from "@dist/special-functions/internal";
import { exponentOf, ldexp, sumError } from "@dist/special-functions/kernels";
import { type Extended, extended } from "./extended";

/** All that a test of means needs of a sample. */
export interface Moments {
  readonly n: number;
  /** The sum of the values. It is kept rather than the mean, because it is nearly always exact. */
  readonly sum: Extended;
  /** The sum of the squared deviations from the mean. It is 0 only if the values are all equal. */
  readonly squares: Extended;
}

/**
 * The wide sum of the values times `scale`. Each loop has a function to itself, or V8 would box its running sums. The
 * sums are written out, because on a million values `CompensatedSum` takes three times as long.
 */
function scaledSum(values: Float64Array, scale: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] * scale;
    const next = sum + value;
    lost += sumError(sum, value, next);
    sum = next;
  }
  return normalize(sum, lost);
}

/** The wide sum of the squares of (value × `scale` - `centre`). */
function scaledSquares(values: Float64Array, scale: number, centre: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const deviation = values[i] * scale - centre;
    const square = deviation * deviation;
    const next = sum + square;
    lost += sumError(sum, square, next);
    sum = next;
  }
  return normalize(sum, lost);
}

/** The sum, unless it is near overflow or a value is not finite. */
function ordinaryTotal(values: Float64Array): Extended | undefined {
  const sum = scaledSum(values, 1);
  return Math.abs(sum) < 1e300 ? extended(sum, carry.low) : undefined;
}

/** The sum of finite values. No array is long enough to overflow at the second scale. */
export function totalOf(values: Float64Array): Extended {
  return ordinaryTotal(values) ?? extended(scaledSum(values, ldexp(1, -64)), carry.low, 64);
}

/** The e for which the values times 2^-e are below 2, and not far below. That factor is itself a double. */
export function scaleExponentOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest === 0 ? 0 : Math.max(exponentOf(largest), -1000);
}

/** Whether a sum of squares is far enough from overflow and underflow to have all its digits. */
export function isOrdinary(squares: number): boolean {
  return squares > 1e-250 && squares < 1e300;
}

/** Σ (value - centre)². Most data need no scaling, which saves a pass. */
function squaresAbout(values: Float64Array, centre: number): Extended {
  const unscaled = scaledSquares(values, 1, centre);
  if (isOrdinary(unscaled)) return extended(unscaled, carry.low);
  const exponent = scaleExponentOf(values);
  const scale = ldexp(1, -exponent);
  return extended(scaledSquares(values, scale, centre * scale), carry.low, 2 * exponent);
}

/** The double nearest to the mean, and the sum of the deviations from it. */
export function centreOf(n: number, sum: Extended): { centre: number; excess: Extended } {
  const centre = sum.over(n).value();
  return { centre, excess: sum.minus(extended(centre).times(n)) };
}

/** The moments of one or more finite values. */
export function momentsOf(values: Float64Array, sum = totalOf(values)): Moments {
  const n = values.length;
  const { centre, excess } = centreOf(n, sum);
  const squares = squaresAbout(values, centre);
  // No value is nearer to the mean than the centre is, so this correction removes at most half.
  return { n, sum, squares: squares.high === 0 ? squares : squares.minus(excess.squared().over(n)) };
}

/** The moments of values that nobody has checked, or `undefined` if their sum leaves doubt that all are finite. */
export function momentsIfFinite(values: Float64Array): Moments | undefined {
  const sum = ordinaryTotal(values);
  return sum && momentsOf(values, sum);
}

/** The mean. */
export function meanOf({ n, sum }: Moments): Extended {
  return sum.over(n);
}

/** The variance, with n - 1. */
export function varianceOf({ n, squares }: Moments): Extended {
  return squares.over(n - 1);
}

/** The first mean less the second. Nothing is divided until they have cancelled, so a shared offset costs no digit. */
export function meanDifference(first: Moments, second: Moments): Extended {
  return first.sum.times(second.n).minus(second.sum.times(first.n)).over(first.n).over(second.n);
}

/** Whether the values are all equal. */
export function hasNoSpread({ squares }: Moments): boolean {
  return squares.high === 0;
}
