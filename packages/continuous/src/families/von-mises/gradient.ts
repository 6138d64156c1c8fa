/** The derivatives of the von Mises law, whose log density is κ cos θ - log I₀(κ) less a constant. */
import { besselRatio, besselRatioDeficit } from "@dist/special-functions/internal";
import { scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { type FamilyGradient, formulasOfMember } from "../../shared/gradients/protocol";
import { type Signed, signed } from "../../shared/gradients/signed";
import { halfSine, sine } from "./angle";
import { type VonMises, vonMises } from "./index";
import { angleByConcentration, CENTRAL_TAIL, centralAngle, tailOverDensity } from "./tail";

/** The gradient of `VonMises`. */
export const vonMisesGradient: FamilyGradient<VonMises> = {
  family: vonMises,
  derivatives({ params: { concentration, location } }) {
    const centred = formulasOfMember(vonMises, concentration, 0);
    const meanCosine = besselRatio(concentration);
    const deficit = besselRatioDeficit(concentration);

    /** cos θ less its mean. Where both are near 1, their distances from 1 keep the digits. */
    function scoreInConcentration(angle: Wide): number {
      if (concentration < 1) return sine(angle, 1) - meanCosine;
      const half = halfSine(angle);
      return half.times(half).times(-2).plus(deficit).high;
    }

    function score(x: number): Signed[] {
      const angle = wide(x).minus(location);
      const sin = sine(angle);
      return [signed(-sin, 1, concentration), signed(scoreInConcentration(angle)), signed(sin, 1, concentration)];
    }

    function atAngle(angle: Wide): Signed[] {
      const outwards = angleByConcentration(concentration, angle.abs(), scoreInConcentration(angle));
      return [signed(Math.sign(angle.high) * outwards), signed(1)];
    }

    return {
      score,
      dxdTheta: (x) => atAngle(wide(x).minus(location)),
      atQuantile(tail) {
        const sign = tail.isUpper ? 1 : -1;
        const size = tail.size.value();
        if (size >= CENTRAL_TAIL) {
          const angle = centralAngle(concentration, 0.5 - size);
          return { dxdTheta: atAngle(wide(sign * angle)), tailOverDensity: tail.size.over(centred.density(angle)) };
        }
        const rounded = size === 0 ? Math.PI : centred.inverse(size, true);
        if (rounded >= Math.PI) {
          // Within an ulp of the end, the tail is the density there times the gap.
          const gap = size === 0 ? tail.size : tail.size.over(centred.density(rounded));
          return {
            dxdTheta: [signed(-sign * (1 + meanCosine), 1, gap), signed(1)],
            tailOverDensity: size === 0 ? undefined : gap,
          };
        }
        // The derivatives depend on the gap to the end, so one step of Newton's method gives the angle a low word.
        const miss = 1 - tail.size.over(centred.smallerTail(rounded).size).value();
        const angle = wide(rounded).plus(miss * tailOverDensity(concentration, wide(rounded)));
        return { dxdTheta: atAngle(angle.times(sign)), tailOverDensity: scaled(tailOverDensity(concentration, angle)) };
      },
      endGradient: () => [0, 1],
    };
  },
};
