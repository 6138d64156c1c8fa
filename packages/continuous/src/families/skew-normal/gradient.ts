/**
 * The derivatives of the skew normal law. Its density is 2 φ(z) Φ(shape z) / scale, where z = (x - location) / scale,
 * so the score needs only z and the normal reverse hazard at shape z.
 */

import {
  normalDensityAt,
  normalTailAt,
  type Scaled,
  scaled,
  standardize,
  type Tail,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import {
  type CompleteDerivatives,
  type FamilyGradient,
  type Formulas,
  formulasOfMember,
} from "../../shared/gradients/protocol";
import { negated, over, product, type Signed, signed, sum } from "../../shared/gradients/signed";
import { atSolvedQuantile } from "../../shared/gradients/solved-quantile";
import { type SkewNormal, skewNormal } from "./index";

/** φ(k) / Φ(k). */
function normalReverseHazard(k: Wide): Scaled {
  return k.high < -1e9 ? scaled(-k.high) : normalDensityAt(k).over(normalTailAt(k).on(false));
}

/**
 * The derivatives in the location, the scale and the shape. `standard` is the law of z, in which quantiles are found.
 */
function skewNormalDerivatives(
  standard: Formulas,
  location: number,
  scale: number,
  shape: number,
): CompleteDerivatives {
  const absShape = Math.abs(shape);
  const onePlusSquare = scaled(absShape).times(absShape).plus(scaled(1));
  const reverseHazardAt = (z: Wide): Scaled => normalReverseHazard(shape === 0 ? wide(0) : z.times(shape));
  const score = (z: Wide, unit: number): Signed[] => {
    const reverseHazard = reverseHazardAt(z);
    const decayRate = sum(signed(z.high), signed(-shape, 1, reverseHazard));
    const inScale = sum(product(signed(z.high), decayRate), signed(-1));
    return [
      over(negated(decayRate), unit),
      over(decayRate, unit),
      over(inScale, unit),
      signed(z.high, 1, reverseHazard),
    ];
  };
  // The cdf is Φ(z) - 2 T(z, shape), and the derivative of Owen's T in the shape is its integrand.
  const dxdTheta = (z: Wide): Signed[] => [
    signed(1),
    signed(z.high),
    signed(1, onePlusSquare, reverseHazardAt(z).times(scale)),
  ];
  const deviate = (x: number): Wide => standardize(x, location, scale);
  return {
    score: (x) => score(deviate(x), scale),
    dxdTheta: (x) => dxdTheta(deviate(x)),
    atQuantile(tail: Tail) {
      const found = atSolvedQuantile(standard, { score: (z) => score(wide(z), 1), dxdTheta }, tail);
      return { ...found, tailOverDensity: found.tailOverDensity?.times(scale) };
    },
  };
}

/** The gradient of `SkewNormal`. */
export const skewNormalGradient: FamilyGradient<SkewNormal> = {
  family: skewNormal,
  derivatives: ({ params: { location, scale, shape } }) =>
    skewNormalDerivatives(formulasOfMember(skewNormal, 0, 1, shape), location, scale, shape),
};
