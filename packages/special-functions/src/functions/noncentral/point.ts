import type { Scaled } from "../../arithmetic/scaled";
import type { Tail } from "../../arithmetic/tail";

/** What one pass finds out about a non-central law at a point. */
export interface NoncentralPoint {
  /** How the point divides the probability. */
  readonly tail: Tail;
  /** The density: ∂cdf/∂x. */
  readonly density: Scaled;
  /** The density in the non-centrality: -∂cdf/∂ncp, which is never negative. */
  readonly ncpDensity: Scaled;
  /** The density over `tail.size`, for a tail so far out that the two are no longer comparable. */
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
