/**
 * The derivatives of the inverse Gaussian law. With a = √(shape / x) (x / mean - 1) and b = √(shape / x) (x / mean +
 * 1), its cdf is Φ(a) + φ(a) R(b), where R is Mills' ratio. Differentiating that gives dx/dθ in closed form.
 */

import { gaussianTailIntegral } from "@dist/special-functions/internal";
import { millsRatio, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import {
  type CompleteDerivatives,
  type FamilyGradient,
  type Formulas,
  flatAtZero,
} from "../../shared/gradients/protocol";
import { over, product, type Signed, signed, sum } from "../../shared/gradients/signed";
import { withSolvedQuantile } from "../../shared/gradients/solved-quantile";
import { type InverseGaussian, inverseGaussian } from "./index";

/** Beyond this b, b R(b) is 1 - 1 / b² to the last bit. */
const LARGE_B = 1e9;

/** The derivatives in the mean and the shape. */
function inverseGaussianDerivatives(law: Formulas, mean: number, shape: number): CompleteDerivatives {
  // To avoid overflow, x - mean, x + mean and x are divided by the larger of x and the mean. Then a and b are
  // √square times the first two.
  const termsAt = (x: Wide) => {
    const larger = Math.max(x.high, mean);
    const square = scaled(shape).times(larger).times(larger).over(x.high).over(mean).over(mean);
    return {
      square,
      difference: x.minus(mean).high / larger,
      total: x.high / larger + mean / larger,
      relativeX: scaled(x.high).over(larger),
    };
  };
  const score = (x: number): Signed[] => {
    const { square, difference, total, relativeX } = termsAt(wide(x));
    return [
      over(sum(signed(-1.5), signed(-0.5 * difference * total, 1, square)), x),
      signed(difference, mean, square.times(relativeX)),
      over(sum(signed(0.5), signed(-0.5 * difference * difference, 1, square)), shape),
    ];
  };
  // d log x / d log mean is (b + a) R(b). Scaling both parameters scales x, so d log x / d log shape is 1 minus that.
  const dxdTheta = (x: Wide): Signed[] => {
    const { square, difference, total, relativeX } = termsAt(x);
    const b = scaled(total, square.log().times(0.5));
    const isFar = b.value() > LARGE_B;
    const bTimesRatio = isFar ? scaled(1) : b.times(millsRatio(b.value()));
    const complement = isFar ? signed(1, b.times(b)) : signed(gaussianTailIntegral(b.value(), (u) => u));
    return [
      signed(2 / total, mean, bTimesRatio.times(relativeX).times(x.high)),
      product(sum(complement, signed(-difference / total, 1, bTimesRatio)), signed(1, shape, x.high)),
    ];
  };
  return { ...withSolvedQuantile(law, { score, dxdTheta }), specialCase: flatAtZero };
}

/** The gradient of `InverseGaussian`. */
export const inverseGaussianGradient: FamilyGradient<InverseGaussian> = {
  family: inverseGaussian,
  derivatives: ({ params: { mean, shape } }, law) => inverseGaussianDerivatives(law, mean, shape),
};
