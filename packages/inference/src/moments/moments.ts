/**
 * The sum of a sample and of its squared deviations, by the corrected two-pass algorithm (Chan, Golub and LeVeque,
 * 1983) with the rounding error of every addition kept (Ogita, Rump and Oishi, 2005).
 */
import { carry, exponentOf, ldexp, normalize, sumError } from "@dist/special-functions/kernels";
import { type Extended, extended } from "./extended";

/** All that a test of means needs of a sample. */
export interface Moments {
  readonly n: number;
  /** The sum of the values. It is kept rather than the mean, because it is nearly always exact. */
  readonly sum: Extended;
  /** The sum of the squared deviations from the mean. It is 0 only if the values are all equal. */
  readonly squares: Extended;
}

/** The sum of the values, each times 2^-exponent, or `undefined` if it overflows. */
function scaledSum(values: Float64Array, exponent: number): Extended | undefined {
  const scale = ldexp(1, -exponent);
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] * scale;
    const next = sum + value;
    lost += sumError(sum, value, next);
    sum = next;
  }
  return Number.isFinite(sum + lost) ? extended(normalize(sum, lost), carry.low, exponent) : undefined;
}

/** The sum of finite values. */
function totalOf(values: Float64Array): Extended {
  // No array is long enough to overflow at the second scale.
  return scaledSum(values, 0) ?? (scaledSum(values, 64) as Extended);
}

/** The e for which the values times 2^-e are below 2, and not far below. That factor is itself a double. */
export function scaleExponentOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest === 0 ? 0 : Math.max(exponentOf(largest), -1000);
}

/** Σ (value - centre)², with the deviations scaled by 2^-exponent, or `undefined` if that scale loses digits. */
function scaledSquares(values: Float64Array, centre: number, exponent: number): Extended | undefined {
  const scale = ldexp(1, -exponent);
  const scaledCentre = centre * scale;
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const deviation = values[i] * scale - scaledCentre;
    const square = deviation * deviation;
    const next = sum + square;
    lost += sumError(sum, square, next);
    sum = next;
  }
  return sum > 1e-250 && sum < 1e300 ? extended(normalize(sum, lost), carry.low, 2 * exponent) : undefined;
}

/** The double nearest to the mean, and the sum of the deviations from it. */
export function centreOf({ n, sum }: Pick<Moments, "n" | "sum">): { centre: number; excess: Extended } {
  const centre = sum.over(n).value();
  return { centre, excess: sum.minus(extended(centre).times(n)) };
}

/** The moments of one or more finite values. */
export function momentsOf(values: Float64Array): Moments {
  const n = values.length;
  const sum = totalOf(values);
  const { centre, excess } = centreOf({ n, sum });
  // Most data need no scaling, which saves a pass. At their own scale, only equal values have no squares.
  const aboutCentre = scaledSquares(values, centre, 0) ?? scaledSquares(values, centre, scaleExponentOf(values));
  // No value is nearer to the mean than the centre is, so this correction removes at most half.
  return { n, sum, squares: aboutCentre?.minus(excess.squared().over(n)) ?? extended(0) };
}

/** Each difference x - y less the first of them, times `scale`. Only that last subtraction is rounded. */
function shiftedDifferences(x: Float64Array, y: Float64Array, scale: number): Float64Array {
  const first = x[0] * scale - y[0] * scale;
  const firstLow = sumError(x[0] * scale, -y[0] * scale, first);
  const shifted = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const difference = x[i] * scale - y[i] * scale;
    shifted[i] = difference - first + (sumError(x[i] * scale, -y[i] * scale, difference) - firstLow);
  }
  return shifted;
}

/** The moments of the exact differences x - y, which need not be doubles. */
export function momentsOfDifferences(x: Float64Array, y: Float64Array): Moments {
  const scale = Math.max(scaleExponentOf(x), scaleExponentOf(y)) > 1000 ? 1 / 16 : 1;
  const { n, squares } = momentsOf(shiftedDifferences(x, y, scale));
  return { n, sum: totalOf(x).minus(totalOf(y)), squares: squares.over(scale * scale) };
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
