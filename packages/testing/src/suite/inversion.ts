import { MIN_NORMAL } from "../measure/error";
import { type Budget, type DistributionLike, INVERTS, type Inverse, isDiscrete } from "./types";

/** An error of `eps` at a value, no finer than the subnormals can show. */
export function slack(value: number, eps: number): number {
  return eps * Number.EPSILON * Math.min(Math.max(Math.abs(value), MIN_NORMAL), Number.MAX_VALUE);
}

/** The points just below and above x, between which the truth lies if x is within the budget. */
function bracket(distribution: DistributionLike, x: number, budget: Budget): [number, number] {
  const finite = Math.min(Math.max(x, -Number.MAX_VALUE), Number.MAX_VALUE);
  if (isDiscrete(distribution) && Number.isSafeInteger(x)) return [x - 1, x];
  const step = slack(x, budget.max + 1);
  return [finite - step, finite + step];
}

/**
 * Says so if x is not what an inverse should give at `argument`. The argument must lie between the values of the forward
 * method on either side of x. That allows for the condition number without computing it, and for underflow.
 */
export function* inversionFaults(
  distribution: DistributionLike,
  method: Inverse,
  argument: number,
  x: number,
  budget: Budget,
): Generator<string> {
  const [low, high] = distribution.support();
  const call = `${method}(${argument}) = ${x}`;
  if (!(x >= low && x <= high)) yield `${call}, outside the support`;
  if (isDiscrete(distribution) && Math.floor(x) !== x) yield `${call}, not a whole number`;
  const forward = INVERTS[method];
  const direction = forward.endsWith("cdf") ? 1 : -1;
  const tolerance = slack(argument, 2 * budget.max);
  const [below, above] = bracket(distribution, x, budget);
  for (const [point, side] of [
    [below, -1],
    [above, 1],
  ]) {
    if (point < low || point >= high) continue;
    const value = distribution[forward](point);
    if (!(side * direction * (value - argument) >= -tolerance)) yield `${call}, but ${forward}(${point}) = ${value}`;
  }
}
