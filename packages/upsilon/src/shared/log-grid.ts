/** What the trapezoid rule needs to integrate a gamma-like density in the logarithm g of its variable. */
import { exp } from "@dist/special-functions/kernels";

/** The steps over which `stretch` grows e-fold. Its own error is e^(-π² STRETCH_STEPS). */
export const STRETCH_STEPS = 5;

/**
 * Below some `knee` the density is a plain power, whose tail in g may be very long. Nodes at g = v - STRETCH_STEPS
 * step stretch, for evenly spaced v, cross it in a few dozen steps. Their weights are 1 + stretch.
 */
export function stretch(v: number, knee: number, step: number): number {
  const power = (knee - v) / (STRETCH_STEPS * step);
  return power < -45 ? 0 : exp(power);
}
