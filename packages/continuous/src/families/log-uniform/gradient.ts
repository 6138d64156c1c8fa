/**
 * The derivatives of the log-uniform law. With L = log(max / min), the log density is -log x - log L. The logarithm of
 * the quantile is sf × log(min) + cdf × log(max), so dx/dθ is x sf / min for `min`, and x cdf / max for `max`.
 */
import { logRatio, type Scaled, scaled, type Tail } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Signed, signed } from "../../shared/gradients/signed";
import { type LogUniform, logUniform } from "./index";

/** The gradient of `LogUniform`. */
export const logUniformGradient: FamilyGradient<LogUniform> = {
  family: logUniform,
  derivatives({ params: { min, max } }, law) {
    const logWidth = logRatio(max, min);
    const dxdTheta = (x: Scaled | number, tail: Tail): Signed[] => [
      signed(1, min, tail.on(true).times(x)),
      signed(1, max, tail.on(false).times(x)),
    ];
    return {
      score: (x) => [signed(-1, x), signed(1 / logWidth.high, min), signed(-1 / logWidth.high, max)],
      dxdTheta: (x) => dxdTheta(x, law.smallerTail(x)),
      atQuantile(tail) {
        const logStep = logWidth.times(tail.size.value());
        const x = tail.isUpper ? scaled(max, logStep.negated()) : scaled(min, logStep);
        return { dxdTheta: dxdTheta(x, tail), tailOverDensity: tail.size.times(x).times(logWidth.high) };
      },
    };
  },
};
