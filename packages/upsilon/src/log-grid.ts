/** What the trapezoid rule needs to integrate a gamma-like density in the logarithm g of its variable. */
import { exp } from "@dist/special-functions/kernels";

/** e^g - 1 - g, to full relative accuracy. */
export function exponentialExcess(g: number): number {
  const size = Math.abs(g);
  if (size > 0.75) return exp(g) - 1 - g;
  let sum = 0;
  for (let n = size < 0.05 ? 10 : 18; n > 2; n--) sum = (1 + sum) * (g / n);
  return 0.5 * g * g * (1 + sum);
}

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
