/** The standard normal law at a wide point, for the laws that are built on it. */
import { NORMAL_PEAK } from "../../arithmetic/constants";
import { multiplyWide } from "../../arithmetic/double-double";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import { Tail } from "../../arithmetic/tail";
import { packed, type Wide, wide } from "../../arithmetic/wide";
import { normalTailDivisor } from "./normal-tail";

function halfSquare(z: Wide): Wide {
  return Math.abs(z.high) < 1e290 ? packed(multiplyWide(-0.5 * z.high, -0.5 * z.low, z.high, z.low)) : wide(-Infinity);
}

/** The standard normal density, at any z. */
export function normalDensityAt(z: Wide): Scaled {
  return scaled(NORMAL_PEAK, halfSquare(z));
}

/** The smaller standard normal tail, at any z. Its exponent is that of `normalDensityAt`. */
export function normalTailAt(z: Wide): Tail {
  return new Tail(z.high > 0, scaled(1 / normalTailDivisor(Math.abs(z.high)), halfSquare(z)));
}
