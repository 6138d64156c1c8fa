/** The moments of the differences within pairs. A difference of two doubles is a wide number, and is never rounded. */
import { carry, normalize } from "@dist/special-functions/internal";
import { carried, sumError } from "@dist/special-functions/kernels";
import { extended } from "./extended";
import { isOrdinary, type Moments, momentsOf, scaleExponentOf, totalOf } from "./moments";

/** The wide sum of x - y. As in `moments.ts`, the sums are written out for speed. */
function sumOfDifferences(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < x.length; i++) {
    const difference = x[i] - y[i];
    const next = sum + difference;
    lost += sumError(sum, difference, next) + sumError(x[i], -y[i], difference);
    sum = next;
  }
  return normalize(sum, lost);
}

/** The wide sum of the squares of x - y less a wide mean, or NaN if the error of that mean would show in it. */
function squaresOfDifferences(x: Float64Array, y: Float64Array, mean: number, meanLow: number): number {
  let sum = 0;
  let lost = 0;
  let drift = 0;
  for (let i = 0; i < x.length; i++) {
    const difference = x[i] - y[i];
    const deviation = difference - mean + (sumError(x[i], -y[i], difference) - meanLow);
    const square = deviation * deviation;
    const next = sum + square;
    lost += sumError(sum, square, next);
    sum = next;
    drift += deviation;
  }
  return (drift * drift) / x.length < 1e-18 * sum ? normalize(sum, lost) : Number.NaN;
}

/**
 * The moments by two passes that need no memory. The result is `undefined` if a value is not finite, if the scale is
 * extreme, or if the spread is minute.
 */
export function directMoments(x: Float64Array, y: Float64Array): Moments | undefined {
  const sum = carried(sumOfDifferences(x, y));
  const mean = sum.over(x.length);
  const squares = squaresOfDifferences(x, y, mean.high, mean.low);
  if (!isOrdinary(squares)) return undefined;
  return { n: x.length, squares: extended(squares, carry.low), sum: extended(sum.high, sum.low) };
}

/** Each difference x - y less the first of them, times `scale`. Only that last subtraction is rounded. */
function shiftedDifferences(x: Float64Array, y: Float64Array, scale: number): Float64Array {
  const first = x[0] * scale - y[0] * scale;
  const firstLow = sumError(x[0] * scale, -y[0] * scale, first);
  return x.map((value, i) => {
    const difference = value * scale - y[i] * scale;
    return difference - first + (sumError(value * scale, -y[i] * scale, difference) - firstLow);
  });
}

/** The moments of x - y, for finite values of any size. */
export function momentsOfDifferences(x: Float64Array, y: Float64Array): Moments {
  const direct = directMoments(x, y);
  if (direct) return direct;
  const scale = Math.max(scaleExponentOf(x), scaleExponentOf(y)) > 1000 ? 1 / 16 : 1;
  const { n, squares } = momentsOf(shiftedDifferences(x, y, scale));
  return { n, sum: totalOf(x).minus(totalOf(y)), squares: squares.over(scale * scale) };
}
