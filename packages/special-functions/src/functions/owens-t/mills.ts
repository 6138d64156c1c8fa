/** Mills' ratio, which is a normal tail over the normal density, and its weighted kin. Nothing in them cancels. */
import { CompensatedSum } from "../../arithmetic/compensated-sum";
import { ROOT_TWO_PI } from "../../arithmetic/constants";
import { exp } from "../../arithmetic/exp";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import type { Wide } from "../../arithmetic/wide";
import { normalDensityAt } from "../erf/normal-at";
import { normalTailDivisor } from "../erf/normal-tail";

/**
 * The trapezoid rule in t, where u = exp(t/2 - e⁻ᵗ), after Takahasi and Mori (1974). With exp(t - e⁻ᵗ), the Gaussian
 * factor would need half as many nodes again. What the rule leaves out is below 1e-17.
 *
 * Every call uses the same nodes, so they are tabulated, and there is no range for `walkOutwards` to find.
 */
const STEP = 0.1875;
const FIRST = -3.75;
const COUNT = 50;

// Filled on first use.
const NODES = /* @__PURE__ */ new Float64Array(50);
const WEIGHTS = /* @__PURE__ */ new Float64Array(50);

function buildRule(): void {
  for (let i = 0; i < COUNT; i++) {
    const t = FIRST + i * STEP;
    NODES[i] = exp(t / 2 - exp(-t));
    WEIGHTS[i] = STEP * NODES[i] * (0.5 + exp(-t));
  }
}

/** P[Z > z] over the normal density at z, for z >= 0. */
export function millsRatio(z: number): number {
  return ROOT_TWO_PI / normalTailDivisor(z);
}

/**
 * The integral of e^(-z u - u²/2) weight(u) over u > 0, for finite z >= -0.6. A weight of 1 gives Mills' ratio. The
 * weight must be analytic, grow no faster than u, and change on no shorter a scale than 1 / (2 z + 3.5).
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function gaussianTailIntegral(z: number, weight: (u: number) => number): number {
  if (NODES[0] === 0) buildRule();
  const rate = z / 4 + 1;
  const sum = new CompensatedSum();
  for (let i = 0; i < COUNT; i++) {
    const u = NODES[i] / rate;
    sum.add(WEIGHTS[i] * exp(-u * (z + 0.5 * u)) * weight(u));
  }
  return sum.value() / rate;
}

/**
 * P[Z > h] - 2 T(h, a) over the normal density at h, for h >= 0 and finite a >= 0. The difference is the integral of
 * 2 φ(t) P[Z > a t] over t > h, which is the light tail of a skew normal law.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function skewedMillsRatio(h: Wide, a: number): Scaled {
  const stretch = a > 1e150 ? a : Math.sqrt(1 + a * a);
  const radius = h.high * stretch;
  if (radius > 1e300) return scaled(0);
  const start = h.times(a);
  const slope = a / stretch;
  const integral = gaussianTailIntegral(radius, (u) => 2 / normalTailDivisor(start.high + slope * u));
  return scaled(integral, normalDensityAt(start).exponent).over(stretch);
}
