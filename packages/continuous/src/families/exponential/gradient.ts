import { scaled, wide } from "@dist/special-functions/kernels";
import type { CompleteDerivatives, FamilyGradient } from "../../shared/gradients/protocol";
import { signed } from "../../shared/gradients/signed";
import { type Exponential, exponential } from "./index";

/** The score is -rate in x and (1 - rate x) / rate in the rate, and dx/d(rate) is -x / rate. */
function exponentialDerivatives(rate: number): CompleteDerivatives {
  return {
    score(x) {
      const excess = wide(x).times(rate).minus(1).high;
      return [signed(-rate), excess < Infinity ? signed(-excess, rate) : signed(-x)];
    },
    dxdTheta: (x) => [signed(-1, rate, x)],
    atQuantile: (tail) => ({
      dxdTheta: [signed(-1, rate, scaled(1, tail.logHazard(true)).over(rate))],
      tailOverDensity: tail.size.over(tail.on(true)).over(rate),
    }),
  };
}

/** The gradient of `Exponential`. */
export const exponentialGradient: FamilyGradient<Exponential> = {
  family: exponential,
  derivatives: ({ params: { rate } }) => exponentialDerivatives(rate),
};
