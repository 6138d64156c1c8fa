/** A law of counts may have gaps, which are runs of counts without mass. No quantile may lie in one. */
import { MIN_NORMAL } from "../evaluator";
import { searchTail } from "./quantile";
import type { DiscreteValues } from "./values";

/** A gap of up to this many counts is crossed one count at a time. A longer one is crossed by bisection. */
const MAX_WALK = 32;

/** Enough to bisect the whole range of the safe integers. */
const MAX_BISECTIONS = 55;

function hasMass(values: DiscreteValues, k: number): boolean {
  return values.density(k, false) > 0 || values.density(k, true) > -Infinity;
}

/** The first count whose tail is the same as that of k. The smaller tail is used, since it has the most digits. */
function firstAtLevel(values: DiscreteValues, k: number): number {
  const upper = values.tail(k, false, false) > 0.5;
  const log = values.tail(k, upper, false) < MIN_NORMAL;
  const level = values.tail(k, upper, log);
  return level > -Infinity ? Math.min(searchTail(values, level, upper, log, false), k) : k;
}

/** The count just below a long gap that holds k. Its mass may be too small to show in a tail, so masses decide. */
function startOfLongGap(values: DiscreteValues, k: number): number {
  let possible = firstAtLevel(values, k);
  // Rounding can make a tail waver within a gap, and then the search has stopped short.
  for (let stride = 1; stride < Number.MAX_SAFE_INTEGER && !hasMass(values, possible); stride *= 2) {
    possible = Math.max(possible - stride, values.low);
  }
  let empty = k;
  for (let step = 0; step < MAX_BISECTIONS && empty - possible > 1; step++) {
    const middle = possible + Math.floor((empty - possible) / 2);
    if (hasMass(values, middle)) possible = middle;
    else empty = middle;
  }
  return possible;
}

/** k itself if it can occur, and else the nearest count below it that can. Both have the same cdf. */
export function possibleCount(values: DiscreteValues, k: number): number {
  if (!Number.isSafeInteger(k)) return k;
  for (let count = k; count > k - MAX_WALK; count--) {
    if (count <= values.low || hasMass(values, count)) return count;
  }
  return startOfLongGap(values, k - MAX_WALK + 1);
}
