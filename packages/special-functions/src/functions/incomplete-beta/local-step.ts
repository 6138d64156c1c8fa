/**
 * The last step of the inverse incomplete beta function, from the Taylor series of the density about the present point.
 */
import { inverseStep } from "../../numerics/roots";
import type { BetaKernel } from "./kernel";

/** Up to this size, a step is right to the last bit. */
export const LOCAL_REACH = 0.1;

/** At that size, the density's series falls under 1e-17 within this many terms. */
const MAX_TERMS = 20;

/**
 * The h for which the probability between the kernel's x and x + x y h is u times x y times the density at x. `size`
 * is |u| over the distance in h across which the density changes much, and is under 0.3.
 *
 * The density, relative to that at x, is (1 + y h)^(a - 1) (1 - x h)^(b - 1). A fifth-order step comes close; the
 * Taylor series of that product then shows what it missed, at a quarter of the cost of a second incomplete beta.
 */
export function localStep(kernel: BetaKernel, u: number, size: number): number {
  const { a, b, x, y } = kernel;
  const lean = y - x;
  const rise = (Math.min(a, b) > 100 ? kernel.gap() : a * y - b * x) - lean;
  const uy = u * y;
  const ux = u * x;
  const left = (a - 1) * uy * uy;
  const right = (b - 1) * ux * ux;
  const h = inverseStep(
    u,
    -rise * u,
    left + right,
    2 * (right * ux - left * uy),
    6 * (left * uy * uy + right * ux * ux),
  );
  if (size < 1.5e-3 || size >= LOCAL_REACH) return h;

  const unit = x * h * (y * h);
  const bend = (a - 1) * (x * h) * (y * h) + (b - 1) * (x * h) * (y * h);
  let earlier = 0;
  let term = 1;
  let reciprocal = 1;
  let density = 1;
  let excess = 0;
  for (let k = 0; k < MAX_TERMS && Math.abs(term) + Math.abs(earlier) > 1e-15; k++) {
    const next = (rise - k * lean) * h * reciprocal * term - (bend - (k - 1) * unit) * reciprocal * earlier;
    earlier = term;
    term = next;
    reciprocal = 1 / (k + 2);
    density += term;
    excess += term * reciprocal;
  }
  const missed = (u - h - h * excess) / density;
  return h + missed * (1 - (0.5 * missed * (rise - bend / h)) / (1 + lean * h - unit));
}
