/** The standard normal law at a wide point, for the laws that are built on it. */
import { NORMAL_PEAK } from "../elementary/constants";
import { normalTailDivisor } from "../erf/normal-tail";
import { type Scaled, scaled } from "./scaled";
import { Tail } from "./tail";
import type { Wide } from "./wide";

function halfSquare(z: Wide): Wide {
  return z.times(-0.5).times(z);
}

/** The standard normal density, at any z. */
export function normalDensityAt(z: Wide): Scaled {
  return scaled(NORMAL_PEAK, halfSquare(z));
}

/** The smaller standard normal tail, at any z. Its exponent is that of `normalDensityAt`. */
export function normalTailAt(z: Wide): Tail {
  return new Tail(z.high > 0, scaled(1 / normalTailDivisor(Math.abs(z.high)), halfSquare(z)));
}
