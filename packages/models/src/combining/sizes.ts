/** Sums, differences and order for probabilities of any size. Plain doubles among them get plain arithmetic. */
import { type Scaled, scaled, wide } from "@dist/special-functions/kernels";

/** Below this, a probability no longer has all its digits as a double. */
export const TINY = 1e-300;

/** Whether `first` is the larger. */
export function exceeds(first: Scaled, second: Scaled): boolean {
  return !first.isZero() && (second.isZero() || first.over(second).value() > 1);
}

/** The first of the largest, and 0 if there are none. */
export function largestOf(sizes: readonly Scaled[]): Scaled {
  return sizes.reduce((top, size) => (exceeds(size, top) ? size : top), sizes[0] ?? scaled(0));
}

/** part / whole as a double, and 0 if `part` is 0. */
export function shareOf(part: Scaled, whole: Scaled): number {
  return part.isZero() ? 0 : part.over(whole).value();
}

/** The sum of any number of terms, rounded once. */
export function sumOfSizes(terms: readonly Scaled[]): Scaled {
  const largest = largestOf(terms);
  const size = largest.value();
  if (largest.isZero() || largest.log().high === Infinity) return largest;
  if (size > 1e-280 && size < 1e280) return scaled(terms.reduce((sum, term) => sum.plus(term.value()), wide(0)).high);
  return largest.times(terms.reduce((sum, term) => sum.plus(shareOf(term, largest)), wide(0)).high);
}

/** first - second, or 0 if that is negative. */
export function excessOf(first: Scaled, second: Scaled): Scaled {
  if (second.isZero() || first.isZero()) return first;
  const size = first.value();
  if (size > 1e-280) return scaled(Math.max(0, size - second.value()));
  return first.times(Math.max(0, 1 - shareOf(second, first)));
}
