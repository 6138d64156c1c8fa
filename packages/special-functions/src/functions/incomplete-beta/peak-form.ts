/**
 * The gamma density as a fall from its peak: zᵃ e⁻ᶻ / Γ(a) is √a e^(fall - peakLoss). That takes one logarithm where
 * a log z - log Γ(a) takes two, which counts where each point has a shape of its own. Errors are about 2^-56 absolutely.
 */
import { carry, highHalf } from "../../arithmetic/double-double";
import { powerOnGrid, toGrid } from "../../arithmetic/grid";
import { logInParts } from "../../arithmetic/log";
import { STIRLING_START } from "../gamma/log-gamma";
import { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW, stirlingExcess, stirlingSeries } from "../gamma/log-gamma.generated";

/**
 * The leading bits of log √(2π), which `fallOnGrid` subtracts. They are few, so its result stays a multiple of 2^-31.
 */
export const PEAK_LOSS_HEAD = 0.9189453125;

/** Whether the form holds for a shape and a point. */
export function suitsPeakForm(a: number, z: number): boolean {
  return a >= 0.5 && a < 8192 && z > 1e-60 && z < 1e5;
}

/** The rest of log √(2π), and Stirling's error, for a >= 1/2. */
export function peakLoss(a: number): number {
  const reciprocal = 1 / a;
  const series = a < STIRLING_START ? 1 / 12 + stirlingExcess(reciprocal) : stirlingSeries(reciprocal * reciprocal);
  return series * reciprocal + (LOG_ROOT_TWO_PI - PEAK_LOSS_HEAD + LOG_ROOT_TWO_PI_LOW);
}

/** a log(z / a) + a - z - `PEAK_LOSS_HEAD`, for a wide z: a multiple of 2^-31, with the rest in `carry.low`. */
export function fallOnGrid(a: number, z: number, zLow: number): number {
  // The ratio is cut to 26 bits, so that what it misses can be found exactly.
  const ratio = highHalf(z / a);
  const aHigh = highHalf(a);
  const missed = (z - ratio * aHigh - ratio * (a - aHigh) + zLow) / z;
  const power = powerOnGrid(a, logInParts(ratio, 0));
  const coarseA = toGrid(a);
  const coarseZ = toGrid(z);
  carry.low += a * (missed * (1 + 0.5 * missed)) + (a - coarseA - (z - coarseZ) - zLow);
  return power + (coarseA - PEAK_LOSS_HEAD - coarseZ);
}
