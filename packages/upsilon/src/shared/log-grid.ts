/**
 * A change of variable for the trapezoid rule over a gamma-like density, in the logarithm g of its variable. Below some
 * `knee` such a density is a plain power, which in g is an exponential tail that may be very long. The nodes
 *
 *     g = v - STRETCH_STEPS × step × stretch(v),
 *
 * for evenly spaced v, make that tail decay double-exponentially, so a few dozen cover it. dg/dv is 1 + stretch(v).
 */
import { exp } from "@dist/special-functions/kernels";

/**
 * `stretch` grows by a factor e over this many steps. That adds an error of about e^(-π² STRETCH_STEPS) to the rule.
 */
export const STRETCH_STEPS = 5;

/** e^((knee - v) / (STRETCH_STEPS × step)), or 0 where that is negligible. */
export function stretch(v: number, knee: number, step: number): number {
  const power = (knee - v) / (STRETCH_STEPS * step);
  return power < -45 ? 0 : exp(power);
}
