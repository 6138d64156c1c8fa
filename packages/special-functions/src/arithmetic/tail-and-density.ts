import type { Scaled } from "./scaled";
import type { Tail } from "./tail";

/** All that a law says of one point. */
export interface TailAndDensity {
  readonly tail: Tail;
  readonly density: Scaled;
}
