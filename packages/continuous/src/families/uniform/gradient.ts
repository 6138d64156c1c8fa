import { type ScaledFormulas, standardDistance, type Tail } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, FamilyGradient } from "../../shared/gradients/protocol";
import { type Signed, signed } from "../../shared/gradients/signed";
import { type Uniform, uniform } from "./index";

/** The density is 1 / (max - min). The quantile is sf × min + cdf × max, so dx/dθ is the two tails. */
function uniformDerivatives(law: ScaledFormulas): CompleteDerivatives {
  const width = standardDistance(law.low, law.high, 1);
  const dxdTheta = (tail: Tail): Signed[] => [signed(1, 1, tail.on(true)), signed(1, 1, tail.on(false))];
  return {
    score: () => [signed(0), signed(1, width), signed(-1, width)],
    dxdTheta: (x) => dxdTheta(law.smallerTail(x)),
    atQuantile: (tail) => ({ dxdTheta: dxdTheta(tail), tailOverDensity: tail.size.times(width) }),
  };
}

/** The gradient of `Uniform`. */
export const uniformGradient: FamilyGradient<Uniform> = {
  family: uniform,
  derivatives: (_, law) => uniformDerivatives(law),
};
