/**
 * A mixture's density at a join, which is a point where one continuous component ends and another starts. Both have a
 * density there, but no value near the join has both. So only the higher side counts, and the density at the join is
 * the larger of its two limits. That rule reads the same in a mirror, and it lets a mode lie at a join.
 */
import type { Scaled } from "@dist/special-functions/kernels";
import { exceeds, sumOfSizes } from "../sizes";
import type { Part } from "./blend";

/** The joins of some parts. Counts have none, since two masses at one count do add up. */
export function joinsOf(parts: readonly Part[]): Set<number> {
  const lows = new Set(parts.flatMap(({ component }) => (component.isDiscrete ? [] : [component.low])));
  return new Set(parts.map(({ component }) => component.high).filter((x) => Number.isFinite(x) && lows.has(x)));
}

/** The weighted sum of the densities of all these parts. */
export function sumOfDensities(parts: readonly Part[], x: number): Scaled {
  return sumOfSizes(parts.map(({ component, weight }) => weight.times(component.density(x))));
}

/** The parts whose densities count at the join x. */
export function partsAtJoin(parts: readonly Part[], x: number): Part[] {
  const ending = parts.filter(({ component }) => component.high === x);
  const starting = parts.filter(({ component }) => component.low === x);
  const isLeftHigher = exceeds(sumOfDensities(ending, x), sumOfDensities(starting, x));
  return parts.filter(({ component }) => (isLeftHigher ? component.low : component.high) !== x);
}
