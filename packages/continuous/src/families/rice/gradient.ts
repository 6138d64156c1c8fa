/**
 * The derivatives of Rice's law, with A = I₁(ab) / I₀(ab). The derivative of Marcum's Q in a is A times the density, so
 * dx/dθ is A for the distance. That for the scale follows, since x is proportional to the two together.
 */
import { besselRatio, besselRatioDeficit } from "@dist/special-functions/internal";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { negated, over, product, type Signed, signed, sum } from "../../shared/gradients/signed";
import { type Rice, rice } from "./index";
import { ricePoint } from "./point";

/** A and 1 - A, also where ab leaves the doubles. */
function ratioAt(argument: Scaled): { ratio: Scaled; deficit: Scaled } {
  const z = argument.value();
  return {
    ratio: z < 1e-20 ? argument.times(0.5) : scaled(besselRatio(z)),
    deficit: z > 1e20 ? scaled(0.5).over(argument) : scaled(besselRatioDeficit(z)),
  };
}

/** The gradient of `Rice`. */
export const riceGradient: FamilyGradient<Rice> = {
  family: rice,
  derivatives({ params: { distance, scale } }) {
    /**
     * The parts of the derivatives, where `bLessAA` is b - a A and `aLessBA` is a - b A. Once A is near 1, those two are
     * taken from b - a and 1 - A.
     */
    function partsAt(x: number) {
      const { a, b, product: z } = ricePoint(x, distance, scale);
      const { ratio, deficit } = ratioAt(z);
      const gap = signed(x - distance, scale);
      const isNearOne = z.value() > 1.5;
      const difference = (first: Scaled, second: Scaled, sign: number): Signed =>
        isNearOne
          ? sum(signed(sign * (x - distance), scale), signed(1, 1, second.times(deficit)))
          : sum(signed(1, 1, first), signed(-1, 1, second.times(ratio)));
      return { b, z, ratio, deficit, gap, bLessAA: difference(b, a, 1), aLessBA: difference(a, b, -1) };
    }
    return {
      score(x) {
        const { b, z, deficit, gap, bLessAA, aLessBA } = partsAt(x);
        const inScale = sum(product(gap, gap), signed(2 * z.times(deficit).value() - 2));
        return [sum(signed(1, b), negated(bLessAA)), negated(aLessBA), inScale].map((part) => over(part, scale));
      },
      dxdTheta(x) {
        const { ratio, bLessAA } = partsAt(x);
        return [signed(1, 1, ratio), bLessAA];
      },
      specialCase(method, x) {
        if (x !== 0) return undefined;
        // Near 0 the density is x exp(-a²/2) / scale², and the cdf is x/2 times that.
        const a = distance / scale;
        if (method === "logpdf" || method === "logcdf") return [Infinity, -a / scale, (a * a - 2) / scale];
        const exponent = ricePoint(0, distance, scale).gap;
        return method === "pdf"
          ? [scaled(1, exponent.times(exponent).times(-0.5)).over(scale).over(scale).value()]
          : [];
      },
    };
  },
};
