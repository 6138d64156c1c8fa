/**
 * The derivatives of X = location + scale Z, where Z is symmetric about 0. With z = (x - location) / scale, and r the
 * derivative of minus the log density of Z, the score is -r / scale in x, r / scale in the location, and (r z - 1) /
 * scale in the scale. dx/dθ is 1 for the location and z for the scale.
 */

import { type Scaled, standardDistance } from "@dist/special-functions/kernels";
import type { CompleteDerivatives } from "../gradients/protocol";
import { negated, over, type Signed, signed, sum } from "../gradients/signed";

/** The law of Z, in terms of the distance |z|. */
export interface SymmetricVariable {
  /** The derivative of minus the log density in the distance. */
  decayRate(distance: Scaled): Scaled;
  /** The distance beyond which a tail of at most 1/2 lies, and that tail divided by the density there. */
  quantile(tail: number): [distance: Scaled, tailOverDensity: Scaled];
}

/** (size - 1) / unit, which is the form of a score in a scale. */
export function lessOne(size: Scaled, unit: number): Signed {
  return over(sum(signed(-1), signed(1, 1, size)), unit);
}

/** The derivatives in the location and the scale. */
export function symmetricDerivatives(
  { decayRate, quantile }: SymmetricVariable,
  location: number,
  scale: number,
): CompleteDerivatives {
  const distanceOf = (x: number): Scaled => standardDistance(x, location, scale);
  return {
    score(x) {
      const distance = distanceOf(x);
      const rate = decayRate(distance);
      const inLocation = signed(Math.sign(x - location), scale, rate);
      return [negated(inLocation), inLocation, lessOne(rate.times(distance), scale)];
    },
    dxdTheta: (x) => [signed(1), signed(Math.sign(x - location), 1, distanceOf(x))],
    atQuantile({ isUpper, size }) {
      const sign = isUpper ? 1 : -1;
      if (size.isZero()) return { dxdTheta: [signed(1), signed(sign * Infinity)] };
      const [distance, tailOverDensity] = quantile(size.value());
      return { dxdTheta: [signed(1), signed(sign, 1, distance)], tailOverDensity: tailOverDensity.times(scale) };
    },
  };
}
