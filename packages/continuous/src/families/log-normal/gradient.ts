/**
 * The derivatives of X = e^(meanlog + sdlog Z), for a standard normal Z. The score is -(z + sdlog) / (x sdlog) in x, z
 * / sdlog in meanlog, and (z² - 1) / sdlog in sdlog. dx/dθ is x for meanlog, and x z for sdlog.
 */

import { logOf, preciseLog, type Scaled, scaled, wide } from "@dist/special-functions/kernels";
import { type CompleteDerivatives, type FamilyGradient, flatAtZero } from "../../shared/gradients/protocol";
import { type Signed, signed } from "../../shared/gradients/signed";
import { NORMAL } from "../../shared/scores/standard-normal";
import { lessOne } from "../../shared/scores/symmetric";
import { type LogNormal, logNormal } from "./index";

/** The derivatives in meanlog and sdlog. */
function logNormalDerivatives(meanlog: number, sdlog: number): CompleteDerivatives {
  // A narrow law magnifies the error of the quicker logarithm.
  const deviate = (x: number): number => (sdlog < 1e-6 ? preciseLog(x) : logOf(x)).minus(meanlog).over(sdlog).high;
  const dxdTheta = (z: number, x: Scaled | number): Signed[] => [signed(1, 1, x), signed(z, 1, x)];
  return {
    score(x) {
      const z = deviate(x);
      const square = scaled(Math.abs(z)).times(Math.abs(z));
      return [signed(-z - sdlog, scaled(x).times(sdlog)), signed(z, sdlog), lessOne(square, sdlog)];
    },
    dxdTheta: (x) => dxdTheta(deviate(x), x),
    atQuantile({ isUpper, size }) {
      if (size.isZero()) return { dxdTheta: isUpper ? dxdTheta(1, Infinity) : [] };
      const [distance, tailOverDensity] = NORMAL.quantile(size.value());
      const z = (isUpper ? 1 : -1) * distance.value();
      const x = scaled(1, wide(z).times(sdlog).plus(meanlog));
      return { dxdTheta: dxdTheta(z, x), tailOverDensity: tailOverDensity.times(sdlog).times(x) };
    },
    specialCase: flatAtZero,
  };
}

/** The gradient of `LogNormal`. */
export const logNormalGradient: FamilyGradient<LogNormal> = {
  family: logNormal,
  derivatives: ({ params: { meanlog, sdlog } }) => logNormalDerivatives(meanlog, sdlog),
};
