import { scaled } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, FamilyGradient } from "../../shared/gradients/protocol";
import { over, signed, sum } from "../../shared/gradients/signed";
import { type Rayleigh, rayleigh } from "./index";

/** With z = x / scale, the score is (1 - z²) / x in x and (z² - 2) / scale in the scale, and dx/d(scale) is z. */
function rayleighDerivatives(scale: number): CompleteDerivatives {
  return {
    score(x) {
      const z = scaled(x).over(scale);
      return [
        over(sum(signed(1), signed(-1, 1, z.times(z))), x),
        over(sum(signed(-2), signed(1, 1, z.times(z))), scale),
      ];
    },
    dxdTheta: (x) => [signed(1, scale, x)],
    atQuantile(tail) {
      const z = scaled(Math.SQRT2, tail.logHazard(true).times(0.5));
      return { dxdTheta: [signed(1, 1, z)], tailOverDensity: tail.size.over(tail.on(true)).over(z).times(scale) };
    },
  };
}

/** The gradient of `Rayleigh`. */
export const rayleighGradient: FamilyGradient<Rayleigh> = {
  family: rayleigh,
  derivatives: ({ params: { scale } }) => rayleighDerivatives(scale),
};
