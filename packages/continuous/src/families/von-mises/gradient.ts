/** The derivatives of the von Mises law, whose log density is κ cos θ - log I₀(κ) less a constant. */
import { besselRatio, besselRatioDeficit } from "@dist/special-functions/internal";
import { wide } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { signed } from "../../shared/gradients/signed";
import { halfSine, sine } from "./angle";
import { type VonMises, vonMises } from "./index";

/** The gradient of `VonMises`. */
export const vonMisesGradient: FamilyGradient<VonMises> = {
  family: vonMises,
  derivatives({ params: { concentration, location } }) {
    const meanCosine = besselRatio(concentration);
    const deficit = besselRatioDeficit(concentration);
    return {
      score(x) {
        const angle = wide(x).minus(location);
        const half = halfSine(angle);
        // Where the cosine and its mean are both near 1, their distances from 1 keep the digits.
        const inConcentration =
          concentration < 1 ? sine(angle, 1) - meanCosine : half.times(half).times(-2).plus(deficit).high;
        const sin = sine(angle);
        return [signed(-sin, 1, concentration), signed(inConcentration), signed(sin, 1, concentration)];
      },
      endGradient: () => [0, 1],
    };
  },
};
