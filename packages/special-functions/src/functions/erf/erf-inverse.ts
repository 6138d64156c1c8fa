import { ROOT_PI } from "../../arithmetic/constants";
import { log } from "../../arithmetic/log";
import { CENTRAL_TAIL, farNormalQuantile } from "./normal-quantile";
import { centralExcess } from "./normal-quantile.generated";

/** The inverse of erf, for x in [-1, 1]. */
export function erfInv(x: number): number {
  x = +x;
  if (!(Math.abs(x) <= 1 - 2 * CENTRAL_TAIL)) return Math.sign(x) * farErfcInv(1 - Math.abs(x));
  const qq = (x * x) / 4;
  return x * (ROOT_PI / 2 + qq * (Math.SQRT1_2 / 2) * centralExcess(0.1875 - qq));
}

/** The inverse of erfc, for q in [0, 2]. */
export function erfcInv(q: number): number {
  q = +q;
  return q < 2 * CENTRAL_TAIL ? farErfcInv(q) : erfInv(1 - q);
}

function farErfcInv(q: number): number {
  // Halving a subnormal q would round it.
  return Math.SQRT1_2 * farNormalQuantile(q < 1e-300 ? log(q) - Math.LN2 : log(q / 2));
}
