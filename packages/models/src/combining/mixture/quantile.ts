/** A mixture's quantile. Between distant components the cdf is flat to the last bit, and only their far tails place it. */
import { exp, expm1, type Probe, type Scaled, scaled, solve, Tail } from "@dist/special-functions/kernels";
import { excessOf, shareOf, sumOfSizes } from "../sizes";
import type { Blend } from "./blend";

/** The outermost point at which one component alone has all of the tail. There the mixture has 1 to n times as much. */
function startFor(blend: Blend, { isUpper, size }: Tail): number {
  const outermost = isUpper ? Math.max : Math.min;
  const points = blend.parts
    .filter(({ weight }) => shareOf(size, weight) < 1)
    .map(({ component, weight }) => component.pointOf(new Tail(isUpper, size.over(weight))));
  if (points.length > 0) return points.reduce((best, x) => outermost(best, x));
  return blend.heaviest.pointOf(new Tail(isUpper, size));
}

/** Whether a tail equals a sum of weights except for the rounding of 1 - p. So 1 - 0.8 counts as 0.2. */
function isSameLevel(level: Scaled, size: Scaled): boolean {
  const [first, second] = [level.value(), size.value()];
  return first > 0 && 1 - first === 1 - second && Math.abs(first - second) <= 8 * Number.EPSILON * first;
}

/** Newton's step from x. Near a finite end it is taken in the logarithm of the distance, where a power is straight. */
function stepped({ low, high }: Blend, x: number, step: Scaled, direction: number): number {
  const end = x - low <= high - x ? low : high;
  const reach = x - end;
  if (!Number.isFinite(reach)) return x + direction * step.value();
  const growth = direction * Math.sign(reach) * step.over(Math.abs(reach)).value();
  if (growth > 1) return x + reach * growth;
  return growth < -1 ? end + reach * exp(growth) : x + reach * expm1(growth);
}

/** Below this miss, `solve` may take a step on trust and stop. */
const LAST_MISS = 1e-9;

/**
 * Whether a component ends inside the support, within a few steps of x. The density may jump there or have a pole, so
 * the slope at x says nothing about the other side, and bisection must finish the search.
 */
function isBesideInnerEnd({ parts, low, high }: Blend, x: number, next: number): boolean {
  const isBeside = (end: number): boolean => end > low && end < high && Math.abs(end - x) <= 16 * Math.abs(next - x);
  return parts.some(({ component }) => isBeside(component.low) || isBeside(component.high));
}

/**
 * Weighs cdf(x) against the target without rounding either. Each component counts as its whole weight or none of it,
 * and then its smaller tail. What raises the cdf goes on one side of a balance, and what lowers it on the other.
 */
function probe(blend: Blend, target: Tail, x: number): Probe {
  const terms = blend.parts.map(({ component, weight }) => {
    const { isUpper, size } = component.smallerTail(x);
    return { isUpper, weight, size: weight.times(size), density: weight.times(component.density(x)) };
  });
  const level = sumOfSizes(terms.filter(({ isUpper }) => isUpper !== target.isUpper).map(({ weight }) => weight));
  const wanted = isSameLevel(level, target.size) ? level : target.size;
  const [raising, lowering] = [false, true].map((upper) => {
    const side = terms.filter(({ isUpper }) => isUpper === upper);
    const surplus = upper === target.isUpper ? excessOf(level, wanted) : excessOf(wanted, level);
    const size = sumOfSizes([surplus, ...side.map((term) => term.size)]);
    const density = sumOfSizes(side.map((term) => term.density));
    const isKnown = density.isZero() || density.isComparableTo(size);
    return { size, slope: density.isZero() ? scaled(0) : density.over(size), isKnown };
  });
  // If the cdf equals the target throughout a gap, this sends the search on to the gap's low end.
  if (lowering.size.isZero()) return { miss: Infinity, next: NaN };
  if (raising.size.isZero()) return { miss: -Infinity, next: NaN };
  const miss = raising.size.over(lowering.size).log().high;
  const slope = raising.slope.plus(lowering.slope);
  if (slope.isZero() || !(raising.isKnown && lowering.isKnown)) return { miss, next: NaN };
  const next = stepped(blend, x, scaled(Math.abs(miss)).over(slope), -Math.sign(miss));
  return { miss, next: Math.abs(miss) < LAST_MISS && isBesideInnerEnd(blend, x, next) ? NaN : next };
}

/** The smallest x at which a mixture's cdf reaches the probability that `target` stands for. */
export function mixtureQuantile(blend: Blend, target: Tail): number {
  const start = startFor(blend, target);
  if (start === (target.isUpper ? blend.high : blend.low)) return start;
  return solve((x) => probe(blend, target, x), start, blend.low, blend.high) + 0;
}
