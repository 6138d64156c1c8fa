import type { Scaled } from "./scaled";
import type { Tail } from "./tail";

/** The smaller tail and the density of a law at one point, for methods that find both at once. */
export interface TailAndDensity {
  readonly tail: Tail;
  readonly density: Scaled;
}
