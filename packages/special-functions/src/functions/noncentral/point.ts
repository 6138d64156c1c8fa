import type { Scaled } from "../../arithmetic/scaled";
import type { Tail } from "../../arithmetic/tail";

/**
 * The tail and the densities of a non-central law at one point, which one sum or integral gives together.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export interface NoncentralPoint {
  /** The probability on one side of the point, at most 0.6. */
  readonly tail: Tail;
  /** The density: ∂cdf/∂x. */
  readonly density: Scaled;
  /** The density in the non-centrality: -∂cdf/∂ncp, which is never negative. */
  readonly ncpDensity: Scaled;
  /** The density over `tail.size`. It stays accurate where their exponents are too large to be subtracted. */
  readonly slope: number;
}

/** Whether a tail that was taken for the smaller one is so large that the other would lose digits. */
export function isTooLarge({ size }: Tail): boolean {
  return size.value() > 0.6;
}

/** √(a² + b²) without overflow, for a and b that are not both 0. */
export function hypotenuse(a: number, b: number): number {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  const ratio = Math.min(Math.abs(a), Math.abs(b)) / larger;
  return larger * Math.sqrt(1 + ratio * ratio);
}
