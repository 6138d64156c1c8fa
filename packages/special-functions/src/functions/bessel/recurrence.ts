/** The recurrence in the order of the Bessel functions (DLMF 10.6.1 and 10.29.1), with its rounding errors carried. */
import { carry, divideWide, productError, sumError } from "../../arithmetic/double-double";
import type { Wide } from "../../arithmetic/wide";

/**
 * A function at one order, and at the next in the direction of travel. Near a turning point the two are almost equal
 * and their difference matters, so the second is wide.
 */
export interface Neighbours {
  readonly value: number;
  readonly next: Wide;
}

/**
 * The function at `order`, from its values `steps` orders away: below it if `steps` is positive, and otherwise above.
 * `sign` is 1 for K, and -1 for J and Y. Y and K are stable upwards, and J downwards.
 */
export function recur({ value, next }: Neighbours, order: number, steps: number, x: number, sign: number): number {
  if (steps === 0) return value;
  const direction = Math.sign(steps);
  const scale = divideWide(2, 0, x, 0);
  const scaleLow = carry.low;
  let previous = value;
  let previousLow = 0;
  let current = next.high;
  let currentLow = next.low;
  for (let left = steps - direction; left !== 0; left -= direction) {
    const at = order - left;
    const weight = at * scale;
    const weightLow = productError(at, scale, weight) + (at * scaleLow + sumError(order, -left, at) * scale);
    const product = weight * current;
    const sum = product + sign * previous;
    const rounding = productError(weight, current, product) + sumError(product, sign * previous, sum);
    const sumLow = rounding + weightLow * current + sign * previousLow + weight * currentLow;
    previous = current;
    previousLow = currentLow;
    current = sum;
    currentLow = sumLow;
  }
  return current + currentLow;
}
